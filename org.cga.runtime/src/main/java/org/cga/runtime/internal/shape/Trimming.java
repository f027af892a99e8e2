package org.cga.runtime.internal.shape;

import java.util.List;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Vec3;

/** The trim planes of the last component split, and which kinds of them are switched on. */
public record Trimming(List<TrimPlane> planes, boolean horizontal, boolean vertical) {
  public static final Trimming INITIAL = new Trimming(List.of(), false, true);

  /**
   * A plane through the edge that two faces shared, in object coordinates. What lies on the side of
   * its normal is cut away.
   */
  public record TrimPlane(Plane plane, Vec3 edgeStart, Vec3 edgeEnd, boolean isHorizontal) {
    /** The sine of the angle up to which an edge is horizontal. */
    private static final double HORIZONTAL_EDGE = Angles.sine(40);

    /** The plane that is horizontal or not as its edge lies to the y axis of a pivot. */
    public static TrimPlane under(Frame pivot, Plane plane, Vec3 edgeStart, Vec3 edgeEnd) {
      double rise = edgeEnd.minus(edgeStart).normalized().dot(pivot.rotation().y());
      return new TrimPlane(plane, edgeStart, edgeEnd, Math.abs(rise) < HORIZONTAL_EDGE);
    }
  }

  public Trimming withPlanes(List<TrimPlane> newPlanes) {
    return new Trimming(newPlanes, horizontal, vertical);
  }

  /** The same planes, sorted anew into horizontal and vertical ones by another pivot. */
  public Trimming under(Frame pivot) {
    return withPlanes(
        planes.stream()
            .map(trim -> TrimPlane.under(pivot, trim.plane, trim.edgeStart, trim.edgeEnd))
            .toList());
  }

  public boolean isActive(TrimPlane plane) {
    return plane.isHorizontal ? horizontal : vertical;
  }
}
