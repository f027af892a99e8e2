package org.cga.formats.internal.archive;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZMethod;
import org.apache.commons.compress.archivers.sevenz.SevenZMethodConfiguration;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.cga.formats.image.ImageIoDecoder;
import org.cga.runtime.extension.FormatException;
import org.tukaani.xz.LZMA2Options;

/**
 * Makes a 7z archive within the limits of {@link Archive}. It holds no dates or permissions, so the
 * same entries give the same bytes. As in CityEngine's packages, each entry is LZMA or stored.
 */
public final class SevenZipWriter {
  private static final int PRESET = 3;

  private final GrowingChannel packed = new GrowingChannel();
  private final SevenZOutputFile archive;
  private long totalBytes;
  private int entryCount;

  public SevenZipWriter() throws IOException {
    archive = new SevenZOutputFile(packed);
  }

  public void add(String name, byte[] content) throws IOException {
    totalBytes += content.length;
    Optional<String> excess = Archive.excess(name, content.length, totalBytes, ++entryCount);
    if (excess.isPresent()) {
      throw new FormatException("the package is too large: " + excess.get());
    }
    SevenZArchiveEntry entry = new SevenZArchiveEntry();
    entry.setName(name);
    entry.setContentMethods(methodFor(content));
    archive.putArchiveEntry(entry);
    archive.write(content);
    archive.closeArchiveEntry();
  }

  private static SevenZMethodConfiguration methodFor(byte[] content) throws IOException {
    if (ImageIoDecoder.isJpeg(content) || ImageIoDecoder.isPng(content)) {
      return new SevenZMethodConfiguration(SevenZMethod.COPY);
    }
    // Each entry is packed alone, and a dictionary larger than it would only cost time.
    LZMA2Options options = new LZMA2Options(PRESET);
    int needed = Math.max(LZMA2Options.DICT_SIZE_MIN, Integer.highestOneBit(content.length) * 2);
    options.setDictSize(Math.min(needed, options.getDictSize()));
    return new SevenZMethodConfiguration(SevenZMethod.LZMA, options);
  }

  public void finish(OutputStream target) throws IOException {
    archive.finish();
    packed.copyTo(target);
  }
}
