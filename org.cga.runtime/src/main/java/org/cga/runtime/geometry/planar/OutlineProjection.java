package org.cga.runtime.geometry.planar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.topology.FaceEdge;
import org.cga.runtime.geometry.topology.Topology;

/** Finds the edge of a lot that something looks at, in the lot's average plane. */
public final class OutlineProjection {
  /** A face edge in the plane. */
  private record Side(int index, Vec2 start, Vec2 end, boolean isBorder) {
    Vec2 normal() {
      return start.minus(end).turnedLeft().normalized();
    }

    double distanceTo(Vec2 point) {
      Vec2 along = end.minus(start);
      double share = along.length() == 0 ? 0 : point.minus(start).dot(along) / along.dot(along);
      return start.towards(end, Math.max(0, Math.min(1, share))).distanceTo(point);
    }
  }

  private final Rotation plane;
  private final List<Side> sides = new ArrayList<>();

  public OutlineProjection(Topology lot) {
    Mesh mesh = lot.mesh();
    Vec3 normal = mesh.faces().stream().map(mesh::areaVector).reduce(Vec3.ZERO, Vec3::plus);
    plane =
        Rotation.withZ(normal.length() > Tolerances.NO_LENGTH ? normal : Vec3.UNIT_Y, Vec3.UNIT_X);
    for (FaceEdge edge : lot.faceEdges()) {
      Vec2 start = project(mesh.position(edge.start()));
      Vec2 end = project(mesh.position(edge.end()));
      sides.add(new Side(edge.index(), start, end, lot.edgeOf(edge).isBorder()));
    }
  }

  private Vec2 project(Vec3 vector) {
    return new Vec2(vector.dot(plane.x()), vector.dot(plane.y()));
  }

  /** The outward normal of a face edge, in the plane as seen from above. */
  public Vec2 normalOf(int faceEdge) {
    return sides.get(faceEdge).normal();
  }

  /** The length of a face edge in the plane. */
  public double lengthOf(int faceEdge) {
    return sides.get(faceEdge).start.distanceTo(sides.get(faceEdge).end);
  }

  /**
   * The index of the face edge that most of the geometry meets when it is moved along its normal.
   * If it meets none, or looks out of the plane, that of the nearest one. Edges between two faces
   * count only for what lies on them.
   */
  public OptionalInt edgeFacedBy(List<Vec3> geometry, Vec3 normal) {
    if (geometry.isEmpty() || sides.isEmpty()) {
      return OptionalInt.empty();
    }
    List<Vec2> points = geometry.stream().map(this::project).toList();
    Vec2 middle = points.stream().reduce(Vec2.ZERO, Vec2::plus).times(1.0 / points.size());
    Vec2 direction = project(normal);
    Optional<Side> faced =
        direction.length() > Tolerances.NO_LENGTH
            ? mostCovered(points, middle, direction.normalized())
            : Optional.empty();
    return OptionalInt.of(faced.orElseGet(() -> nearest(middle)).index);
  }

  private Side nearest(Vec2 point) {
    return Collections.min(sides, Comparator.comparingDouble(side -> side.distanceTo(point)));
  }

  private Optional<Side> mostCovered(List<Vec2> points, Vec2 middle, Vec2 direction) {
    Vec2 across = direction.turnedLeft();
    double low =
        points.stream().mapToDouble(across::dot).min().orElseThrow() - Tolerances.NO_LENGTH;
    double high =
        points.stream().mapToDouble(across::dot).max().orElseThrow() + Tolerances.NO_LENGTH;
    List<Side> inView = new ArrayList<>();
    TreeSet<Double> stops = new TreeSet<>(List.of(low, high));
    for (Side side : sides) {
      // An edge that faces the same way runs towards the left.
      double from = Math.max(low, across.dot(side.start));
      double to = Math.min(high, across.dot(side.end));
      if (from < to) {
        inView.add(side);
        stops.add(from);
        stops.add(to);
      }
    }
    Map<Side, Double> coverage = new LinkedHashMap<>();
    for (double from : stops.headSet(high)) {
      double to = stops.higher(from);
      Vec2 origin = middle.plus(across.times((from + to) / 2 - across.dot(middle)));
      firstHit(inView, origin, direction)
          .ifPresent(side -> coverage.merge(side, to - from, Double::sum));
    }
    return coverage.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /** The nearest edge ahead, or if there is none the nearest behind. */
  private static Optional<Side> firstHit(List<Side> candidates, Vec2 origin, Vec2 direction) {
    Side best = null;
    double bestDistance = Double.NEGATIVE_INFINITY;
    for (Side side : candidates) {
      double startOffset = direction.cross(side.start.minus(origin));
      double endOffset = direction.cross(side.end.minus(origin));
      if (startOffset > 0 || endOffset <= 0) {
        continue;
      }
      Vec2 hit = side.start.towards(side.end, startOffset / (startOffset - endOffset));
      double distance = hit.minus(origin).dot(direction);
      boolean isAhead = distance > -Tolerances.CONTACT;
      boolean isBetter =
          bestDistance > -Tolerances.CONTACT
              ? isAhead && distance < bestDistance
              : distance > bestDistance;
      if (isBetter && (side.isBorder || Math.abs(distance) < Tolerances.CONTACT)) {
        best = side;
        bestDistance = distance;
      }
    }
    return Optional.ofNullable(best);
  }
}
