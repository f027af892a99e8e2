package org.cga.formats.internal.gltf;

import com.google.gson.JsonArray;
import java.util.Arrays;
import org.cga.runtime.geometry.Vec3;

/** The numbers that the glTF specification fixes, and its way of writing vectors. */
final class Gltf {
  static final int GLB_MAGIC = 0x46546c67;
  static final int GLB_VERSION = 2;
  static final int JSON_CHUNK = 0x4e4f534a;
  static final int BINARY_CHUNK = 0x004e4942;
  static final int GLB_HEADER_BYTES = 12;
  static final int CHUNK_HEADER_BYTES = 8;

  static final int BYTE = 5120;
  static final int UNSIGNED_BYTE = 5121;
  static final int SHORT = 5122;
  static final int UNSIGNED_SHORT = 5123;
  static final int UNSIGNED_INT = 5125;
  static final int FLOAT = 5126;

  static final int VERTEX_BUFFER = 34962;
  static final int INDEX_BUFFER = 34963;

  static final int TRIANGLES = 4;
  static final int TRIANGLE_STRIP = 5;
  static final int TRIANGLE_FAN = 6;

  static final String INSTANCING = "EXT_mesh_gpu_instancing";
  static final String SPECULAR_GLOSSINESS = "KHR_materials_pbrSpecularGlossiness";

  private Gltf() {}

  static JsonArray array(double... numbers) {
    JsonArray array = new JsonArray();
    Arrays.stream(numbers).forEach(array::add);
    return array;
  }

  static JsonArray array(Vec3 vector) {
    return array(vector.x(), vector.y(), vector.z());
  }
}
