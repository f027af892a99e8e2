package org.cga.formats.internal.gltf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.JsonPart;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec3;

/** The numbers of a glTF accessor, as so many elements of one width. */
final class Accessor {
  /** Such elements are zeros that take memory but no room in the file. */
  private static final int MOST_WITHOUT_DATA = 500_000;

  private static final List<String> TYPES_BY_WIDTH = List.of("SCALAR", "VEC2", "VEC3", "VEC4");

  private final GltfSource source;
  private final int width;
  private final double[] numbers;

  /** Reads the accessor whose index stands in a part. */
  Accessor(GltfSource source, JsonPart reference, int width) throws IOException {
    this.source = source;
    this.width = width;
    JsonPart accessor = source.resolve("accessors", reference);
    if (!accessor.get("type").text("").equals(TYPES_BY_WIDTH.get(width - 1))) {
      throw accessor.get("type").failure("must be " + TYPES_BY_WIDTH.get(width - 1));
    }
    int count = limitedCount(accessor);
    boolean hasData = accessor.get("bufferView").exists();
    if (!hasData && count > MOST_WITHOUT_DATA) {
      throw accessor.failure(
          "has no buffer view, but more than " + MOST_WITHOUT_DATA + " elements");
    }
    numbers = hasData ? read(accessor, accessor, count, width) : new double[count * width];
    if (accessor.get("sparse").exists()) {
      applySparse(accessor);
    }
  }

  int size() {
    return numbers.length / width;
  }

  double get(int element, int component) {
    return numbers[element * width + component];
  }

  Vec3 vector(int element) {
    return new Vec3(get(element, 0), get(element, 1), get(element, 2));
  }

  /** The number of elements of the accessor whose index stands in a part; zero if none does. */
  static int countOf(GltfSource source, JsonPart reference) throws FormatException {
    return reference.exists() ? limitedCount(source.resolve("accessors", reference)) : 0;
  }

  private static int limitedCount(JsonPart owner) throws FormatException {
    int count = owner.get("count").count();
    if (count > AssetMesh.MOST_CORNERS) {
      throw owner.get("count").failure("is above the limit of " + AssetMesh.MOST_CORNERS);
    }
    return count;
  }

  private void applySparse(JsonPart accessor) throws IOException {
    JsonPart sparse = accessor.get("sparse");
    int count = limitedCount(sparse);
    double[] indices = read(sparse.get("indices"), sparse.get("indices"), count, 1);
    double[] values = read(sparse.get("values"), accessor, count, width);
    for (int position = 0; position < count; position++) {
      if (!(indices[position] >= 0 && indices[position] < size())) {
        throw sparse.failure("has an index outside its accessor");
      }
      int element = (int) indices[position];
      System.arraycopy(values, position * width, numbers, element * width, width);
    }
  }

  /** Reads at the view and offset that one part gives, in the number format that another gives. */
  private double[] read(JsonPart place, JsonPart format, int count, int components)
      throws IOException {
    JsonPart view = source.resolve("bufferViews", place.get("bufferView"));
    ByteBuffer data = source.data(view);
    int type = format.get("componentType").count();
    int bytes =
        switch (type) {
          case Gltf.BYTE, Gltf.UNSIGNED_BYTE -> Byte.BYTES;
          case Gltf.SHORT, Gltf.UNSIGNED_SHORT -> Short.BYTES;
          case Gltf.UNSIGNED_INT, Gltf.FLOAT -> Integer.BYTES;
          default -> throw format.get("componentType").failure("is not known");
        };
    // Some writers give a stride of zero for elements that follow each other without a gap.
    int givenStride = view.get("byteStride").count(0);
    int stride = givenStride == 0 ? bytes * components : givenStride;
    if (stride < bytes * components) {
      throw view.get("byteStride").failure("is less than the size of an element");
    }
    int start = place.get("byteOffset").count(0);
    if (count > 0 && start + (count - 1L) * stride + (long) bytes * components > data.capacity()) {
      throw place.failure("reaches past the end of its buffer view");
    }
    boolean normalized = format.get("normalized").isTrue();
    double[] values = new double[count * components];
    for (int index = 0; index < values.length; index++) {
      int offset = start + index / components * stride + index % components * bytes;
      double value = component(data, offset, type);
      values[index] = normalized ? Math.max(-1, value / greatest(type)) : value;
    }
    return values;
  }

  private static double component(ByteBuffer data, int offset, int type) {
    return switch (type) {
      case Gltf.BYTE -> data.get(offset);
      case Gltf.UNSIGNED_BYTE -> Byte.toUnsignedInt(data.get(offset));
      case Gltf.SHORT -> data.getShort(offset);
      case Gltf.UNSIGNED_SHORT -> Short.toUnsignedInt(data.getShort(offset));
      case Gltf.UNSIGNED_INT -> (double) Integer.toUnsignedLong(data.getInt(offset));
      default -> data.getFloat(offset);
    };
  }

  private static double greatest(int type) {
    return switch (type) {
      case Gltf.BYTE -> Byte.MAX_VALUE;
      case Gltf.UNSIGNED_BYTE -> 0xff;
      case Gltf.SHORT -> Short.MAX_VALUE;
      case Gltf.UNSIGNED_SHORT -> 0xffff;
      default -> 1;
    };
  }
}
