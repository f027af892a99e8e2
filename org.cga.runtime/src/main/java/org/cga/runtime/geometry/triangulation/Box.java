package org.cga.runtime.geometry.triangulation;

import org.cga.runtime.geometry.Vec2;

/** A rectangle along the axes that grows round points. */
final class Box {
  double left;
  double right;
  double bottom;
  double top;

  Box() {
    clear();
  }

  void clear() {
    left = Double.POSITIVE_INFINITY;
    right = Double.NEGATIVE_INFINITY;
    bottom = Double.POSITIVE_INFINITY;
    top = Double.NEGATIVE_INFINITY;
  }

  /** Becomes the box round two others. */
  void shrinkTo(Box one, Box other) {
    left = Math.min(one.left, other.left);
    right = Math.max(one.right, other.right);
    bottom = Math.min(one.bottom, other.bottom);
    top = Math.max(one.top, other.top);
  }

  void cover(Vec2 point) {
    left = Math.min(left, point.x());
    right = Math.max(right, point.x());
    bottom = Math.min(bottom, point.y());
    top = Math.max(top, point.y());
  }

  /** The halves are those of the longer side. */
  boolean isInLowerHalf(Vec2 point) {
    return right - left >= top - bottom
        ? point.x() < (left + right) / 2
        : point.y() < (bottom + top) / 2;
  }

  boolean holds(Vec2 point, double margin) {
    return point.x() >= left - margin
        && point.x() <= right + margin
        && point.y() >= bottom - margin
        && point.y() <= top + margin;
  }

  double distanceTo(Vec2 point) {
    double across = Math.max(0, Math.max(left - point.x(), point.x() - right));
    double up = Math.max(0, Math.max(bottom - point.y(), point.y() - top));
    return Math.sqrt(across * across + up * up);
  }
}
