package org.cga.runtime.shape;

import java.util.List;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Vec3;

/** The trim planes of the last component split, and which kinds of them are switched on. */
public record TrimPlanes(List<TrimPlane> planes, boolean horizontal, boolean vertical) {
  public static final TrimPlanes INITIAL = new TrimPlanes(List.of(), false, true);

  /**
   * A plane through an edge of a face, in object coordinates. What lies on the side of its normal
   * is cut away.
   *
   * @param cuts false at a free edge, whose plane only limits the reach of those at a notch
   */
  public record TrimPlane(Plane plane, Vec3 edgeStart, Vec3 edgeEnd, boolean cuts) {
    /** The sine of the angle up to which an edge is horizontal. */
    private static final double HORIZONTAL_EDGE = Angles.sine(40);

    private boolean isHorizontalFor(Frame pivot) {
      Vec3 edge = edgeEnd.minus(edgeStart);
      return Math.abs(edge.dot(pivot.rotation().y())) < HORIZONTAL_EDGE * edge.length();
    }
  }

  public TrimPlanes withPlanes(List<TrimPlane> newPlanes) {
    return new TrimPlanes(newPlanes, horizontal, vertical);
  }

  /** Whether a plane cuts a shape with this pivot, which decides what kind of plane it is. */
  public boolean isActive(TrimPlane plane, Frame pivot) {
    return plane.cuts && (plane.isHorizontalFor(pivot) ? horizontal : vertical);
  }
}
