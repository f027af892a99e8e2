package org.cga.render.scene;

import java.util.List;
import java.util.OptionalDouble;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.triangulation.Triangulator;

/**
 * A line of sight.
 *
 * @param direction a unit vector
 * @param start the distance from which on it sees
 * @param reach how close it must come to a loose edge or point
 */
public record Ray(Vec3 origin, Vec3 direction, double start, double reach) {
  private static final double MISS = Double.POSITIVE_INFINITY;
  private static final List<Axis> AXES = List.of(Axis.values());

  Vec3 at(double distance) {
    return origin.plus(direction.times(distance));
  }

  /** Whether it comes within reach of a box before some distance. */
  boolean entersBefore(Bounds box, double limit) {
    return middleOfPathThrough(box, limit).isPresent();
  }

  /** The distance halfway between where it enters a box and leaves it; empty if it misses. */
  public OptionalDouble middleOfPathThrough(Bounds box) {
    return middleOfPathThrough(box, MISS);
  }

  private OptionalDouble middleOfPathThrough(Bounds box, double limit) {
    double entry = start;
    double exit = limit;
    for (Axis axis : AXES) {
      double low = (box.min().get(axis) - reach - origin.get(axis)) / direction.get(axis);
      double high = (box.max().get(axis) + reach - origin.get(axis)) / direction.get(axis);
      entry = Math.max(entry, Math.min(low, high));
      exit = Math.min(exit, Math.max(low, high));
    }
    return entry <= exit ? OptionalDouble.of((entry + exit) / 2) : OptionalDouble.empty();
  }

  /** The distance to the nearest hit; infinite if there is none. */
  double distanceTo(Mesh mesh) {
    double nearest = MISS;
    for (Face face : mesh.faces()) {
      List<Vec3> points = mesh.positionsOf(face.corners());
      int[] indices = Triangulator.indices(mesh, face);
      for (int first = 0; first < indices.length; first += 3) {
        nearest =
            Math.min(
                nearest,
                distanceToTriangle(
                    points.get(indices[first]),
                    points.get(indices[first + 1]),
                    points.get(indices[first + 2])));
      }
    }
    for (LooseEdge edge : mesh.looseEdges()) {
      nearest =
          Math.min(
              nearest, distanceToSegment(mesh.position(edge.start()), mesh.position(edge.end())));
    }
    for (Corner point : mesh.loosePoints()) {
      nearest = Math.min(nearest, distanceToSegment(mesh.position(point), mesh.position(point)));
    }
    return nearest;
  }

  private double distanceToTriangle(Vec3 first, Vec3 second, Vec3 third) {
    Vec3 normal = second.minus(first).cross(third.minus(first));
    double distance = first.minus(origin).dot(normal) / direction.dot(normal);
    if (!Double.isFinite(distance) || distance < start) {
      return MISS;
    }
    Vec3 point = at(distance);
    boolean isInside =
        isLeftOf(first, second, point, normal)
            && isLeftOf(second, third, point, normal)
            && isLeftOf(third, first, point, normal);
    return isInside ? distance : MISS;
  }

  /** With a little slack, so that no ray slips between two triangles. */
  private static boolean isLeftOf(Vec3 from, Vec3 to, Vec3 point, Vec3 normal) {
    return to.minus(from).cross(point.minus(from)).dot(normal) >= -1e-6 * normal.dot(normal);
  }

  /** Less the reach, so that an edge wins against the faces that it lies on. */
  private double distanceToSegment(Vec3 from, Vec3 to) {
    Vec3 beside = from.minus(origin).perpendicularPart(direction);
    Vec3 along = to.minus(from).perpendicularPart(direction);
    double share =
        along.length() == 0 ? 0 : Math.max(0, Math.min(1, -beside.dot(along) / along.dot(along)));
    double distance = from.towards(to, share).minus(origin).dot(direction);
    boolean isHit = beside.plus(along.times(share)).length() <= reach && distance >= start;
    return isHit ? distance - reach : MISS;
  }
}
