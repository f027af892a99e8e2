package org.cga.formats.gis.parquet;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;

/** The footer of a Parquet file, and the way to its pages. */
final class ParquetFile {
  private static final int MOST_FOOTER_BYTES = 64 << 20;

  /** Footprints take some bytes each, however they are compressed. Runs of nulls take none. */
  private static final int MOST_ROWS_PER_BYTE = 16;

  private static final int TAIL_BYTES = 8;

  private final SeekableByteChannel channel;
  private final Struct footer;
  private final Field schema;

  ParquetFile(SeekableByteChannel channel) throws IOException {
    this.channel = channel;
    long end = Math.max(0, channel.size() - TAIL_BYTES);
    byte[] tail = part(end, TAIL_BYTES).readNBytes(TAIL_BYTES);
    String magic = new String(tail, StandardCharsets.ISO_8859_1);
    if (!magic.endsWith("PAR1")) {
      throw new Refusal(
          magic.endsWith("PARE")
              ? "it is encrypted"
              : "it does not end as a Parquet file does; it may be cut short");
    }
    int size = ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt();
    if (Objects.checkIndex(size, end) > MOST_FOOTER_BYTES) {
      throw new Refusal("its footer has over 64 MB; write it with larger row groups");
    }
    footer = Struct.read(part(end - size, size));
    schema = Field.root(footer.structs(2));
    long rows = rowGroups().stream().mapToLong(group -> group.size(3)).sum();
    if (rows != footer.number(3, 0)) {
      throw new IllegalArgumentException("its row groups have another number of rows");
    } else if (rows > Math.min(Integer.MAX_VALUE, end * MOST_ROWS_PER_BYTE)) {
      throw new Refusal(
          "it has more than "
              + MOST_ROWS_PER_BYTE
              + " rows for each of its bytes, or over 2 billion");
    }
  }

  Field schema() {
    return schema;
  }

  List<Struct> rowGroups() {
    return footer.structs(4);
  }

  Optional<String> metadata(String key) {
    return footer.structs(5).stream()
        .filter(it -> it.text(1).equals(key))
        .map(it -> it.text(2))
        .findFirst();
  }

  InputStream pagesOf(Struct chunk) throws IOException {
    if (!chunk.text(1).isEmpty() || chunk.has(8)) {
      throw new Refusal("its columns are encrypted, or lie in other files");
    }
    Struct metadata = chunk.struct(3);
    long data = metadata.number(9, -1);
    long dictionary = metadata.number(11, 0);
    long start = dictionary > 0 && (dictionary < data || data == 0) ? dictionary : data;
    return part(Objects.checkIndex(start, channel.size()), metadata.number(7, 0));
  }

  private InputStream part(long start, long size) {
    return new BufferedInputStream(new BoundedSeekableByteChannelInputStream(start, size, channel));
  }
}
