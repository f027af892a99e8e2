package org.cga.formats.internal.gltf;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.cga.runtime.geometry.Vec3;

/** The numbers that the glTF specification fixes, and its way of writing vectors. */
public final class Gltf {
  static final int GLB_MAGIC = 0x46546c67;
  static final int GLB_VERSION = 2;
  static final int JSON_CHUNK = 0x4e4f534a;
  static final int BINARY_CHUNK = 0x004e4942;
  static final int GLB_HEADER_BYTES = 12;
  static final int CHUNK_HEADER_BYTES = 8;

  public static final int BYTE = 5120;
  static final int UNSIGNED_BYTE = 5121;
  static final int SHORT = 5122;
  public static final int UNSIGNED_SHORT = 5123;
  public static final int UNSIGNED_INT = 5125;
  public static final int FLOAT = 5126;

  public static final int VERTEX_BUFFER = 34962;
  public static final int INDEX_BUFFER = 34963;

  /** The highest 16-bit index is reserved. */
  public static final int MOST_SHORT_INDICES = 0xffff;

  static final int TRIANGLES = 4;
  static final int TRIANGLE_STRIP = 5;
  static final int TRIANGLE_FAN = 6;

  public static final String INSTANCING = "EXT_mesh_gpu_instancing";
  static final String SPECULAR_GLOSSINESS = "KHR_materials_pbrSpecularGlossiness";

  private Gltf() {}

  public static JsonArray array(double... numbers) {
    JsonArray array = new JsonArray();
    Arrays.stream(numbers).forEach(array::add);
    return array;
  }

  public static JsonArray array(Vec3 vector) {
    return array(vector.x(), vector.y(), vector.z());
  }

  public static byte[] indexBytes(int count, IntUnaryOperator indexAt, boolean areShort) {
    byte[] bytes = new byte[count * (areShort ? Short.BYTES : Integer.BYTES)];
    ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    for (int corner = 0; corner < count; corner++) {
      if (areShort) {
        data.putShort((short) indexAt.applyAsInt(corner));
      } else {
        data.putInt(indexAt.applyAsInt(corner));
      }
    }
    return bytes;
  }

  public static JsonObject accessor(int view, int componentType, int count, String type) {
    JsonObject accessor = new JsonObject();
    accessor.addProperty("bufferView", view);
    accessor.addProperty("componentType", componentType);
    accessor.addProperty("count", count);
    accessor.addProperty("type", type);
    return accessor;
  }
}
