package org.cga.runtime.encode;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.runtime.encode.Looks.Look;
import org.cga.runtime.encode.PreparedModel.Part;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.RepeatedCorners;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.triangulation.Triangulator;
import org.cga.runtime.material.Material;

/** Sorts the faces of placed meshes into one part for each material and choice of UV sets. */
final class PartCollector {
  /** In metres; far below what single precision can hold, even when squared. */
  private static final double FARTHEST = 1e15;

  private final Preparation preparation;
  private final Looks looks;
  private final Consumer<String> warnings;
  private final Consumer<String> lacks;
  private final Map<Look, PartBuilder> byLook = new HashMap<>();
  private final Map<PartKey, PartBuilder> builders = new LinkedHashMap<>();

  private record PartKey(String materialName, List<Integer> uvSets) {}

  PartCollector(
      Preparation preparation, Looks looks, Consumer<String> warnings, Consumer<String> lacks) {
    this.preparation = preparation;
    this.looks = looks;
    this.warnings = warnings;
    this.lacks = lacks;
  }

  void add(Mesh mesh, Material ofShape, LeafTransform placement) {
    if (!mesh.looseEdges().isEmpty() || !mesh.loosePoints().isEmpty()) {
      warnings.accept("edges and vertices that belong to no face are left out");
    }
    Vec3[] positions = new Vec3[mesh.positions().size()];
    for (int vertex = 0; vertex < positions.length; vertex++) {
      positions[vertex] = placement.forPoints().applyToPoint(mesh.positions().get(vertex));
      if (!(positions[vertex].length() < FARTHEST)) {
        lacks.accept("shapes with coordinates that are too large to write are left out");
        return;
      }
    }
    Mesh placed = mesh.withPositions(List.of(positions));
    for (Face face : placed.faces()) {
      if (placed.area(face) >= Tolerances.AREA_ROUNDING) {
        Look look = looks.of(face, ofShape);
        byLook.computeIfAbsent(look, this::builderFor).add(placed, face, look, placement);
      }
    }
  }

  private PartBuilder builderFor(Look look) {
    return builders.computeIfAbsent(
        new PartKey(look.material().name(), look.uvSets()), key -> new PartBuilder(look));
  }

  List<Part> parts() {
    return builders.values().stream().flatMap(builder -> builder.build().stream()).toList();
  }

  /** Whether an outline never turns right, and a fan from its first point covers it just once. */
  private static boolean isConvex(List<Vec3> outline, Vec3 normal) {
    for (int index = 0; index < outline.size(); index++) {
      Vec3 start = outline.get(index);
      Vec3 corner = outline.get((index + 1) % outline.size());
      Vec3 end = outline.get((index + 2) % outline.size());
      if (turnsRight(start, corner, end, normal)
          || turnsRight(outline.get(0), start, corner, normal)) {
        return false;
      }
    }
    return true;
  }

  private static boolean turnsRight(Vec3 start, Vec3 corner, Vec3 end, Vec3 normal) {
    Vec3 arriving = corner.minus(start);
    Vec3 leaving = end.minus(corner);
    return arriving.cross(leaving).dot(normal)
        < -Tolerances.PARALLEL * arriving.length() * leaving.length();
  }

  private final class PartBuilder {
    private final Look firstLook;
    private final MeshBuilder mesh = new MeshBuilder();
    private final Map<Vec3, Integer> vertexByCell = new HashMap<>();
    private boolean hasFaces;

    /** Where vertices are not merged: the mesh being added, and its vertices so far. */
    private Mesh source = Mesh.EMPTY;

    private MeshBuilder.Copier copier = mesh.copierFrom(source);

    PartBuilder(Look firstLook) {
      this.firstLook = firstLook;
    }

    void add(Mesh placed, Face face, Look look, LeafTransform placement) {
      Vec3 flatNormal = placed.normal(face).plus(Vec3.ZERO);
      Face prepared =
          face.mapCorners(
              corner ->
                  new Corner(
                      vertexFor(placed, corner),
                      look.uvsOf(corner),
                      normalAt(corner, placement, flatNormal),
                      Tags.NONE));
      if (mayStayWhole(placed, face, flatNormal)) {
        addRings(prepared.rings());
        return;
      }
      List<Corner> corners = prepared.corners();
      int[] indices = Triangulator.indices(placed, face);
      for (int first = 0; first < indices.length; first += 3) {
        List<Corner> triangle =
            List.of(
                corners.get(indices[first]),
                corners.get(indices[first + 1]),
                corners.get(indices[first + 2]));
        addRings(List.of(triangle));
      }
    }

    private boolean mayStayWhole(Mesh placed, Face face, Vec3 normal) {
      return switch (preparation.polygons()) {
        case ANY -> true;
        case WITHOUT_HOLES -> face.holes().isEmpty();
        case CONVEX ->
            face.holes().isEmpty() && isConvex(placed.positionsOf(face.outline()), normal);
        case TRIANGLES -> false;
      };
    }

    private Vec3 normalAt(Corner corner, LeafTransform placement, Vec3 flatNormal) {
      if (!corner.hasNormal()) {
        return flatNormal;
      }
      Vec3 normal = placement.unflattened().applyToNormal(corner.normal());
      return Math.abs(normal.length() - 1) < Tolerances.SAME_DIRECTION
          ? normal.plus(Vec3.ZERO)
          : flatNormal;
    }

    private int vertexFor(Mesh placed, Corner corner) {
      double grid = preparation.vertexGrid();
      if (grid == 0) {
        if (!placed.equals(source)) {
          source = placed;
          copier = mesh.copierFrom(placed);
        }
        return copier.vertex(corner.vertex());
      }
      Vec3 position = placed.position(corner);
      Vec3 cell =
          new Vec3(
              Math.rint(position.x() / grid) + 0.0,
              Math.rint(position.y() / grid) + 0.0,
              Math.rint(position.z() / grid) + 0.0);
      return vertexByCell.computeIfAbsent(cell, unused -> mesh.addVertex(position));
    }

    /** Merging may have shrunk edges, and so whole rings, to nothing. */
    private void addRings(List<List<Corner>> rings) {
      Optional<Face> face = RepeatedCorners.removedFrom(rings, Surface.PLAIN);
      face.ifPresent(mesh::addFace);
      hasFaces |= face.isPresent();
    }

    Optional<Part> build() {
      return hasFaces
          ? Optional.of(new Part(mesh.build(), firstLook.material(), firstLook.uvSets()))
          : Optional.empty();
    }
  }
}
