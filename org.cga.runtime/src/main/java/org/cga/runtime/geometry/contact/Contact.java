package org.cga.runtime.geometry.contact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.runtime.supervision.Supervisor;

/**
 * How any geometry lies to a solid.
 *
 * <p>The geometry is cut by the solid's faces into cells, each of which lies wholly within the
 * solid, on its surface or outside it. Contact in a line or a point alone does not count.
 */
public final class Contact {
  private enum Location {
    WITHIN,
    ON_SURFACE,
    OUTSIDE
  }

  /** A convex cell, which may be a segment or a point, and the facets that may still cut it. */
  private record Cell(List<Vec3> corners, int nextFacet) {}

  /** Looks at a cell by its location, its middle and the piece that it was cut from. */
  private interface CellTest {
    boolean holds(Location location, Vec3 middle, List<Vec3> piece);
  }

  private Contact() {}

  /** Whether all of the geometry is within the solid or on its surface. */
  public static boolean isInside(PreparedMesh geometry, PreparedMesh occluder) {
    PreparedMesh solid = bodyOf(occluder);
    Vec3 margin = Vec3.ONE.times(Tolerances.CONTACT);
    Bounds room = new Bounds(solid.bounds().min().minus(margin), solid.bounds().max().plus(margin));
    return room.union(geometry.bounds()).equals(room)
        && touches(geometry, occluder)
        && !anyCell(geometry, solid, (location, middle, piece) -> location == Location.OUTSIDE);
  }

  /** Whether part of the one is within the other. */
  public static boolean overlaps(PreparedMesh geometry, PreparedMesh occluder) {
    PreparedMesh solid = bodyOf(occluder);
    CellTest test =
        (location, middle, piece) ->
            location == Location.WITHIN
                || (location == Location.ON_SURFACE
                    && fillSameSide(geometry, solid, middle, piece));
    return anyCell(geometry, solid, test) || surrounds(geometry, solid);
  }

  /** Whether they overlap, or the geometry lies partly on the surface. */
  public static boolean touches(PreparedMesh geometry, PreparedMesh occluder) {
    PreparedMesh solid = bodyOf(occluder);
    return anyCell(geometry, solid, (location, middle, piece) -> location != Location.OUTSIDE)
        || surrounds(geometry, solid);
  }

  private static PreparedMesh bodyOf(PreparedMesh prepared) {
    return prepared.solid().orElse(prepared);
  }

  private static boolean surrounds(PreparedMesh outer, PreparedMesh inner) {
    return outer.isSolid()
        && anyCell(inner, bodyOf(outer), (location, middle, piece) -> location == Location.WITHIN);
  }

  /** Whether two solids whose surfaces coincide at a point lie on the same side of it. */
  private static boolean fillSameSide(
      PreparedMesh one, PreparedMesh other, Vec3 point, List<Vec3> piece) {
    if (!one.isSolid() || piece.size() < 3) {
      return false;
    }
    Vec3 normal =
        piece.get(1).minus(piece.get(0)).cross(piece.get(2).minus(piece.get(0))).normalized();
    Vec3 step = normal.times(2 * Tolerances.CONTACT);
    return normal.length() > 0
        && Stream.of(point.plus(step), point.minus(step))
            .anyMatch(beside -> bodyOf(one).contains(beside) && other.contains(beside));
  }

