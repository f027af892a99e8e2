package org.cga.runtime.geometry.rectangle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.geometry.planar.Trapezoid;

/**
 * The rectangles that have their bottom in one trapezoid and their top in another, or in the same.
 *
 * <p>Such a rectangle is given by a point of the unit square: x says how high up in the first
 * trapezoid its bottom lies, and y how high up in the last its top lies. Its height is linear in
 * that point, and so is each of the three limits on its left and on its right. A product of two
 * linear functions has no peak, so the largest rectangle lies on a line: an edge of the square, or
 * one on which two limits agree. Along a line, the area is a parabola between any two crossings.
 *
 * @param left the limit that all between the first and the last trapezoid sets on the left
 */
record Corridor(Trapezoid first, Trapezoid last, double left, double right) {
  private record Linear(double constant, Vec2 slope) {
    static Linear fixed(double value) {
      return new Linear(value, Vec2.ZERO);
    }

    static Linear inX(double atZero, double atOne) {
      return new Linear(atZero, new Vec2(atOne - atZero, 0));
    }

    static Linear inY(double atZero, double atOne) {
      return new Linear(atZero, new Vec2(0, atOne - atZero));
    }

    double at(Vec2 point) {
      return constant + slope.dot(point);
    }

    Linear minus(Linear other) {
      return new Linear(constant - other.constant, slope.minus(other.slope));
    }

    /** How many steps from {@code start} this is zero; not finite if nowhere or everywhere. */
    double zeroAlong(Vec2 start, Vec2 step) {
      return -at(start) / slope.dot(step);
    }
  }

  /** No rectangle of the corridor is larger. */
  double areaBound() {
    return (right - left) * (last.top() - first.bottom());
  }

  /** The largest rectangle; of equal ones, the one whose centre is nearest to {@code target}. */
  Box largest(Vec2 target) {
    List<Linear> lefts = limits(first.left(), last.left(), left);
    List<Linear> rights = limits(first.right(), last.right(), right);
    Linear bottom = Linear.inX(first.bottom(), first.top());
    Linear top = Linear.inY(last.bottom(), last.top());
    List<Box> boxes = new ArrayList<>();
    for (Vec2 point : candidates(lefts, rights, top.minus(bottom))) {
      double boxLeft = Double.NEGATIVE_INFINITY;
      double boxRight = Double.POSITIVE_INFINITY;
      for (int limit = 0; limit < lefts.size(); limit++) {
        boxLeft = Math.max(boxLeft, lefts.get(limit).at(point));
        boxRight = Math.min(boxRight, rights.get(limit).at(point));
      }
      boxes.add(new Box(boxLeft, bottom.at(point), boxRight, top.at(point)));
    }
    return best(boxes, target);
  }

  private static List<Linear> limits(Trapezoid.Side below, Trapezoid.Side above, double between) {
    return List.of(
        Linear.inX(below.atBottom(), below.atTop()),
        Linear.inY(above.atBottom(), above.atTop()),
        Linear.fixed(between));
  }

  private static List<Vec2> candidates(List<Linear> lefts, List<Linear> rights, Linear height) {
    List<Linear> lines =
        new ArrayList<>(
            List.of(Linear.inX(0, 1), Linear.inX(1, 0), Linear.inY(0, 1), Linear.inY(1, 0)));
    List<Linear> widths = new ArrayList<>();
    for (int limit = 0; limit < lefts.size(); limit++) {
      int next = (limit + 1) % lefts.size();
      lines.add(lefts.get(limit).minus(lefts.get(next)));
      lines.add(rights.get(limit).minus(rights.get(next)));
      for (Linear right : rights) {
        widths.add(right.minus(lefts.get(limit)));
      }
    }
    List<Vec2> points = new ArrayList<>();
    for (Linear line : lines) {
      Vec2 across = line.slope.normalized();
      Vec2 start = across.times(line.zeroAlong(Vec2.ZERO, across));
      Vec2 step = across.turnedLeft();
      for (Linear other : lines) {
        addIfInSquare(start.plus(step.times(other.zeroAlong(start, step))), points);
      }
      for (Linear width : widths) {
        // A parabola peaks halfway between its zeros.
        double peak = (width.zeroAlong(start, step) + height.zeroAlong(start, step)) / 2;
        addIfInSquare(start.plus(step.times(peak)), points);
      }
    }
    return points;
  }

  private static void addIfInSquare(Vec2 point, List<Vec2> points) {
    Vec2 inSquare =
        new Vec2(Math.max(0, Math.min(1, point.x())), Math.max(0, Math.min(1, point.y())));
    if (inSquare.distanceTo(point) < Tolerances.SNAP_SHARE) {
      points.add(inSquare);
    }
  }

  /** Between two rectangles that are both largest lie others as large: one can slide. */
  private static Box best(List<Box> boxes, Vec2 target) {
    Box largest = Collections.max(boxes, Comparator.comparingDouble(Box::area));
    List<Box> equals =
        boxes.stream()
            .filter(box -> box.area() >= largest.area() * (1 - Tolerances.CLOSE_TIE_SHARE))
            .toList();
    Box oneEnd = farthestFrom(largest, equals);
    Box otherEnd = farthestFrom(oneEnd, equals);
    Segment slide = new Segment(oneEnd.center(), otherEnd.center());
    boolean slides = slide.length() > Tolerances.SIMILAR_SHARE * Math.sqrt(largest.area());
    return slides ? oneEnd.towards(otherEnd, slide.shareNearest(target)) : largest;
  }

  private static Box farthestFrom(Box origin, List<Box> boxes) {
    return Collections.max(
        boxes, Comparator.comparingDouble(box -> box.center().distanceTo(origin.center())));
  }
}
