package org.cga.formats.internal.write;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.cga.runtime.encode.Spooling;

/**
 * A ZIP archive without compression. Sizes come before content there, so members wait in spools.
 */
public final class StoredZip implements Closeable {
  /** A fixed date, so that the same content gives the same bytes. */
  private static final LocalDateTime DATE = LocalDateTime.of(2020, 1, 1, 0, 0);

  private record Member(Spool content, CRC32 checksum) {}

  private final Spooling spooling;
  private final Map<String, Member> members = new LinkedHashMap<>();

  public StoredZip(Spooling spooling) {
    this.spooling = spooling;
  }

  /** Closing the stream has no effect. */
  public OutputStream create(String path) {
    Member member = new Member(new Spool(spooling), new CRC32());
    members.put(path, member);
    return new CheckedOutputStream(CloseShieldOutputStream.wrap(member.content), member.checksum);
  }

  /** Each member's content starts at a multiple of so many bytes. */
  public void writeTo(OutputStream target, int alignment) throws IOException {
    try (ZipArchiveOutputStream zip =
        new ZipArchiveOutputStream(CloseShieldOutputStream.wrap(target))) {
      for (Map.Entry<String, Member> member : members.entrySet()) {
        ZipArchiveEntry entry =
            entryOf(member.getKey(), member.getValue().content.size(), member.getValue().checksum);
        entry.setAlignment(alignment);
        zip.putArchiveEntry(entry);
        member.getValue().content.copyTo(zip);
        zip.closeArchiveEntry();
      }
    }
  }

  /** The head of a member that is stored as it is. */
  public static ZipArchiveEntry entryOf(String path, long size, CRC32 checksum) {
    ZipArchiveEntry entry = new ZipArchiveEntry(path);
    entry.setMethod(ZipArchiveEntry.STORED);
    entry.setSize(size);
    entry.setCrc(checksum.getValue());
    entry.setTime(DATE.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    return entry;
  }

  @Override
  public void close() throws IOException {
    for (Member member : members.values()) {
      member.content.close();
    }
  }
}
