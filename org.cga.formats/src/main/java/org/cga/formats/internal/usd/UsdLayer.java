package org.cga.formats.internal.usd;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Vec3;

/** A USD layer as both of its encodings hold it: fields, by the path of their prim or property. */
final class UsdLayer {
  /** Something that the format does not allow. */
  static final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1;

    Damage(String message) {
      super(message);
    }
  }

  /**
   * A value of any type, flattened. A truth is a number. A reference is two words, an asset and a
   * path, and so is a choice of variant.
   */
  @SuppressWarnings("ArrayRecordComponent") // Points come by the million, and are never compared.
  record Field(double[] numbers, List<String> words) {
    static final Field NONE = new Field(new double[0], List.of());

    static Field of(double... numbers) {
      return new Field(numbers, List.of());
    }

    static Field of(List<String> words) {
      return new Field(NONE.numbers, words);
    }

    boolean isEmpty() {
      return numbers.length == 0 && words.isEmpty();
    }

    String word() {
      return words.isEmpty() ? "" : words.get(0);
    }

    double number(double usual) {
      return numbers.length == 0 ? usual : numbers[0];
    }

    double at(long index) {
      if (index < 0 || index >= numbers.length) {
        throw new Damage("a list of numbers is too short");
      }
      return numbers[(int) index];
    }

    Vec3 vector(long index) {
      return new Vec3(at(3 * index), at(3 * index + 1), at(3 * index + 2));
    }
  }

  private final String file;
  private final Map<String, Map<String, Field>> specs = new HashMap<>();

  /** The paths of assets in it start from the folder of the file. */
  UsdLayer(String file) {
    this.file = file;
  }

  String file() {
    return file;
  }

  boolean has(String path) {
    return specs.containsKey(path);
  }

  static String childOf(String parent, String name) {
    return parent.endsWith("/") || parent.endsWith("}") ? parent + name : parent + "/" + name;
  }

  Field get(String path, String field) {
    return specs.getOrDefault(path, Map.of()).getOrDefault(field, Field.NONE);
  }

  void put(String path, String field, Field value) {
    specs.computeIfAbsent(path, any -> new HashMap<>()).put(field, value);
  }
}
