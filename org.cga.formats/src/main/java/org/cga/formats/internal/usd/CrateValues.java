package org.cga.formats.internal.usd;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cga.formats.internal.usd.UsdLayer.Field;

/**
 * The values of USD's binary encoding. Each is known by 64 bits: three flags, a type, and either
 * the value itself or where it lies. Types that geometry does not need give nothing.
 */
record CrateValues(
    ByteBuffer data,
    CrateBytes packed,
    List<String> tokens,
    List<String> strings,
    List<String> paths) {
  private static final int BOOL = 1;
  private static final int INT = 3;
  private static final int HALF = 7;
  private static final int FLOAT = 8;
  private static final int DOUBLE = 9;
  private static final int STRING = 10;
  private static final int TOKEN = 11;
  private static final int ASSET = 12;
  private static final int MATRIX = 15;
  private static final int FIRST_QUATERNION = 16;
  private static final int FIRST_VECTOR = 19;
  private static final int LAST_VECTOR = 30;
  private static final int PATH_EDITS = 34;
  private static final int REFERENCE_EDITS = 35;
  private static final int TOKEN_LIST = 41;
  private static final int SPECIFIER = 42;
  private static final int VARIANT_CHOICES = 45;
  private static final int TIME_SAMPLES = 46;
  private static final int STRING_LIST = 50;
  private static final int PAYLOAD_EDITS = 55;
  private static final List<Integer> PRECISIONS = List.of(DOUBLE, FLOAT, HALF, INT);
  private static final int FEWEST_PACKED = 16;

  Field of(long bits) {
    int type = (int) (bits >> 48) & 0xff;
    boolean isArray = bits < 0;
    boolean isInline = (bits >> 62 & 1) != 0;
    int payload = (int) bits;
    if (isArray && payload == 0) {
      return Field.NONE;
    } else if (isInline) {
      return inline(type, payload);
    }
    data.position(payload);
    if (type == BOOL || type == INT || (type >= HALF && type <= DOUBLE)) {
      int count = isArray ? packed.count() : 1;
      return Field.of(
          (bits >> 61 & 1) != 0 && count >= FEWEST_PACKED
              ? unpacked(type, count)
              : numbers(type, count));
    } else if (type >= MATRIX && type <= LAST_VECTOR) {
      int width = type == MATRIX ? 16 : type < FIRST_VECTOR ? 4 : 2 + (type - FIRST_VECTOR) / 4;
      int precision =
          PRECISIONS.get(
              type == MATRIX
                  ? 0
                  : (type - (type < FIRST_VECTOR ? FIRST_QUATERNION : FIRST_VECTOR)) % 4);
      double[] all = numbers(precision, packed.checked((isArray ? data.getLong() : 1) * width));
      boolean isQuaternion = type >= FIRST_QUATERNION && type < FIRST_VECTOR && !isArray;
      return isQuaternion ? Field.of(all[3], all[0], all[1], all[2]) : Field.of(all);
    }
    return Field.of(
        switch (type) {
          case TOKEN, TOKEN_LIST -> words(tokens, packed.count());
          case STRING_LIST -> words(strings, packed.count());
          case VARIANT_CHOICES -> words(strings, 2 * packed.count());
          case PATH_EDITS, REFERENCE_EDITS, PAYLOAD_EDITS -> edits(type);
          case TIME_SAMPLES -> List.of("samples");
          default -> List.<String>of();
        });
  }

  /** Small vectors and diagonal matrices are bytes. */
  private Field inline(int type, int payload) {
    IntToDoubleFunction small = index -> (byte) (payload >> (8 * index));
    if (type >= FIRST_VECTOR && type <= LAST_VECTOR) {
      int width = 2 + (type - FIRST_VECTOR) / 4;
      return Field.of(IntStream.range(0, width).mapToDouble(small).toArray());
    }
    return switch (type) {
      case BOOL, INT -> Field.of(payload);
      case FLOAT, DOUBLE -> Field.of(Float.intBitsToFloat(payload));
      case STRING -> Field.of(List.of(strings.get(payload)));
      case TOKEN, ASSET -> Field.of(List.of(tokens.get(payload)));
      case SPECIFIER -> Field.of(List.of(List.of("def", "over", "class").get(payload)));
      case MATRIX ->
          Field.of(
              IntStream.range(0, 16)
                  .mapToDouble(it -> it % 5 == 0 ? small.applyAsDouble(it / 5) : 0)
                  .toArray());
      default -> Field.NONE;
    };
  }

  private double[] numbers(int type, int count) {
    if (count > data.remaining()) {
      throw new BufferUnderflowException();
    }
    double[] numbers = new double[count];
    for (int index = 0; index < count; index++) {
      numbers[index] =
          switch (type) {
            case BOOL -> data.get();
            case INT -> data.getInt();
            case HALF -> half(data.getShort());
            case FLOAT -> data.getFloat();
            default -> data.getDouble();
          };
    }
    return numbers;
  }

  private static double half(int bits) {
    int exponent = bits >> 10 & 31;
    double size =
        Math.scalb(
            (double) ((bits & 1023) + (exponent == 0 ? 0 : 1024)), Math.max(1, exponent) - 25);
    return bits < 0 ? -size : size;
  }

  /** Floats are packed where all are whole, or as indices into a table. */
  private double[] unpacked(int type, int count) {
    if (type == INT || data.get() == 'i') {
      return Arrays.stream(packed.integers(count)).asDoubleStream().toArray();
    }
    double[] table = numbers(type, packed.checked(data.getInt()));
    return Arrays.stream(packed.integers(count)).mapToDouble(index -> table[index]).toArray();
  }

  private List<String> words(List<String> table, int count) {
    List<String> words = new ArrayList<>();
    while (words.size() < count) {
      words.add(table.get(data.getInt()));
    }
    return words;
  }

  /** The items that an edit of a list sets, adds, prepends or appends. */
  private List<String> edits(int type) {
    int present = data.get();
    List<String> words = new ArrayList<>();
    for (int part : new int[] {2, 4, 32, 64}) {
      for (int left = (present & part) == 0 ? 0 : packed.count(); left > 0; left--) {
        words.addAll(type == PATH_EDITS ? List.of() : words(strings, 1));
        words.addAll(words(paths, 1));
        data.position(data.position() + (type == PATH_EDITS ? 0 : 2 * Double.BYTES));
        if (type == REFERENCE_EDITS && data.getLong() != 0) {
          throw new UsdLayer.Damage(
              "a reference has data of its own; usdcat --flatten resolves it");
        }
      }
    }
    return words;
  }
}
