package org.cga.city.drawing;

import java.util.Locale;
import org.cga.runtime.geometry.Vec2;

/** A drawing or an edit makes no sense. The message is for the user, and names the place. */
public final class DrawingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String problem;
  private final double easting;
  private final double northing;

  DrawingException(String problem, Vec2 place) {
    super(String.format(Locale.ROOT, "%s (at %.1f, %.1f)", problem, place.x(), place.y()));
    this.problem = problem;
    easting = place.x();
    northing = place.y();
  }

  /** The message without the place. */
  public String problem() {
    return problem;
  }

  public Vec2 place() {
    return new Vec2(easting, northing);
  }
}
