package org.cga.runtime.geometry.uv;

import java.util.List;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;

/** The lowest and the highest coordinate along one texture direction. */
public record UvRange(double min, double max) {
  /** The range of the corners that have the set; from zero to zero if none has. */
  public static UvRange of(List<Face> faces, int set, UvAxis axis) {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (Face face : faces) {
      for (Corner corner : face.corners()) {
        if (corner.uvs().has(set)) {
          double value = axis.of(corner.uvs().get(set));
          min = Math.min(min, value);
          max = Math.max(max, value);
        }
      }
    }
    return min <= max ? new UvRange(min, max) : new UvRange(0, 0);
  }

  public double span() {
    return max - min;
  }
}
