package org.cga.runtime.geometry.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;

/**
 * A flat convex polygon with an area.
 *
 * @param sides the planes at right angles to it through its edges, with normals that point outwards
 */
record ConvexPolygon(Plane plane, List<Plane> sides, Bounds bounds) {
  /** Empty if the corners lie on a line. */
  static Optional<ConvexPolygon> of(List<Vec3> corners) {
    Vec3 first = corners.get(0);
    Vec3 normal = corners.get(1).minus(first).cross(corners.get(2).minus(first));
    if (normal.length() < Tolerances.NO_AREA) {
      return Optional.empty();
    }
    List<Plane> sides = new ArrayList<>(corners.size());
    for (int index = 0; index < corners.size(); index++) {
      Vec3 start = corners.get(index);
      sides.add(
          Plane.through(
              start, corners.get((index + 1) % corners.size()).minus(start).cross(normal)));
    }
    return Optional.of(new ConvexPolygon(Plane.through(first, normal), sides, Bounds.of(corners)));
  }

  /** Whether a point lies over the facet, or at most the margin beside it. */
  boolean covers(Vec3 point, double margin) {
    for (int index = 0; index < sides.size(); index++) {
      if (sides.get(index).signedDistance(point) > margin) {
        return false;
      }
    }
    return true;
  }

  /** 1 if a ray passes through it towards its front, -1 if towards its back, else 0. */
  int crossing(Vec3 origin, Vec3 direction) {
    double approach = plane.normal().dot(direction);
    double distance = -plane.signedDistance(origin) / approach;
    if (approach == 0 || distance <= 0 || !covers(origin.plus(direction.times(distance)), 0)) {
      return 0;
    }
    return approach > 0 ? 1 : -1;
  }
}
