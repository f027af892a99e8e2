package org.cga.formats.tiles;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.cga.formats.internal.gltf.Gltf;
import org.cga.formats.internal.gltf.GltfDocument;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;

/** Writes the vertices, indices and instances of one tile, compressed if that is wanted. */
final class Accessors {
  static final String COMPRESSION = "EXT_meshopt_compression";

  /**
   * Positions are multiples of 2 to this power, a quarter of a millimetre, or else as fine as fits.
   */
  private static final int FINEST_EXPONENT = -12;

  /**
   * So many bits of the 24 that meshoptimizer's filter has for a signed mantissa are safe to fill.
   */
  private static final int MANTISSA_BITS = 22;

  private final GltfDocument document;
  private final boolean compresses;
  private long unpackedSize;

  /** The number in one column of one row. */
  @FunctionalInterface
  interface Numbers {
    double at(int row, int column);
  }

  Accessors(GltfDocument document, boolean compresses) {
    this.document = document;
    this.compresses = compresses;
  }

  /** The attributes of a primitive, but for its feature ids. */
  JsonObject vertices(Batch batch) throws IOException {
    int count = batch.vertexCount();
    byte[] normals = new byte[4 * count];
    byte[] colors = new byte[4 * Short.BYTES * count];
    ByteBuffer colorData = GltfDocument.littleEndian(colors);
    for (int vertex = 0; vertex < count; vertex++) {
      for (int axis = 0; axis < 3; axis++) {
        normals[4 * vertex + axis] =
            (byte) Math.round(batch.number(vertex, Batch.NORMAL + axis) * 127);
        colorData.putShort((short) Math.round(batch.number(vertex, Batch.COLOR + axis) * 0xffff));
      }
      colorData.putShort((short) 0);
    }
    JsonObject attributes = Json.object("POSITION", positions(batch));
    attributes.addProperty("NORMAL", normalized(normals, Gltf.BYTE, count));
    attributes.addProperty("COLOR_0", normalized(colors, Gltf.UNSIGNED_SHORT, count));
    for (int channel = 0; channel < batch.paint().uvChannels(); channel++) {
      int first = Batch.UV + 2 * channel;
      attributes.addProperty(
          "TEXCOORD_" + channel,
          floats(count, 2, true, (vertex, axis) -> batch.number(vertex, first + axis)));
    }
    return attributes;
  }

  private int positions(Batch batch) throws IOException {
    Bounds box = batch.bounds();
    double reach = Math.max(box.min().length(), box.max().length());
    int exponent = Math.max(FINEST_EXPONENT, Math.getExponent(reach) + 1 - MANTISSA_BITS);
    double step = Math.scalb(1.0, exponent);
    byte[] bytes = new byte[3 * Float.BYTES * batch.vertexCount()];
    ByteBuffer data = GltfDocument.littleEndian(bytes);
    for (int vertex = 0; vertex < batch.vertexCount(); vertex++) {
      for (int axis = 0; axis < 3; axis++) {
        int steps = (int) Math.rint(batch.number(vertex, axis) / step);
        data.putInt(
            compresses
                ? (exponent << 24) | (steps & 0xffffff)
                : Float.floatToIntBits((float) (steps * step)));
      }
    }
    int view = view(bytes, 3 * Float.BYTES, true, "EXPONENTIAL");
    JsonObject accessor = Gltf.accessor(view, Gltf.FLOAT, batch.vertexCount(), "VEC3");
    accessor.add("min", rounded(box.min(), step));
    accessor.add("max", rounded(box.max(), step));
    return document.add("accessors", accessor);
  }

  private static JsonArray rounded(Vec3 point, double step) {
    return Gltf.array(
        DoubleStream.of(point.x(), point.y(), point.z())
            .map(it -> Math.rint(it / step) * step + 0.0)
            .toArray());
  }

  private int normalized(byte[] bytes, int componentType, int count) throws IOException {
    int view = view(bytes, bytes.length / count, true, "NONE");
    JsonObject accessor = Gltf.accessor(view, componentType, count, "VEC3");
    accessor.addProperty("normalized", true);
    return document.add("accessors", accessor);
  }

  /** An attribute of vertices, or else of instances. */
  int floats(int count, int width, boolean ofVertices, Numbers numbers) throws IOException {
    byte[] bytes = new byte[count * width * Float.BYTES];
    ByteBuffer data = GltfDocument.littleEndian(bytes);
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < width; column++) {
        data.putFloat((float) numbers.at(row, column));
      }
    }
    int view = view(bytes, width * Float.BYTES, ofVertices, "NONE");
    return document.add(
        "accessors", Gltf.accessor(view, Gltf.FLOAT, count, width == 1 ? "SCALAR" : "VEC" + width));
  }

  int indices(Batch batch) throws IOException {
    int[] corners = new int[batch.cornerCount()];
    Arrays.setAll(corners, batch::vertexAt);
    boolean areShort = batch.vertexCount() <= Gltf.MOST_SHORT_INDICES;
    int stride = areShort ? Short.BYTES : Integer.BYTES;
    JsonObject layout = Json.object("target", Gltf.INDEX_BUFFER);
    int view =
        compresses
            ? packed(
                Meshopt.indices(corners, batch.vertexCount()),
                corners.length,
                stride,
                Json.object("mode", "TRIANGLES"),
                layout)
            : document.addView(Gltf.indexBytes(corners.length, batch::vertexAt, areShort), layout);
    int componentType = areShort ? Gltf.UNSIGNED_SHORT : Gltf.UNSIGNED_INT;
    return document.add("accessors", Gltf.accessor(view, componentType, corners.length, "SCALAR"));
  }

  private int view(byte[] bytes, int stride, boolean ofVertices, String filter) throws IOException {
    JsonObject layout = new JsonObject();
    if (ofVertices) {
      layout.addProperty("target", Gltf.VERTEX_BUFFER);
      layout.addProperty("byteStride", stride);
    }
    if (!compresses) {
      return document.addView(bytes, layout);
    }
    JsonObject packing = Json.object("mode", "ATTRIBUTES");
    packing.addProperty("filter", filter);
    return packed(Meshopt.vertices(bytes, stride), bytes.length / stride, stride, packing, layout);
  }

  /** The view itself lies in a second buffer, which no file holds. */
  private int packed(byte[] bytes, int count, int stride, JsonObject packing, JsonObject view)
      throws IOException {
    packing.addProperty("buffer", 0);
    packing.addProperty("byteOffset", document.addBytes(bytes));
    packing.addProperty("byteLength", bytes.length);
    packing.addProperty("byteStride", stride);
    packing.addProperty("count", count);
    long length = (long) count * stride;
    view.addProperty("buffer", 1);
    view.addProperty("byteOffset", unpackedSize);
    view.addProperty("byteLength", length);
    view.add("extensions", Json.object(COMPRESSION, packing));
    unpackedSize += length + Math.floorMod(-length, Integer.BYTES);
    return document.add("bufferViews", view);
  }

  /** Lists the buffers, after the last view. */
  void end() throws IOException {
    document.endBuffer(Optional.empty());
    if (compresses) {
      JsonObject unpacked = Json.object("byteLength", unpackedSize);
      unpacked.add(
          "extensions", Json.object(COMPRESSION, Json.object("fallback", new JsonPrimitive(true))));
      document.add("buffers", unpacked);
    }
  }
}
