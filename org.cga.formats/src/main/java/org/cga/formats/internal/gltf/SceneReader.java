package org.cga.formats.internal.gltf;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.TriangleRun;
import org.cga.formats.internal.transform.Matrices;
import org.cga.formats.internal.transform.Quaternion;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;

/** Walks a glTF scene. Each node with a mesh becomes a group. */
final class SceneReader {
  private static final int MOST_DEPTH = 500;

  private final GltfSource source;
  private final MaterialReader materials;
  private final AssetMesh mesh;
  private final Set<String> visited = new HashSet<>();
  private final Map<String, Value> metadata = new LinkedHashMap<>();

  SceneReader(GltfSource source) {
    this.source = source;
    this.materials = new MaterialReader(source);
    this.mesh = new AssetMesh(source.file());
  }

  Asset read() throws IOException {
    JsonPart root = source.root();
    List<JsonPart> scenes = root.get("scenes").elements();
    if (scenes.isEmpty()) {
      throw new FormatException(source.file(), "the file holds no scene");
    }
    JsonPart scene =
        root.get("scene").exists() ? source.resolve("scenes", root.get("scene")) : scenes.get(0);
    Stream.of(root.get("asset"), root, scene).forEach(this::readExtras);
    for (JsonPart reference : scene.get("nodes").elements()) {
      readNode(source.resolve("nodes", reference), Transform.IDENTITY, 0);
    }
    return new Asset(mesh.build(), metadata);
  }

  private void readNode(JsonPart node, Transform parent, int depth) throws IOException {
    if (!visited.add(node.path())) {
      throw node.failure("has more than one parent");
    }
    if (depth > MOST_DEPTH) {
      throw node.failure("is nested more than " + MOST_DEPTH + " deep");
    }
    readExtras(node);
    Transform placed = transformOf(node).then(parent);
    if (node.get("mesh").exists()) {
      JsonPart geometry = source.resolve("meshes", node.get("mesh"));
      String group = mesh.newGroup(node.get("name").text(geometry.get("name").text("mesh")));
      for (JsonPart primitive : geometry.get("primitives").elements()) {
        readPrimitive(primitive, group, placed);
      }
    }
    for (JsonPart child : node.get("children").elements()) {
      readNode(source.resolve("nodes", child), placed, depth + 1);
    }
  }

  private static Transform transformOf(JsonPart node) throws FormatException {
    if (node.get("matrix").exists()) {
      return Matrices.fromColumns(node.get("matrix").numbers(new double[16]));
    }
    double[] turn = node.get("rotation").numbers(0, 0, 0, 1);
    Rotation rotation = new Quaternion(turn[0], turn[1], turn[2], turn[3]).toRotation();
    Frame frame = new Frame(node.get("translation").vector(Vec3.ZERO), rotation);
    return Transform.scaling(node.get("scale").vector(Vec3.ONE)).then(frame.toTransform());
  }

  private void readPrimitive(JsonPart primitive, String group, Transform placed)
      throws IOException {
    int mode = primitive.get("mode").count(Gltf.TRIANGLES);
    if (mode < Gltf.TRIANGLES || !primitive.get("attributes").get("POSITION").exists()) {
      return;
    }
    MaterialReader.Binding binding = materials.of(primitive.get("material"));
    List<Corner> vertices = readVertices(primitive.get("attributes"), binding, placed);
    List<Corner> run = inDrawingOrder(vertices, primitive.get("indices"));
    TriangleRun kind =
        switch (mode) {
          case Gltf.TRIANGLE_STRIP -> TriangleRun.STRIP;
          case Gltf.TRIANGLE_FAN -> TriangleRun.FAN;
          default -> TriangleRun.SEPARATE;
        };
    for (List<Corner> triangle : kind.triangles(run)) {
      mesh.addFace(List.of(triangle), group, binding.material(), placed);
    }
  }

  private List<Corner> readVertices(
      JsonPart attributes, MaterialReader.Binding binding, Transform placed) throws IOException {
    Accessor positions = new Accessor(source, attributes.get("POSITION"), 3);
    Optional<Accessor> normals = attribute(attributes.get("NORMAL"), 3, positions.size());
    Map<Integer, Accessor> uvSets = new TreeMap<>();
    for (Map.Entry<Integer, Integer> set : binding.channelByUvSet().entrySet()) {
      attribute(attributes.get("TEXCOORD_" + set.getValue()), 2, positions.size())
          .ifPresent(accessor -> uvSets.put(set.getKey(), accessor));
    }
    List<Corner> vertices = new ArrayList<>();
    for (int index = 0; index < positions.size(); index++) {
      Uvs uvs = Uvs.NONE;
      for (Map.Entry<Integer, Accessor> set : uvSets.entrySet()) {
        Accessor channel = set.getValue();
        uvs =
            uvs.with(set.getKey(), AssetMesh.uv(channel.get(index, 0), 1 - channel.get(index, 1)));
      }
      int vertex = mesh.sharedVertex(placed.applyToPoint(positions.vector(index)));
      Vec3 normal = normals.isPresent() ? normals.get().vector(index) : Vec3.ZERO;
      vertices.add(AssetMesh.corner(vertex, uvs, normal));
    }
    return vertices;
  }

  private Optional<Accessor> attribute(JsonPart reference, int width, int size) throws IOException {
    if (!reference.exists()) {
      return Optional.empty();
    }
    Accessor accessor = new Accessor(source, reference, width);
    if (accessor.size() != size) {
      throw reference.failure("has another count than the positions");
    }
    return Optional.of(accessor);
  }

  private List<Corner> inDrawingOrder(List<Corner> vertices, JsonPart reference)
      throws IOException {
    if (!reference.exists()) {
      return vertices;
    }
    Accessor indices = new Accessor(source, reference, 1);
    List<Corner> run = new ArrayList<>(indices.size());
    for (int position = 0; position < indices.size(); position++) {
      double index = indices.get(position, 0);
      if (!(index >= 0 && index < vertices.size())) {
        throw reference.failure("names a vertex that does not exist");
      }
      run.add(vertices.get((int) index));
    }
    return run;
  }

  /** The first value for each key counts: those of the file come before those of its nodes. */
  private void readExtras(JsonPart owner) {
    if (owner.get("extras").element() instanceof JsonObject extras) {
      for (String key : extras.keySet()) {
        valueOf(extras.get(key)).ifPresent(value -> metadata.putIfAbsent(key, value));
      }
    }
  }

  private static Optional<Value> valueOf(JsonElement json) {
    if (json instanceof JsonPrimitive simple) {
      if (simple.isString()) {
        return Optional.of(Value.of(simple.getAsString()));
      }
      return Optional.of(
          simple.isNumber() ? Value.of(simple.getAsDouble()) : Value.of(simple.getAsBoolean()));
    }
    if (!(json instanceof JsonArray array) || array.isEmpty()) {
      return Optional.empty();
    }
    List<Value> row = array.asList().stream().flatMap(it -> valueOf(it).stream()).toList();
    boolean uniform =
        row.size() == array.size()
            && row.stream().allMatch(it -> !it.type().isArray() && it.type() == row.get(0).type());
    return uniform ? Optional.of(ArrayValue.of(row.get(0).type(), row)) : Optional.empty();
  }
}
