package org.cga.runtime.geometry.contact;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Vec3;

/** A solid box that reaches from a frame's origin along its axes. Sizes may be zero or negative. */
public record OrientedBox(Frame frame, Vec3 size) {
  public Bounds bounds() {
    List<Vec3> corners = new ArrayList<>();
    for (Vec3 start : edgeStarts(Axis.X)) {
      corners.add(frame.toOuter(start));
      corners.add(frame.toOuter(start.with(Axis.X, size.x())));
    }
    return Bounds.of(corners);
  }

  /** Zero if they meet. Of two boxes' nearest points, one always lies on an edge. */
  public double distanceTo(OrientedBox other) {
    return Math.min(distanceOfEdgesTo(other), other.distanceOfEdgesTo(this));
  }

  /** The four corners, in the frame, from which an edge runs along the axis. */
  private List<Vec3> edgeStarts(Axis axis) {
    Vec3 across = size.with(axis, 0);
    return List.of(
        Vec3.ZERO, across.with(axis.next(), 0), across.with(axis.next().next(), 0), across);
  }

  private double distanceOfEdgesTo(OrientedBox other) {
    Bounds box = Bounds.of(List.of(Vec3.ZERO, other.size));
    double least = Double.POSITIVE_INFINITY;
    for (Axis axis : Axis.values()) {
      for (Vec3 corner : edgeStarts(axis)) {
        Vec3 start = other.frame.toLocal(frame.toOuter(corner));
        Vec3 end = other.frame.toLocal(frame.toOuter(corner.with(axis, size.get(axis))));
        least = Math.min(least, distance(start, end.minus(start), box));
      }
    }
    return least;
  }

  /** Between the planes of the box's sides, the squared distance along a segment is a parabola. */
  private static double distance(Vec3 start, Vec3 way, Bounds box) {
    TreeSet<Double> stops = new TreeSet<>(List.of(0.0, 1.0));
    for (Axis axis : Axis.values()) {
      for (Vec3 side : List.of(box.min(), box.max())) {
        double share = (side.get(axis) - start.get(axis)) / way.get(axis);
        if (share > 0 && share < 1) {
          stops.add(share);
        }
      }
    }
    double least = Double.POSITIVE_INFINITY;
    for (double from : stops.headSet(1.0)) {
      double to = stops.higher(from);
      double middle = (from + to) / 2;
      Vec3 excess = excess(start.plus(way.times(middle)), box);
      Vec3 change =
          new Vec3(
              excess.x() == 0 ? 0 : way.x(),
              excess.y() == 0 ? 0 : way.y(),
              excess.z() == 0 ? 0 : way.z());
      double lowest =
          change.length() == 0 ? middle : middle - excess.dot(change) / change.dot(change);
      double share = Math.max(from, Math.min(to, lowest));
      least = Math.min(least, excess(start.plus(way.times(share)), box).length());
    }
    return least;
  }

  /** The way to a point from the nearest point of the box. */
  private static Vec3 excess(Vec3 point, Bounds box) {
    Vec3 nearest = point;
    for (Axis axis : Axis.values()) {
      nearest =
          nearest.with(
              axis, Math.max(box.min().get(axis), Math.min(box.max().get(axis), point.get(axis))));
    }
    return point.minus(nearest);
  }
}
