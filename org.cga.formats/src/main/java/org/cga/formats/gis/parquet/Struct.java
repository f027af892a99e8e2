package org.cga.formats.gis.parquet;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A record of Thrift's compact protocol, by the numbers that parquet.thrift gives its fields. */
record Struct(Map<Integer, Object> fields) {
  private static final int DEEPEST = 16;
  private static final int TRUE = 1;
  private static final int FALSE = 2;
  private static final int LONG_LIST = 15;

  static Struct read(InputStream in) throws IOException {
    return read(in, 0);
  }

  private static Struct read(InputStream in, int depth) throws IOException {
    Map<Integer, Object> fields = new HashMap<>();
    int id = 0;
    for (int head = next(in); head != 0; head = next(in)) {
      id = head >> 4 == 0 ? (int) Integers.unzigzag(varint(in)) : id + (head >> 4);
      int type = head & 15;
      fields.put(
          id, type == TRUE || type == FALSE ? Long.valueOf(type & 1) : value(in, type, depth));
    }
    return new Struct(fields);
  }

  private static Object value(InputStream in, int type, int depth) throws IOException {
    Objects.checkIndex(depth, DEEPEST);
    return switch (type) {
      case TRUE, FALSE, 3 -> Long.valueOf(next(in));
      case 4, 5, 6 -> Long.valueOf(Integers.unzigzag(varint(in)));
      case 7 -> bytes(in, Double.BYTES);
      case 8 -> bytes(in, Math.toIntExact(varint(in)));
      case 9, 10 -> {
        int head = next(in);
        List<Object> items = new ArrayList<>();
        for (long left = head >> 4 == LONG_LIST ? varint(in) : head >> 4; left > 0; left--) {
          items.add(value(in, head & 15, depth + 1));
        }
        yield items;
      }
      case 12 -> read(in, depth + 1);
      default -> throw new IllegalArgumentException("no type");
    };
  }

  /** Memory is taken only for bytes that are there. */
  static byte[] bytes(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    return bytes;
  }

  private static long varint(InputStream in) throws IOException {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      int part = next(in);
      value |= (long) (part & 127) << shift;
      if (part < 128) {
        return value;
      }
    }
  }

  private static int next(InputStream in) throws IOException {
    int value = in.read();
    if (value < 0) {
      throw new EOFException();
    }
    return value;
  }

  boolean has(int id) {
    return fields.containsKey(id);
  }

  /** A bool is one or zero. */
  long number(int id, long absent) {
    return fields.get(id) instanceof Long value ? value : absent;
  }

  /** A number that must be there, and that is not negative. */
  int size(int id) {
    return (int) Objects.checkIndex(number(id, -1), Integer.MAX_VALUE);
  }

  String text(int id) {
    return fields.get(id) instanceof byte[] bytes ? new String(bytes, StandardCharsets.UTF_8) : "";
  }

  /** One without fields if it is absent. */
  Struct struct(int id) {
    return fields.get(id) instanceof Struct struct ? struct : new Struct(Map.of());
  }

  List<Struct> structs(int id) {
    return fields.get(id) instanceof List<?> items
        ? items.stream().filter(Struct.class::isInstance).map(Struct.class::cast).toList()
        : List.of();
  }
}
