package org.cga.runtime.geometry.roof;

import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.GeometryException;

/** How steep a roof is. A negative angle or height makes it hang below its face. */
public sealed interface Pitch {
  /** The rise per unit of level distance, for a roof whose top lies {@code run} from its eaves. */
  double slope(double run);

  /** By the angle of the roof planes to the face. */
  record Angle(double degrees) implements Pitch {
    @Override
    public double slope(double run) {
      if (!(Math.abs(degrees) < 90)) {
        throw new GeometryException("a roof's angle must lie between -90 and 90 degrees");
      }
      return Angles.sine(degrees) / Angles.cosine(degrees);
    }
  }

  /** By the height of the roof's top above the face. */
  record Height(double height) implements Pitch {
    @Override
    public double slope(double run) {
      // A sliver has no run, and gets a flat roof.
      return run > 0 ? height / run : 0;
    }
  }
}