  private static boolean anyCell(PreparedMesh geometry, PreparedMesh solid, CellTest test) {
    for (List<Vec3> piece : geometry.pieces()) {
      List<ConvexPolygon> near = solid.facetsNear(Bounds.of(piece), Tolerances.CONTACT);
      Deque<Cell> waiting = new ArrayDeque<>(2);
      waiting.push(new Cell(piece, 0));
      while (!waiting.isEmpty()) {
        Supervisor.checkIn();
        Cell cell = waiting.pop();
        if (!cutOnce(cell, near, waiting)) {
          Vec3 middle = middleOf(cell.corners);
          Optional<Location> location = locate(cell.corners, middle, near, solid);
          if (location.isPresent() && test.holds(location.get(), middle, piece)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Puts the two halves on the stack if any of the remaining facets cuts the cell. */
  private static boolean cutOnce(Cell cell, List<ConvexPolygon> near, Deque<Cell> waiting) {
    for (int index = cell.nextFacet; index < near.size(); index++) {
      Optional<Plane> cut = cutBy(near.get(index), cell.corners);
      if (cut.isPresent()) {
        waiting.push(new Cell(partBehind(cut.get(), cell.corners), index));
        waiting.push(new Cell(partBehind(cut.get().flipped(), cell.corners), index));
        return true;
      }
    }
    return false;
  }

  /** The facet's plane if that crosses the cell, or if the cell lies in it, one of its sides. */
  private static Optional<Plane> cutBy(ConvexPolygon facet, List<Vec3> corners) {
    boolean isCoplanar = liesIn(facet.plane(), corners);
    if (!isCoplanar && !crosses(facet.plane(), corners)) {
      return Optional.empty();
    }
    for (Plane side : facet.sides()) {
      if (lowest(side, corners) >= Tolerances.CONTACT) {
        return Optional.empty();
      }
    }
    return isCoplanar
        ? facet.sides().stream().filter(side -> crosses(side, corners)).findFirst()
        : Optional.of(facet.plane());
  }

  private static boolean liesIn(Plane plane, List<Vec3> corners) {
    return highest(plane, corners) <= Tolerances.CONTACT
        && lowest(plane, corners) >= -Tolerances.CONTACT;
  }

  private static boolean crosses(Plane plane, List<Vec3> corners) {
    return highest(plane, corners) > Tolerances.CONTACT
        && lowest(plane, corners) < -Tolerances.CONTACT;
  }

  private static double highest(Plane plane, List<Vec3> corners) {
    return -lowest(plane.flipped(), corners);
  }

  private static double lowest(Plane plane, List<Vec3> corners) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int index = 0; index < corners.size(); index++) {
      lowest = Math.min(lowest, plane.signedDistance(corners.get(index)));
    }
    return lowest;
  }

  private static List<Vec3> partBehind(Plane plane, List<Vec3> corners) {
    List<Vec3> part = new ArrayList<>();
    for (int index = 0; index < corners.size(); index++) {
      Vec3 start = corners.get(index);
      Vec3 end = corners.get((index + 1) % corners.size());
      double startHeight = plane.signedDistance(start);
      double endHeight = plane.signedDistance(end);
      if (startHeight <= 0) {
        part.add(start);
      }
      if (startHeight * endHeight < 0) {
        part.add(start.towards(end, startHeight / (startHeight - endHeight)));
      }
    }
    return part;
  }

  private static Vec3 middleOf(List<Vec3> corners) {
    Vec3 sum = Vec3.ZERO;
    for (Vec3 corner : corners) {
      sum = sum.plus(corner);
    }
    return sum.times(1.0 / corners.size());
  }

  /** Empty for a sliver along the surface, which says nothing. */
  private static Optional<Location> locate(
      List<Vec3> corners, Vec3 middle, List<ConvexPolygon> near, PreparedMesh solid) {
    Bounds around = new Bounds(middle, middle);
    boolean isSliver = false;
    for (ConvexPolygon facet : near) {
      boolean isAtFacet =
          Math.abs(facet.plane().signedDistance(middle)) <= Tolerances.CONTACT
              && facet.covers(middle, Tolerances.CONTACT)
              && BoxTree.meet(around, facet.bounds(), Tolerances.CONTACT);
      if (isAtFacet && liesIn(facet.plane(), corners)) {
        return Optional.of(Location.ON_SURFACE);
      }
      isSliver |= isAtFacet;
    }
    return isSliver
        ? Optional.empty()
        : Optional.of(solid.contains(middle) ? Location.WITHIN : Location.OUTSIDE);
  }
}
