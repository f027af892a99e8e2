package org.cga.runtime.geometry.planar;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.supervision.Supervisor;

/**
 * The plane of a face as a coordinate system: the origin at its first vertex, x along its first
 * edge and z along its normal.
 */
public record FacePlane(Frame frame) {
  public static FacePlane of(Mesh mesh, Face face) {
    Supervisor.checkIn();
    Vec3 origin = mesh.position(face.outline().get(0));
    return new FacePlane(
        new Frame(origin, Rotation.withZ(mesh.normal(face), firstDirection(mesh, face))));
  }

  /** The direction of the first edge that has a length. */
  private static Vec3 firstDirection(Mesh mesh, Face face) {
    Vec3 origin = mesh.position(face.outline().get(0));
    for (Corner corner : face.outline()) {
      Vec3 direction = mesh.position(corner).minus(origin);
      if (direction.length() > Tolerances.LENGTH_ROUNDING) {
        return direction;
      }
    }
    return Vec3.UNIT_X;
  }

  /** The axis along which a face with this normal is seen best; y if that is as good as any. */
  public static Axis nearestAxis(Vec3 normal) {
    Axis nearest = Axis.Y;
    for (Axis axis : Axis.values()) {
      if (Math.abs(normal.get(axis)) > Math.abs(normal.get(nearest)) * (1 + Tolerances.TIE_SHARE)) {
        nearest = axis;
      }
    }
    return nearest;
  }

  public Vec3 normal() {
    return frame.rotation().z();
  }

  public Vec2 project(Vec3 point) {
    Vec3 local = frame.toLocal(point);
    return new Vec2(local.x(), local.y());
  }

  /** The face in this plane, ring for ring and point for corner. */
  public Polygon project(Mesh mesh, Face face) {
    List<List<Vec2>> rings = new ArrayList<>();
    for (List<Corner> ring : face.rings()) {
      rings.add(ring.stream().map(corner -> project(mesh.position(corner))).toList());
    }
    return Polygon.ofRings(rings);
  }

  /** The point in space that lies {@code height} above a point of the plane. */
  public Vec3 lift(Vec2 point, double height) {
    return frame.toOuter(new Vec3(point.x(), point.y(), height));
  }
}
