package org.cga.runtime.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.encode.Looks.Appearance;
import org.cga.runtime.encode.Looks.Look;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.triangulation.Triangulator;
import org.cga.runtime.material.Material;

/** Sorts the faces of placed meshes into one piece for each appearance and choice of UV sets. */
final class PartCollector {
  /** In metres; far below what single precision can hold, even when squared. */
  private static final double FARTHEST = 1e15;

  private final Preparation preparation;
  private final Looks looks;
  private final Map<Look, Growing> byLook = new HashMap<>();
  private final Map<PieceKey, Growing> pieces = new LinkedHashMap<>();
  private boolean hasLooseElements;
  private boolean hasFarShapes;

  /** A part whose material has no name yet, and the position of the first leaf that is in it. */
  record Piece(IndexedMesh mesh, Appearance appearance, int firstLeaf) {}

  /** Pieces in the order of their first faces, and what had to be left out. */
  record Collected(List<Piece> pieces, boolean hasLooseElements, boolean hasFarShapes) {
    void tellOmissions(Consumer<String> warnings, Consumer<String> lacks) {
      if (hasLooseElements) {
        warnings.accept("edges and vertices that belong to no face are left out");
      }
      if (hasFarShapes) {
        lacks.accept("shapes with coordinates that are too large to write are left out");
      }
    }
  }

  private record PieceKey(Appearance appearance, List<Integer> uvSets) {}

  private record Growing(IndexedMeshBuilder mesh, Appearance appearance, int firstLeaf) {}

  PartCollector(Preparation preparation, Looks looks) {
    this.preparation = preparation;
    this.looks = looks;
  }

  /** The position tells the leaf from the others of this collector. */
  void add(int position, ShapeNode leaf, LeafTransform placement) {
    Mesh mesh = leaf.mesh();
    hasLooseElements |= !mesh.looseEdges().isEmpty() || !mesh.loosePoints().isEmpty();
    Mesh placed = mesh.withPositionsTransformed(placement.forPoints());
    if (!(placed.reach() < FARTHEST)) {
      hasFarShapes = true;
      return;
    }
    PlacedLeaf source = new PlacedLeaf(position, placed, leaf.material(), placement);
    for (int face = 0; face < placed.faces().size(); face++) {
      source.add(placed.faces().get(face));
    }
  }

  Collected collected() {
    List<Piece> built = new ArrayList<>();
    for (Growing piece : pieces.values()) {
      if (!piece.mesh.isEmpty()) {
        built.add(new Piece(indexed(piece.mesh.build()), piece.appearance, piece.firstLeaf));
      }
    }
    return new Collected(built, hasLooseElements, hasFarShapes);
  }

  private IndexedMesh indexed(IndexedMesh mesh) {
    return preparation.indices() == Preparation.Indices.SHARED ? mesh.withSharedIndices() : mesh;
  }

  private Vec3 onGrid(Vec3 normal) {
    double step = preparation.normalGrid();
    return step == 0
        ? normal
        : new Vec3(rounded(normal.x(), step), rounded(normal.y(), step), rounded(normal.z(), step))
            .normalized();
  }

  private Vec2 onGrid(Vec2 uv) {
    double step = preparation.uvGrid();
    return step == 0 ? uv : new Vec2(rounded(uv.x(), step), rounded(uv.y(), step));
  }

  /** Adding zero makes negative zeros equal to positive ones. */
  private static double rounded(double number, double step) {
    return Math.rint(number / step) * step + 0.0;
  }

