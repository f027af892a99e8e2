package org.cga.formats.tree;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.formats.internal.read.JsonPart;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;

/** A whole mesh as JSON, and back. What is empty or absent at all corners is left out. */
final class MeshJson {
  private MeshJson() {}

  static JsonObject of(Mesh mesh, ToIntFunction<Material> materials) {
    JsonObject json = new JsonObject();
    json.add("positions", ValueJson.ofVectors(mesh.positions()));
    addTags(
        json,
        "vertexTags",
        IntStream.range(0, mesh.positions().size()).mapToObj(mesh::vertexTags).toList());
    JsonArray faces = new JsonArray();
    mesh.faces().forEach(face -> faces.add(of(face, materials)));
    json.add("faces", faces);
    if (!mesh.looseEdges().isEmpty()) {
      json.add(
          "edges",
          of(
              mesh.looseEdges().stream()
                  .flatMap(edge -> Stream.of(edge.start(), edge.end()))
                  .toList()));
    }
    if (!mesh.loosePoints().isEmpty()) {
      json.add("points", of(mesh.loosePoints()));
    }
    return json;
  }

  private static JsonObject of(Face face, ToIntFunction<Material> materials) {
    JsonObject json = of(face.outline());
    if (!face.holes().isEmpty()) {
      JsonArray holes = new JsonArray();
      face.holes().forEach(hole -> holes.add(of(hole)));
      json.add("holes", holes);
    }
    Surface surface = face.surface();
    if (!surface.material().equals(Material.DEFAULT)) {
      json.addProperty("material", materials.applyAsInt(surface.material()));
    }
    if (!surface.group().isEmpty()) {
      json.addProperty("group", surface.group());
    }
    if (!surface.tags().isEmpty()) {
      json.add("tags", ValueJson.ofTexts(surface.tags().names()));
    }
    return json;
  }

  private static JsonObject of(List<Corner> corners) {
    JsonObject json = new JsonObject();
    JsonArray vertices = new JsonArray();
    corners.forEach(corner -> vertices.add(corner.vertex()));
    json.add("vertices", vertices);
    if (corners.stream().anyMatch(corner -> !corner.normal().equals(Vec3.ZERO))) {
      json.add("normals", ValueJson.ofVectors(corners.stream().map(Corner::normal).toList()));
    }
    for (int set = 0; set < Uvs.SET_COUNT; set++) {
      addUvs(json, corners, set);
    }
    addTags(json, "edgeTags", corners.stream().map(Corner::edgeTags).toList());
    return json;
  }

  private static void addUvs(JsonObject json, List<Corner> corners, int set) {
    if (corners.stream().anyMatch(corner -> corner.uvs().has(set))) {
      JsonArray numbers = new JsonArray();
      for (Corner corner : corners) {
        boolean isThere = corner.uvs().has(set);
        numbers.add(isThere ? ValueJson.of(corner.uvs().get(set).x()) : JsonNull.INSTANCE);
        numbers.add(isThere ? ValueJson.of(corner.uvs().get(set).y()) : JsonNull.INSTANCE);
      }
      json.add("uv" + set, numbers);
    }
  }

  private static void addTags(JsonObject json, String name, List<Tags> all) {
    if (!all.stream().allMatch(Tags::isEmpty)) {
      JsonArray lists = new JsonArray();
      all.forEach(tags -> lists.add(ValueJson.ofTexts(tags.names())));
      json.add(name, lists);
    }
  }

  static Mesh mesh(JsonPart json, List<Material> materials) throws FormatException {
    MeshBuilder mesh = new MeshBuilder();
    int count = json.get("positions").array().size() / 3;
    List<Tags> vertexTags = tagsOfEach(json.get("vertexTags"), count);
    for (Vec3 position : ValueJson.vectors(json.get("positions"), count)) {
      int vertex = mesh.addVertex(position);
      mesh.tagVertex(vertex, vertexTags.get(vertex));
    }
    for (JsonPart face : json.get("faces").array()) {
      mesh.addFace(face(face, count, materials));
    }
    List<Corner> ends = corners(json.get("edges"), count);
    if (ends.size() % 2 != 0) {
      throw json.get("edges").failure("must have two vertices for each edge");
    }
    for (int start = 0; start < ends.size(); start += 2) {
      mesh.addLooseEdge(new LooseEdge(ends.get(start), ends.get(start + 1)));
    }
    corners(json.get("points"), count).forEach(mesh::addLoosePoint);
    return mesh.build();
  }

  private static Face face(JsonPart json, int vertexCount, List<Material> materials)
      throws FormatException {
    List<JsonPart> parts = new ArrayList<>(List.of(json));
    parts.addAll(json.get("holes").exists() ? json.get("holes").array() : List.of());
    List<List<Corner>> rings = new ArrayList<>();
    for (JsonPart part : parts) {
      List<Corner> ring = corners(part, vertexCount);
      if (ring.size() < 3) {
        throw part.failure("must have at least three vertices");
      }
      rings.add(ring);
    }
    JsonPart material = json.get("material");
    return Face.ofRings(
        rings,
        new Surface(
            material.exists() ? ValueJson.among(materials, material) : Material.DEFAULT,
            json.get("group").text(""),
            new Tags(ValueJson.texts(json.get("tags")))));
  }

  private static List<Corner> corners(JsonPart json, int vertexCount) throws FormatException {
    List<JsonPart> vertices = json.exists() ? json.get("vertices").array() : List.of();
    int count = vertices.size();
    List<Vec3> normals =
        json.get("normals").exists()
            ? ValueJson.vectors(json.get("normals"), count)
            : Collections.nCopies(count, Vec3.ZERO);
    List<Uvs> uvs = uvsOfEach(json, count);
    List<Tags> tags = tagsOfEach(json.get("edgeTags"), count);
    List<Corner> corners = new ArrayList<>(count);
    for (int index = 0; index < count; index++) {
      int vertex = vertices.get(index).count();
      if (vertex >= vertexCount) {
        throw vertices
            .get(index)
            .failure("is " + vertex + ", but the mesh has " + vertexCount + " vertices");
      }
      corners.add(new Corner(vertex, uvs.get(index), normals.get(index), tags.get(index)));
    }
    return corners;
  }

  private static List<Uvs> uvsOfEach(JsonPart json, int count) throws FormatException {
    List<Uvs> uvs = new ArrayList<>(Collections.nCopies(count, Uvs.NONE));
    for (int set = 0; set < Uvs.SET_COUNT; set++) {
      JsonPart part = json.get("uv" + set);
      List<JsonPart> numbers = part.exists() ? ValueJson.sized(part, 2 * count) : List.of();
      for (int start = 0; start < numbers.size(); start += 2) {
        if (numbers.get(start).exists() || numbers.get(start + 1).exists()) {
          Vec2 uv =
              new Vec2(
                  ValueJson.number(numbers.get(start)), ValueJson.number(numbers.get(start + 1)));
          uvs.set(start / 2, uvs.get(start / 2).with(set, uv));
        }
      }
    }
    return uvs;
  }

  private static List<Tags> tagsOfEach(JsonPart part, int count) throws FormatException {
    if (!part.exists()) {
      return Collections.nCopies(count, Tags.NONE);
    }
    List<Tags> all = new ArrayList<>();
    for (JsonPart names : ValueJson.sized(part, count)) {
      all.add(new Tags(ValueJson.texts(names)));
    }
    return all;
  }
}
