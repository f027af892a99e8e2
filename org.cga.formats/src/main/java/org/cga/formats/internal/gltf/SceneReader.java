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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.JsonPart;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.transform.Matrices;
import org.cga.formats.internal.transform.Quaternion;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;

/** Walks a glTF scene. Each node with a mesh becomes a group. */
final class SceneReader {
  private static final int MOST_DEPTH = 500;

  private final GltfSource source;
  private final PrimitiveReader primitives;
  private final List<Placed> placedMeshes = new ArrayList<>();
  private final AssetMesh mesh;
  private final Set<String> visited = new HashSet<>();
  private final Map<String, Value> metadata = new LinkedHashMap<>();

  private record Placed(JsonPart node, JsonPart geometry, Transform transform) {}

  SceneReader(GltfSource source) {
    this.source = source;
    this.mesh = new AssetMesh(source.file());
    this.primitives = new PrimitiveReader(source, mesh);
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
    for (Placed placed : placedMeshes) {
      readMesh(placed);
    }
    if (scenes.size() > 1) {
      source.omissions().ignore("further scenes");
    }
    Stream.of(Omissions.ANIMATIONS, Omissions.SKINS)
        .filter(array -> !root.get(array).elements().isEmpty())
        .forEach(source.omissions()::ignore);
    return new Asset(mesh.build(), metadata).withStatedUp(Axis.Y);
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
      for (JsonPart primitive : geometry.get("primitives").elements()) {
        primitives.expect(primitive, copiesOf(node));
      }
      placedMeshes.add(new Placed(node, geometry, placed));
    }
    for (JsonPart child : node.get("children").elements()) {
      readNode(source.resolve("nodes", child), placed, depth + 1);
    }
  }

  private void readMesh(Placed placed) throws IOException {
    JsonPart owner = placed.node.get("weights").exists() ? placed.node : placed.geometry;
    String name = placed.node.get("name").text(placed.geometry.get("name").text("mesh"));
    for (Transform copy : instancesOf(placed.node)) {
      String group = mesh.newGroup(name);
      for (JsonPart primitive : placed.geometry.get("primitives").elements()) {
        primitives.read(
            primitive, owner.get("weights").elements(), group, copy.then(placed.transform));
      }
    }
  }

  private static JsonPart instancing(JsonPart node) {
    return node.get("extensions").get(Gltf.INSTANCING).get("attributes");
  }

  private int copiesOf(JsonPart node) throws FormatException {
    for (String attribute : List.of("TRANSLATION", "ROTATION", "SCALE")) {
      if (instancing(node).get(attribute).exists()) {
        return Accessor.countOf(source, instancing(node).get(attribute));
      }
    }
    return 1;
  }

  /** Where the copies of a node's mesh lie within the node. */
  private List<Transform> instancesOf(JsonPart node) throws IOException {
    int count = copiesOf(node);
    Optional<Accessor> shifts = primitives.attribute(instancing(node).get("TRANSLATION"), 3, count);
    Optional<Accessor> turns = primitives.attribute(instancing(node).get("ROTATION"), 4, count);
    Optional<Accessor> scales = primitives.attribute(instancing(node).get("SCALE"), 3, count);
    return IntStream.range(0, count)
        .mapToObj(
            index ->
                compose(
                    shifts.map(it -> it.vector(index)).orElse(Vec3.ZERO),
                    turns
                        .map(
                            it ->
                                new double[] {
                                  it.get(index, 0),
                                  it.get(index, 1),
                                  it.get(index, 2),
                                  it.get(index, 3)
                                })
                        .orElse(new double[] {0, 0, 0, 1}),
                    scales.map(it -> it.vector(index)).orElse(Vec3.ONE)))
        .toList();
  }

  private static Transform transformOf(JsonPart node) throws FormatException {
    if (node.get("matrix").exists()) {
      return Matrices.fromColumns(node.get("matrix").numbers(new double[16]));
    }
    return compose(
        node.get("translation").vector(Vec3.ZERO),
        node.get("rotation").numbers(0, 0, 0, 1),
        node.get("scale").vector(Vec3.ONE));
  }

  private static Transform compose(Vec3 shift, double[] turn, Vec3 scale) {
    Rotation rotation = new Quaternion(turn[0], turn[1], turn[2], turn[3]).toRotation();
    return Transform.scaling(scale).then(new Frame(shift, rotation).toTransform());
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
