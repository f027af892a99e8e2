package org.cga.formats.internal.gltf;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Function;
import org.cga.formats.internal.write.Indexed;
import org.cga.formats.internal.write.IndexedPart;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** Writes the triangles of one part, with position, normal and UVs interleaved. */
final class PrimitiveWriter {
  private static final int VECTOR_BYTES = 3 * Float.BYTES;
  private static final int UV_BYTES = 2 * Float.BYTES;

  /** The highest 16-bit index is reserved. */
  private static final int MOST_SHORT_INDICES = 0xffff;

  private final GltfDocument document;
  private final Mesh mesh;
  private final int material;
  private final List<Integer> uvSets;
  private final Indexed<Corner> vertices;

  PrimitiveWriter(GltfDocument document, PreparedModel.Part part, MaterialWriter.Written material) {
    this.document = document;
    this.mesh = part.mesh();
    this.material = material.index();
    this.uvSets =
        material.uvSets().isEmpty() ? part.uvSets().stream().limit(1).toList() : material.uvSets();
    this.vertices = new Indexed<>(new IndexedPart(part).corners(), Function.identity());
  }

  JsonObject write() throws IOException {
    JsonObject primitive = new JsonObject();
    primitive.add("attributes", writeVertices());
    primitive.addProperty("indices", writeIndices());
    primitive.addProperty("material", material);
    return primitive;
  }

  private JsonObject writeVertices() throws IOException {
    int stride = 2 * VECTOR_BYTES + uvSets.size() * UV_BYTES;
    byte[] bytes = new byte[Math.multiplyExact(stride, vertices.values().size())];
    ByteBuffer data = GltfDocument.littleEndian(bytes);
    for (Corner vertex : vertices.values()) {
      put(data, mesh.position(vertex));
      put(data, vertex.normal());
      for (int set : uvSets) {
        // In glTF, v runs downwards.
        Vec2 uv = vertex.uvs().get(set);
        data.putFloat((float) uv.x()).putFloat((float) (1 - uv.y()));
      }
    }
    JsonObject layout = new JsonObject();
    layout.addProperty("target", Gltf.VERTEX_BUFFER);
    layout.addProperty("byteStride", stride);
    int view = document.addView(bytes, layout);
    JsonObject attributes = new JsonObject();
    attributes.addProperty("POSITION", document.add("accessors", positionAccessor(view)));
    attributes.addProperty("NORMAL", document.add("accessors", floats(view, VECTOR_BYTES, "VEC3")));
    for (int channel = 0; channel < uvSets.size(); channel++) {
      JsonObject accessor = floats(view, 2 * VECTOR_BYTES + channel * UV_BYTES, "VEC2");
      attributes.addProperty("TEXCOORD_" + channel, document.add("accessors", accessor));
    }
    return attributes;
  }

  private static void put(ByteBuffer data, Vec3 vector) {
    data.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
  }

  private JsonObject positionAccessor(int view) {
    Bounds bounds = Bounds.of(mesh.positionsOf(vertices.values()));
    JsonObject accessor = floats(view, 0, "VEC3");
    accessor.add("min", Gltf.array(asStored(bounds.min())));
    accessor.add("max", Gltf.array(asStored(bounds.max())));
    return accessor;
  }

  private static Vec3 asStored(Vec3 vector) {
    return new Vec3((float) vector.x(), (float) vector.y(), (float) vector.z());
  }

  private JsonObject floats(int view, int offset, String type) {
    JsonObject accessor = accessor(view, Gltf.FLOAT, vertices.values().size(), type);
    accessor.addProperty("byteOffset", offset);
    return accessor;
  }

  private int writeIndices() throws IOException {
    boolean areShort = vertices.values().size() <= MOST_SHORT_INDICES;
    byte[] bytes = new byte[vertices.size() * (areShort ? Short.BYTES : Integer.BYTES)];
    ByteBuffer data = GltfDocument.littleEndian(bytes);
    for (int position = 0; position < vertices.size(); position++) {
      if (areShort) {
        data.putShort((short) vertices.indexAt(position));
      } else {
        data.putInt(vertices.indexAt(position));
      }
    }
    JsonObject layout = new JsonObject();
    layout.addProperty("target", Gltf.INDEX_BUFFER);
    int view = document.addView(bytes, layout);
    int componentType = areShort ? Gltf.UNSIGNED_SHORT : Gltf.UNSIGNED_INT;
    return document.add("accessors", accessor(view, componentType, vertices.size(), "SCALAR"));
  }

  private static JsonObject accessor(int view, int componentType, int count, String type) {
    JsonObject accessor = new JsonObject();
    accessor.addProperty("bufferView", view);
    accessor.addProperty("componentType", componentType);
    accessor.addProperty("count", count);
    accessor.addProperty("type", type);
    return accessor;
  }
}
