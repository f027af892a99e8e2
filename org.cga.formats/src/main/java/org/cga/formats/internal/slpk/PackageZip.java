package org.cga.formats.internal.slpk;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.cga.formats.internal.write.StoredZip;

/** A ZIP without compression that ends in an index, by which a server finds a member at once. */
final class PackageZip {
  private static final String INDEX = "@specialIndexFileHASH128@";

  /** The two halves of the MD5 of a path in lower case, and where the member's head starts. */
  private record Place(long first, long second, long offset) {}

  private final ZipArchiveOutputStream zip;
  private final List<Place> places = new ArrayList<>();

  PackageZip(OutputStream target) {
    zip = new ZipArchiveOutputStream(target);
  }

  void add(String path, byte[] content) throws IOException {
    ByteBuffer hash =
        ByteBuffer.wrap(md5(path.toLowerCase(Locale.ROOT))).order(ByteOrder.LITTLE_ENDIAN);
    places.add(new Place(hash.getLong(), hash.getLong(), zip.getBytesWritten()));
    CRC32 checksum = new CRC32();
    checksum.update(content);
    zip.putArchiveEntry(StoredZip.entryOf(path, content.length, checksum));
    zip.write(content);
    zip.closeArchiveEntry();
  }

  /** Adds it in gzip, with that ending. */
  void addPacked(String path, byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
      gzip.write(content);
    }
    add(path + ".gz", packed.toByteArray());
  }

  void addPacked(String path, JsonObject json) throws IOException {
    addPacked(path, json.toString().getBytes(StandardCharsets.UTF_8));
  }

  void finish() throws IOException {
    places.sort(
        Comparator.comparing(Place::first, Long::compareUnsigned)
            .thenComparing(Place::second, Long::compareUnsigned));
    ByteBuffer index = ByteBuffer.allocate(24 * places.size()).order(ByteOrder.LITTLE_ENDIAN);
    places.forEach(it -> index.putLong(it.first).putLong(it.second).putLong(it.offset));
    add(INDEX, index.array());
    zip.finish();
    zip.flush();
  }

  private static byte[] md5(String text) {
    try {
      return MessageDigest.getInstance("MD5").digest(text.getBytes(StandardCharsets.UTF_8));
    } catch (NoSuchAlgorithmException absent) {
      throw new IllegalStateException("every Java has MD5", absent);
    }
  }
}
