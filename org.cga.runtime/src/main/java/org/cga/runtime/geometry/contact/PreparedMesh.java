package org.cga.runtime.geometry.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.roof.Attics;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.geometry.triangulation.Triangulator;

/**
 * A mesh that is prepared for tests of contact. It is a solid if it is watertight, whichever way
 * its faces look and even if its shells overlap, or if it has {@link Attics}. Thread-safe.
 */
public final class PreparedMesh {
  /** Nearly up, where a building has few faces, and along no edge that anyone would model. */
  private static final Vec3 RAY = new Vec3(0.0137428519, 1, 0.0291736247);

  private static final int FACES_OF_SIMPLEST_SOLID = 4;

  private final Mesh mesh;
  private final Bounds bounds;
  private volatile List<List<Vec3>> pieces;
  private volatile BoxTree<ConvexPolygon> facets;
  private volatile PreparedMesh solid;
  private volatile boolean isExamined;

  public PreparedMesh(Mesh mesh) {
    this.mesh = mesh;
    this.bounds = mesh.bounds();
  }

  /** A quick test that spares most open meshes a closer look. */
  public static boolean mayBeSolid(Mesh mesh) {
    return mesh.faces().size() >= FACES_OF_SIMPLEST_SOLID;
  }

  public Mesh mesh() {
    return mesh;
  }

  public Bounds bounds() {
    return bounds;
  }

  public boolean isSolid() {
    return solid().isPresent();
  }

  /** What it encloses: itself if it is watertight, else the attics of its roofs. */
  Optional<PreparedMesh> solid() {
    if (!isExamined) {
      if (mayBeSolid(mesh)) {
        solid =
            Topology.of(mesh).isWatertight()
                ? this
                : Attics.of(mesh).map(attics -> new PreparedMesh(attics.surface())).orElse(null);
      }
      isExamined = true;
    }
    return Optional.ofNullable(solid);
  }

  /**
   * The corners of its parallelograms and of the triangles of its other faces, the ends of its
   * loose edges, and its loose points.
   */
  List<List<Vec3>> pieces() {
    if (pieces == null) {
      List<List<Vec3>> all = new ArrayList<>();
      for (Face face : mesh.faces()) {
        addPieces(face, all);
      }
      mesh.looseEdges()
          .forEach(
              edge -> all.add(List.of(mesh.position(edge.start()), mesh.position(edge.end()))));
      mesh.loosePoints().forEach(point -> all.add(List.of(mesh.position(point))));
      pieces = all;
    }
    return pieces;
  }

  private void addPieces(Face face, List<List<Vec3>> all) {
    List<Corner> corners = face.corners();
    Vec3[] points = new Vec3[corners.size()];
    Arrays.setAll(points, index -> mesh.position(corners.get(index)));
    if (points.length == 4
        && points[0].plus(points[2]).distanceTo(points[1].plus(points[3]))
            < Tolerances.SAME_POINT) {
      all.add(List.of(points));
      return;
    }
    int[] indices = Triangulator.indices(mesh, face);
    for (int first = 0; first < indices.length; first += 3) {
      all.add(
          List.of(points[indices[first]], points[indices[first + 1]], points[indices[first + 2]]));
    }
  }

  /** Its facets that come within a margin of a box. */
  List<ConvexPolygon> facetsNear(Bounds box, double margin) {
    List<ConvexPolygon> near = new ArrayList<>();
    if (BoxTree.meet(bounds, box, margin)) {
      facets().anyNear(box, margin, facet -> !near.add(facet));
    }
    return near;
  }

  private BoxTree<ConvexPolygon> facets() {
    if (facets == null) {
      List<ConvexPolygon> all =
          pieces().stream()
              .filter(piece -> piece.size() >= 3)
              .flatMap(piece -> ConvexPolygon.of(piece).stream())
              .toList();
      facets = new BoxTree<>(all, ConvexPolygon::bounds);
    }
    return facets;
  }

  /** For a point that is not on the surface. */
  boolean contains(Vec3 point) {
    if (!BoxTree.meet(bounds, new Bounds(point, point), 0)) {
      return false;
    }
    Bounds ray = new Bounds(point, point.plus(RAY.times(bounds.max().y() - point.y())));
    int winding = 0;
    for (ConvexPolygon facet : facetsNear(ray, 0)) {
      winding += facet.crossing(point, RAY);
    }
    return winding != 0;
  }
}
