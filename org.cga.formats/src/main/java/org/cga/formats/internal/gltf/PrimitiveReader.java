package org.cga.formats.internal.gltf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cga.formats.internal.read.AssetMesh;
import org.cga.formats.internal.read.JsonPart;
import org.cga.formats.internal.read.Omissions;
import org.cga.formats.internal.read.TriangleRun;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec3;

/** Adds the triangles of glTF primitives to a mesh. */
final class PrimitiveReader {
  private final GltfSource source;
  private final MaterialReader materials;
  private final AssetMesh mesh;

  PrimitiveReader(GltfSource source, AssetMesh mesh) {
    this.source = source;
    this.materials = new MaterialReader(source);
    this.mesh = mesh;
  }

  /** Announces so many copies of a primitive to the mesh, without reading its data. */
  void expect(JsonPart primitive, long copies) throws FormatException {
    int mode = primitive.get("mode").count(Gltf.TRIANGLES);
    if (mode < Gltf.TRIANGLES) {
      source.omissions().ignore(Omissions.LINES);
      return;
    }
    if (primitive.get("attributes").get("COLOR_0").exists()) {
      source.omissions().ignore(Omissions.VERTEX_COLORS);
    }
    long vertices = Accessor.countOf(source, primitive.get("attributes").get("POSITION"));
    long run =
        primitive.get("indices").exists()
            ? Accessor.countOf(source, primitive.get("indices"))
            : vertices;
    mesh.expect(
        copies * vertices, copies * (mode == Gltf.TRIANGLES ? run : 3 * Math.max(0, run - 2)));
  }

  void read(JsonPart primitive, List<JsonPart> weights, String group, Transform placed)
      throws IOException {
    int mode = primitive.get("mode").count(Gltf.TRIANGLES);
    if (mode < Gltf.TRIANGLES || !primitive.get("attributes").get("POSITION").exists()) {
      return;
    }
    MaterialReader.Binding binding = materials.of(primitive.get("material"));
    List<Corner> vertices = readVertices(primitive, weights, binding, placed);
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
      JsonPart primitive, List<JsonPart> weights, MaterialReader.Binding binding, Transform placed)
      throws IOException {
    JsonPart attributes = primitive.get("attributes");
    List<Vec3> positions =
        morphed(
            primitive, "POSITION", new Accessor(source, attributes.get("POSITION"), 3), weights);
    Optional<Accessor> given = attribute(attributes.get("NORMAL"), 3, positions.size());
    List<Vec3> normals =
        given.isPresent() ? morphed(primitive, "NORMAL", given.get(), weights) : List.of();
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
      int vertex = mesh.sharedVertex(placed.applyToPoint(positions.get(index)));
      Vec3 normal = normals.isEmpty() ? Vec3.ZERO : normals.get(index);
      vertices.add(AssetMesh.corner(vertex, uvs, normal));
    }
    return vertices;
  }

  /** An accessor that may be absent, and must have as many elements as those beside it. */
  Optional<Accessor> attribute(JsonPart reference, int width, int size) throws IOException {
    if (!reference.exists()) {
      return Optional.empty();
    }
    Accessor accessor = new Accessor(source, reference, width);
    if (accessor.size() != size) {
      throw reference.failure("has another count than the attributes beside it");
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

  /**
   * The sum of an attribute and the same of the morph targets, by the weights that they rest at.
   */
  private List<Vec3> morphed(JsonPart primitive, String name, Accessor base, List<JsonPart> weights)
      throws IOException {
    List<Vec3> values =
        new ArrayList<>(IntStream.range(0, base.size()).mapToObj(base::vector).toList());
    List<JsonPart> targets = primitive.get("targets").elements();
    for (int target = 0; target < Math.min(targets.size(), weights.size()); target++) {
      double weight = weights.get(target).number(0);
      Optional<Accessor> moves =
          weight == 0 ? Optional.empty() : attribute(targets.get(target).get(name), 3, base.size());
      for (int index = 0; moves.isPresent() && index < values.size(); index++) {
        values.set(index, values.get(index).plus(moves.get().vector(index).times(weight)));
      }
    }
    return values;
  }
}
