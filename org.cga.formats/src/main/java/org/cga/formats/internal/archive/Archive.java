package org.cga.formats.internal.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;

/**
 * A 7z or zip archive, held in memory as it is packed. It is refused as a whole if an entry would
 * climb out of its folder, or if it expands past the limits. Thread-safe.
 */
public final class Archive {
  private static final int MOST_ENTRIES = 100_000;
  private static final long MOST_ENTRY_MEGABYTES = 256;
  private static final long MOST_MEGABYTES = 2000;
  private static final long MEGABYTE = 1_000_000;
  private static final int MOST_DECODER_KIBIBYTES = 256 * 1024;
  private static final Pattern CLIMBS_OUT =
      Pattern.compile("(?s)/.*|[A-Za-z]:.*|(.*/)?\\.\\.(/.*)?|.*\0.*");

  private final Resource file;
  private final SortedMap<String, Entry> entries = new TreeMap<>();
  private long totalBytes;

  @FunctionalInterface
  private interface Opener {
    InputStream open() throws IOException;
  }

  private record Entry(long size, Opener content) {}

  private Archive(Resource file) {
    this.file = file;
  }

  public static Archive open(Resource file) throws IOException {
    byte[] packed = file.read();
    Archive archive = new Archive(file);
    try {
      if (SevenZFile.matches(packed, packed.length)) {
        archive.listSevenZip(packed);
      } else if (packed.length > 1 && packed[0] == 'P' && packed[1] == 'K') {
        archive.listZip(packed);
      } else {
        throw new FormatException(file, "the content is no 7z or zip archive");
      }
    } catch (FormatException refusal) {
      throw refusal;
    } catch (IOException | RuntimeException damage) {
      throw archive.unreadable("the archive", damage);
    }
    return archive;
  }

  private void listSevenZip(byte[] packed) throws IOException {
    SevenZFile source =
        SevenZFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(packed))
            .setMaxMemoryLimitKiB(MOST_DECODER_KIBIBYTES)
            .get();
    for (SevenZArchiveEntry entry : source.getEntries()) {
      if (!entry.isDirectory()) {
        add(
            String.valueOf(entry.getName()),
            new Entry(entry.getSize(), () -> source.getInputStream(entry)));
      }
    }
  }

  private void listZip(byte[] packed) throws IOException {
    ZipFile source =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(packed)).get();
    for (ZipArchiveEntry entry : Collections.list(source.getEntries())) {
      if (!entry.isDirectory()) {
        add(entry.getName(), new Entry(entry.getSize(), () -> source.getInputStream(entry)));
      }
    }
  }

  private void add(String name, Entry entry) throws FormatException {
    if (climbsOut(name)) {
      throw new FormatException(
          file, "the entry '" + name + "' is refused: it climbs out of its folder");
    }
    entries.put(String.join("/", WorkspacePaths.parts(name)), entry);
    totalBytes += entry.size;
    Optional<String> excess = excess(name, entry.size, totalBytes, entries.size());
    if (excess.isPresent()) {
      throw new FormatException(file, excess.get());
    }
  }

  /** Whether a path that should be relative leads anywhere but downwards, on any system. */
  public static boolean climbsOut(String path) {
    return CLIMBS_OUT.matcher(path.replace('\\', '/')).matches()
        || WorkspacePaths.parts(path).isEmpty();
  }

  /** What limit an archive passes with one more entry, if any. */
  static Optional<String> excess(String name, long size, long totalBytes, int entryCount) {
    if (size < 0 || size > MOST_ENTRY_MEGABYTES * MEGABYTE) {
      return Optional.of(
          "the entry '" + name + "' expands past the limit of " + MOST_ENTRY_MEGABYTES + " MB");
    }
    if (totalBytes > MOST_MEGABYTES * MEGABYTE) {
      return Optional.of("the archive expands past the limit of " + MOST_MEGABYTES + " MB");
    }
    return entryCount > MOST_ENTRIES
        ? Optional.of("the archive has more than " + MOST_ENTRIES + " entries")
        : Optional.empty();
  }

  public String displayName() {
    return file.displayName();
  }

  /** The sorted paths of its files, with forward slashes. */
  public Set<String> names() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  public synchronized byte[] read(String name) throws FormatException {
    Entry entry = entries.get(name);
    if (entry == null) {
      throw new FormatException(file, "there is no entry '" + name + "'");
    }
    byte[] content;
    try {
      // The stream of a 7z entry belongs to its archive, and none holds anything but memory.
      content = entry.content.open().readNBytes((int) entry.size + 1);
    } catch (IOException | RuntimeException damage) {
      throw unreadable("the entry '" + name + "'", damage);
    }
    if (content.length != entry.size) {
      throw new FormatException(
          file, "the entry '" + name + "' does not have the size that it states");
    }
    return content;
  }

  private FormatException unreadable(String what, Exception cause) {
    String detail = cause.getMessage() == null ? "" : " (" + cause.getMessage() + ")";
    return new FormatException(file, what + " is damaged or cannot be read" + detail, cause);
  }
}
