package org.cga.runtime.geometry.csg;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.Loops;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.spatial.VertexPool;
import org.cga.runtime.geometry.triangulation.Triangulator;

/** A face of an operand on the pool's vertices, or one triangle of it if it is warped. */
final class Facet {
  private final Face face;
  private final int sourceIndex;
  private final boolean isWhole;
  private final VertexPool pool;
  private final FacePlane plane;
  private final Polygon polygon;
  private final Bounds bounds;
  private final Set<DirectedEdge> marks = new LinkedHashSet<>();
  private final List<Facet> coplanar = new ArrayList<>();

  private Facet(Mesh pooled, Face face, int sourceIndex, boolean isWhole, VertexPool pool) {
    this.face = face;
    this.sourceIndex = sourceIndex;
    this.isWhole = isWhole;
    this.pool = pool;
    this.plane = FacePlane.of(pooled, face);
    this.polygon = plane.project(pooled, face);
    this.bounds = Bounds.of(pooled.positionsOf(face.corners()));
  }

  /** The facets of a face of a mesh that has the pool's vertices. */
  static List<Facet> of(Mesh pooled, int faceIndex, VertexPool pool) {
    Face face = pooled.faces().get(faceIndex);
    Facet whole = new Facet(pooled, face, faceIndex, true, pool);
    if (face.corners().size() == 3 || whole.holdsInPlane(whole, pool.tolerance() / 16)) {
      return List.of(whole);
    }
    return Triangulator.triangles(pooled, face).stream()
        .map(triangle -> new Facet(pooled, triangle, faceIndex, false, pool))
        .toList();
  }

  Face face() {
    return face;
  }

  /** The number of the face that it comes from, among those of both operands. */
  int sourceIndex() {
    return sourceIndex;
  }

  boolean isWhole() {
    return isWhole;
  }

  Vec3 normal() {
    return plane.normal();
  }

  FacePlane plane() {
    return plane;
  }

  Bounds bounds() {
    return bounds;
  }

  /** The lines along which the other operand meets it. They may run beyond it. */
  Set<DirectedEdge> marks() {
    return marks;
  }

  /** The facets of the other operand that lie in its plane, and near it. */
  List<Facet> coplanar() {
    return coplanar;
  }

  /** Its edges ring by ring, one for each corner. */
  List<DirectedEdge> edges() {
    List<DirectedEdge> edges = new ArrayList<>();
    for (List<Corner> ring : face.rings()) {
      edges.addAll(DirectedEdge.around(ring.stream().map(Corner::vertex).toList()));
    }
    return edges;
  }

  Vec2 project(int vertex) {
    return plane.project(pool.position(vertex));
  }

  double heightOf(Vec3 point) {
    return normal().dot(point.minus(plane.frame().origin()));
  }

  /** Whether it is so narrow that its plane means nothing. */
  boolean isThin() {
    return 4 * polygon.area() <= pool.tolerance() * bounds.size().length();
  }

  boolean holdsInPlane(Facet other, double tolerance) {
    return other.face.corners().stream()
        .allMatch(corner -> Math.abs(heightOf(pool.position(corner.vertex()))) <= tolerance);
  }

  /** Whether a point of its plane lies in it. */
  boolean contains(Vec3 point) {
    Vec2 inPlane = plane.project(point);
    return polygon.rings().stream().filter(ring -> Loops.contains(ring, inPlane)).count() % 2 == 1;
  }

  /** Whether a point of its plane lies in it or within the tolerance of an edge. */
  boolean covers(Vec3 point) {
    return contains(point)
        || edges().stream().anyMatch(edge -> EdgeSplitter.passes(edge, point, pool));
  }
}
