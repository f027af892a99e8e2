package org.cga.runtime.geometry.panel;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.FaceField;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.Polygon;

/**
 * A face that panels are built on: its plan, seen along the direction of building, and the ground
 * that its corners lie on. The ground is level unless the face is warped or seen at a slant.
 */
public final class BaseFace {
  private final Mesh mesh;
  private final Face face;
  private final Frame frame;
  private final Polygon plan;
  private final FaceField field;

  /** For each corner its place in the plan and its height above the lowest corner. */
  private final List<Vec3> corners = new ArrayList<>();

  private final double size;
  private final double rise;

  private BaseFace(Mesh mesh, Face face, FacePlane plane) {
    this.mesh = mesh;
    this.face = face;
    plan = plane.project(mesh, face);
    field = new FaceField(face, plan);
    List<Vec3> local = new ArrayList<>();
    face.corners().forEach(corner -> local.add(plane.frame().toLocal(mesh.position(corner))));
    double lowest = 0;
    double highest = 0;
    double farthest = 0;
    for (Vec3 point : local) {
      lowest = Math.min(lowest, point.z());
      highest = Math.max(highest, point.z());
      farthest = Math.max(farthest, point.length());
    }
    size = farthest;
    rise = highest - lowest > Tolerances.TIE_SHARE * size ? highest - lowest : 0;
    double datum = rise > 0 ? lowest : 0;
    frame = new Frame(plane.lift(Vec2.ZERO, datum), plane.frame().rotation());
    for (Vec3 point : local) {
      corners.add(Panel.above(Panel.below(point), rise > 0 ? point.z() - datum : 0));
    }
  }

  /** For building along the face's normal. The plan's x axis runs along the first edge. */
  public static BaseFace of(Mesh mesh, Face face) {
    return new BaseFace(mesh, face, FacePlane.of(mesh, face));
  }

  /** For building along {@code up}, to whose side the face must look. */
  public static BaseFace along(Mesh mesh, Face face, Vec3 up) {
    Frame own = FacePlane.of(mesh, face).frame();
    Rotation rotation = Rotation.withZ(up, own.rotation().x());
    return new BaseFace(mesh, face, new FacePlane(new Frame(own.origin(), rotation)));
  }

  /** This base face with the plan's x axis as near as can be to a direction in space. */
  public BaseFace turnedTo(Vec3 towardsX) {
    Rotation rotation = Rotation.withZ(frame.rotation().z(), towardsX);
    return new BaseFace(mesh, face, new FacePlane(new Frame(frame.origin(), rotation)));
  }

  /** This base face with the plan's x axis along the edge that {@link #edgeAt} gives. */
  public BaseFace turnedToEdge(int index) {
    return turnedInPlan(edgeVector(edgeAt(index)));
  }

  /** This base face with the plan's x axis running inwards from that edge, at right angles. */
  public BaseFace turnedAcrossEdge(int index) {
    Vec2 edge = edgeVector(edgeAt(index));
    return turnedInPlan(new Vec2(-edge.y(), edge.x()));
  }

  private BaseFace turnedInPlan(Vec2 towardsX) {
    return turnedTo(frame.rotation().apply(Panel.above(towardsX, 0)));
  }

  /**
   * An edge of the outline. The index counts round and round, either way, and an edge of no length
   * passes it on to the next.
   */
  public int edgeAt(int index) {
    int count = plan.outline().size();
    for (int step = 0; step < count; step++) {
      int edge = (Math.floorMod(index, count) + step) % count;
      if (edgeVector(edge).length() > Tolerances.EMPTY_SHARE * size) {
        return edge;
      }
    }
    return 0;
  }

  public Polygon plan() {
    return plan;
  }

  /** Whether the plan has an area to build on. */
  public boolean hasArea() {
    return plan.area() > Tolerances.EMPTY_SHARE * size * size;
  }

  /** The direction and length of an edge of the plan, counted through all rings. */
  public Vec2 edgeVector(int edge) {
    int index = edge;
    for (List<Vec2> ring : plan.rings()) {
      if (index < ring.size()) {
        return ring.get((index + 1) % ring.size()).minus(ring.get(index));
      }
      index -= ring.size();
    }
    throw new IndexOutOfBoundsException(edge);
  }

  /** How far the highest corner lies above the lowest. */
  public double rise() {
    return rise;
  }

  /** The distance from the first corner to the farthest. */
  double size() {
    return size;
  }

  Mesh mesh() {
    return mesh;
  }

  Face face() {
    return face;
  }

  FaceField field() {
    return field;
  }

  List<Vec3> corners() {
    return corners;
  }

  /** The height of the ground above the lowest corner. */
  double groundAt(Vec2 point) {
    return rise == 0 ? 0 : field.valueAt(point, index -> corners.get(index).z());
  }

  Vec3 toSpace(Vec2 point, double height) {
    return frame.toOuter(Panel.above(point, height));
  }
}
