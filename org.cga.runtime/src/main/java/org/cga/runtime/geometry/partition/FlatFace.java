package org.cga.runtime.geometry.partition;

import java.util.List;
import java.util.OptionalInt;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.PlaneIndex;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;

/** A face laid into a plane, with the way back. Its edges are numbered through all its rings. */
public final class FlatFace {
  /** So small that the start of the first edge decides only between equally near segments. */
  private static final double START_WEIGHT = 1e-4;

  /** How many tolerances a point may have strayed from the line that it was computed on. */
  private static final double STRAY = 4;

  private final Mesh mesh;
  private final Face face;
  private final FacePlane plane;
  private final Polygon polygon;
  private final List<Corner> corners;
  private final List<Segment> edges;
  private final PlaneIndex<Segment> edgeIndex;
  private final double size;
  private final double tolerance;

  private FlatFace(Mesh mesh, Face face, FacePlane plane, double greatestTolerance) {
    this.mesh = mesh;
    this.face = face;
    this.plane = plane;
    polygon = plane.project(mesh, face);
    corners = face.corners();
    edges = Segment.ofPolygon(polygon);
    edgeIndex = new PlaneIndex<>(edges, Segment::ends);
    size = Bounds.of(mesh.positionsOf(face.outline())).size().length();
    tolerance = Math.min(greatestTolerance, Tolerances.SNAP_SHARE * size);
  }

  /** The face in its own plane. */
  public static FlatFace of(Mesh mesh, Face face) {
    return of(mesh, face, FacePlane.of(mesh, face));
  }

  /** The face as seen along the normal of a plane, which must show its front. */
  public static FlatFace of(Mesh mesh, Face face, FacePlane plane) {
    return new FlatFace(mesh, face, plane, Double.POSITIVE_INFINITY);
  }

  /** This face for work in which details as small as {@code finer} count. */
  public FlatFace withToleranceAtMost(double finer) {
    return finer >= tolerance ? this : new FlatFace(mesh, face, plane, finer);
  }

  public Mesh mesh() {
    return mesh;
  }

  public Face face() {
    return face;
  }

  public FacePlane plane() {
    return plane;
  }

  public Polygon polygon() {
    return polygon;
  }

  public List<Segment> edges() {
    return edges;
  }

  /** The corner that an edge leaves. */
  public Corner corner(int edge) {
    return corners.get(edge);
  }

  /** No two points of the face are further apart. */
  public double size() {
    return size;
  }

  /** Points closer than this are taken as one. */
  public double tolerance() {
    return tolerance;
  }

  /** A point this near to a line counts as on it. */
  public double nearness() {
    return STRAY * tolerance;
  }

  /** Whether the face is finite and wide enough to be divided. */
  public boolean hasArea() {
    return Double.isFinite(size * size) && polygon.area() > nearness() * size;
  }

  /** The edge that a segment lies on and runs along with. */
  public OptionalInt edgeUnder(Segment segment) {
    Vec2 way = segment.end().minus(segment.start());
    for (int index : edgeIndex.near(List.of(segment.start()), nearness())) {
      Segment edge = edges.get(index);
      if (edge.end().minus(edge.start()).dot(way) > 0 && edge.covers(segment, nearness())) {
        return OptionalInt.of(index);
      }
    }
    return OptionalInt.empty();
  }

  /** The number of the edge that starts within {@code distance} of a point. */
  public OptionalInt cornerNear(Vec2 point, double distance) {
    for (int index : edgeIndex.near(List.of(point), distance)) {
      if (edges.get(index).start().distanceTo(point) <= distance) {
        return OptionalInt.of(index);
      }
    }
    return OptionalInt.empty();
  }

  /**
   * A rank for segments: those on the face's edges come first, in the order in which the edges run;
   * the others follow as {@link #distanceFromFirstEdge} ranks them.
   */
  public double orderAlongEdges(Segment segment) {
    OptionalInt edge = edgeUnder(segment);
    if (edge.isEmpty()) {
      return edges.size() + distanceFromFirstEdge(segment);
    }
    return edge.getAsInt() + edges.get(edge.getAsInt()).shareNearest(segment.middle());
  }

  /** A rank for segments: near the first edge is better, and then near its start. */
  public double distanceFromFirstEdge(Segment segment) {
    Segment first = firstEdge();
    return first.distanceTo(segment.middle())
        + START_WEIGHT * first.start().distanceTo(segment.start());
  }

  /** The first edge that has a length. */
  public Segment firstEdge() {
    return edges.stream()
        .filter(edge -> edge.length() > tolerance)
        .findFirst()
        .orElse(edges.get(0));
  }
}
