package org.cga.runtime.geometry.tags;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tags;

/** The tags of a whole mesh. */
public final class MeshTags {
  private MeshTags() {}

  /** The tags that match a query, in alphabetical order. */
  public static List<String> find(Mesh mesh, TagQuery query, TagPlace place) {
    Set<String> names = new TreeSet<>();
    if (place.includes(TagPlace.FACES)) {
      mesh.faces().forEach(face -> names.addAll(face.surface().tags().names()));
    }
    if (place.includes(TagPlace.EDGES)) {
      for (Face face : mesh.faces()) {
        face.corners().forEach(corner -> names.addAll(corner.edgeTags().names()));
      }
      mesh.looseEdges().forEach(edge -> names.addAll(edge.start().edgeTags().names()));
    }
    if (place.includes(TagPlace.VERTICES)) {
      for (int vertex = 0; vertex < mesh.positions().size(); vertex++) {
        names.addAll(mesh.vertexTags(vertex).names());
      }
    }
    return names.stream().filter(query::matches).toList();
  }

  public static Mesh with(Mesh mesh, Tags added, TagPlace place) {
    return changed(mesh, place, tags -> tags.plus(added));
  }

  /** The mesh itself if no tag matches. */
  public static Mesh without(Mesh mesh, TagQuery query, TagPlace place) {
    List<String> unwanted = find(mesh, query, place);
    return unwanted.isEmpty()
        ? mesh
        : changed(mesh, place, tags -> tags.without(unwanted::contains));
  }

  private static Mesh changed(Mesh mesh, TagPlace place, UnaryOperator<Tags> change) {
    Mesh result = mesh;
    if (place.includes(TagPlace.FACES)) {
      result =
          result.mapFaces(
              face ->
                  face.withSurface(face.surface().withTags(change.apply(face.surface().tags()))));
    }
    if (place.includes(TagPlace.EDGES)) {
      result = result.mapCorners(corner -> corner.withEdgeTags(change.apply(corner.edgeTags())));
    }
    if (place.includes(TagPlace.VERTICES)) {
      result = result.withVertexTags(vertex -> change.apply(mesh.vertexTags(vertex)));
    }
    return result;
  }
}