  private IndexedMeshBuilder builderFor(Look look, int leaf) {
    Growing piece = byLook.get(look);
    if (piece == null) {
      piece =
          pieces.computeIfAbsent(
              new PieceKey(look.appearance(), look.uvSets()),
              key -> new Growing(new IndexedMeshBuilder(key.uvSets), key.appearance, leaf));
      byLook.put(look, piece);
    }
    return piece.mesh;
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

  /** The adding of one leaf. */
  private final class PlacedLeaf {
    private final int position;
    private final Mesh placed;
    private final Material ofShape;
    private final LeafTransform placement;

    /** For each vertex, the builder that it last went into, and what it became there. */
    private final IndexedMeshBuilder[] owners;

    private final int[] copies;

    /** These four are of the face before, since the next mostly looks the same. */
    private Material ofFace;

    private int presentSets;
    private Look look;
    private IndexedMeshBuilder target;

    PlacedLeaf(int position, Mesh placed, Material ofShape, LeafTransform placement) {
      this.position = position;
      this.placed = placed;
      this.ofShape = ofShape;
      this.placement = placement;
      this.owners = new IndexedMeshBuilder[placed.positions().size()];
      this.copies = new int[owners.length];
    }

    void add(Face face) {
      Vec3 areaVector = placed.areaVector(face);
      if (!(areaVector.length() >= Tolerances.AREA_ROUNDING)) {
        return;
      }
      Vec3 normal = face.holes().isEmpty() ? areaVector.normalized() : placed.normal(face);
      chooseLook(face);
      setCorners(face.corners(), normal.plus(Vec3.ZERO));
      if (mayStayWhole(face, normal)) {
        addRings(face);
        return;
      }
      int[] indices = Triangulator.indices(placed, face, normal);
      for (int first = 0; first < indices.length; first += 3) {
        target.addRing(indices, first, first + 3, false);
      }
    }

    private void chooseLook(Face face) {
      int sets = Looks.presentSets(face);
      if (sets != presentSets || !face.surface().material().equals(ofFace)) {
        presentSets = sets;
        ofFace = face.surface().material();
        look = looks.of(face, ofShape);
        target = builderFor(look, position);
      }
    }

    private void setCorners(List<Corner> corners, Vec3 flatNormal) {
      target.startFace(corners.size());
      for (int index = 0; index < corners.size(); index++) {
        Corner corner = corners.get(index);
        target.setCorner(index, vertexFor(corner.vertex()), onGrid(normalAt(corner, flatNormal)));
        for (int channel = 0; channel < look.uvSets().size(); channel++) {
          target.setUv(index, channel, onGrid(look.uvOf(corner, channel)));
        }
      }
    }

    private void addRings(Face face) {
      int[] corners = new int[face.corners().size()];
      Arrays.setAll(corners, corner -> corner);
      int end = face.outline().size();
      if (target.addRing(corners, 0, end, false)) {
        for (List<Corner> hole : face.holes()) {
          target.addRing(corners, end, end + hole.size(), true);
          end += hole.size();
        }
      }
    }

    private boolean mayStayWhole(Face face, Vec3 normal) {
      return switch (preparation.polygons()) {
        case ANY -> true;
        case WITHOUT_HOLES -> face.holes().isEmpty();
        case CONVEX ->
            face.holes().isEmpty() && isConvex(placed.positionsOf(face.outline()), normal);
        case TRIANGLES -> false;
      };
    }

    private Vec3 normalAt(Corner corner, Vec3 flatNormal) {
      if (preparation.normals() == Preparation.Normals.NONE) {
        return Vec3.ZERO;
      }
      if (!corner.hasNormal() || preparation.normals() == Preparation.Normals.OF_FACES) {
        return flatNormal;
      }
      Vec3 normal = placement.unflattened().applyToNormal(corner.normal());
      return Math.abs(normal.length() - 1) < Tolerances.SAME_DIRECTION
          ? normal.plus(Vec3.ZERO)
          : flatNormal;
    }

    private int vertexFor(int vertex) {
      if (owners[vertex] != target) {
        Vec3 point = placed.positions().get(vertex);
        double grid = preparation.vertexGrid();
        owners[vertex] = target;
        copies[vertex] =
            grid == 0
                ? target.vertex(position, vertex, 0, point)
                : target.vertex(
                    Math.rint(point.x() / grid) + 0.0,
                    Math.rint(point.y() / grid) + 0.0,
                    Math.rint(point.z() / grid) + 0.0,
                    point);
      }
      return copies[vertex];
    }
  }
}
