package org.cga.runtime.internal.shape;

import java.util.List;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Vec3;

/** The trim planes of the last component split, and which kinds of them are switched on. */
public record Trimming(List<TrimPlane> planes, boolean horizontal, boolean vertical) {
  public static final Trimming INITIAL = new Trimming(List.of(), false, true);

  /**
   * A plane through the edge that two faces shared, in object coordinates. What lies on the side of
   * its normal is cut away.
   */
  public record TrimPlane(Plane plane, Vec3 edgeStart, Vec3 edgeEnd, boolean isHorizontal) {}

  public Trimming withPlanes(List<TrimPlane> newPlanes) {
    return new Trimming(newPlanes, horizontal, vertical);
  }

  public List<TrimPlane> activePlanes() {
    return planes.stream().filter(plane -> plane.isHorizontal ? horizontal : vertical).toList();
  }
}
