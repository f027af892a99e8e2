package org.cga.formats.internal.gltf;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.cga.runtime.encode.IndexedMesh;
import org.cga.runtime.encode.PreparedModel;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** Writes the triangles of one part, with position, normal and UVs interleaved. */
final class PrimitiveWriter {
  private static final int VECTOR_BYTES = 3 * Float.BYTES;
  private static final int UV_BYTES = 2 * Float.BYTES;

  private final GltfDocument document;
  private final IndexedMesh mesh;
  private final int material;
  private final List<Integer> uvSets;

  PrimitiveWriter(GltfDocument document, PreparedModel.Part part, GltfWriter.Written material) {
    this.document = document;
    this.mesh = part.indexed();
    this.material = material.index();
    this.uvSets =
        material.uvSets().isEmpty() ? part.uvSets().stream().limit(1).toList() : material.uvSets();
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
    byte[] bytes = new byte[Math.multiplyExact(stride, mesh.wedgeCount())];
    ByteBuffer data = GltfDocument.littleEndian(bytes);
    for (int wedge = 0; wedge < mesh.wedgeCount(); wedge++) {
      putWedge(data, wedge);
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

  private void putWedge(ByteBuffer data, int wedge) {
    put(data, mesh.position(mesh.vertexOf(wedge)));
    put(data, mesh.normalOf(wedge));
    for (int channel = 0; channel < uvSets.size(); channel++) {
      // In glTF, v runs downwards.
      Vec2 uv = mesh.uvOf(wedge, uvSets.get(channel));
      data.putFloat((float) uv.x()).putFloat((float) (1 - uv.y()));
    }
  }

  private static void put(ByteBuffer data, Vec3 vector) {
    data.putFloat((float) vector.x()).putFloat((float) vector.y()).putFloat((float) vector.z());
  }

  private JsonObject positionAccessor(int view) {
    Bounds bounds = mesh.bounds();
    JsonObject accessor = floats(view, 0, "VEC3");
    accessor.add("min", Gltf.array(asStored(bounds.min())));
    accessor.add("max", Gltf.array(asStored(bounds.max())));
    return accessor;
  }

  private static Vec3 asStored(Vec3 vector) {
    return new Vec3((float) vector.x(), (float) vector.y(), (float) vector.z());
  }

  private JsonObject floats(int view, int offset, String type) {
    JsonObject accessor = Gltf.accessor(view, Gltf.FLOAT, mesh.wedgeCount(), type);
    accessor.addProperty("byteOffset", offset);
    return accessor;
  }

  private int writeIndices() throws IOException {
    boolean areShort = mesh.wedgeCount() <= Gltf.MOST_SHORT_INDICES;
    byte[] bytes = Gltf.indexBytes(mesh.cornerCount(), mesh::wedgeAt, areShort);
    JsonObject layout = new JsonObject();
    layout.addProperty("target", Gltf.INDEX_BUFFER);
    int view = document.addView(bytes, layout);
    int componentType = areShort ? Gltf.UNSIGNED_SHORT : Gltf.UNSIGNED_INT;
    return document.add(
        "accessors", Gltf.accessor(view, componentType, mesh.cornerCount(), "SCALAR"));
  }
}
