package org.cga.runtime.geometry;

/** Trigonometry in degrees: exact at quarter turns, and the same on every machine. */
public final class Angles {
  private Angles() {}

  public static double sine(double degrees) {
    double withinTurn = degrees % 360;
    return withinTurn % 180 == 0 ? 0 : StrictMath.sin(Math.toRadians(withinTurn));
  }

  public static double cosine(double degrees) {
    double withinTurn = degrees % 360;
    return Math.abs(withinTurn % 180) == 90 ? 0 : StrictMath.cos(Math.toRadians(withinTurn));
  }

  /** The angle of the direction (x, y), above -180 and at most 180. */
  public static double atan2(double y, double x) {
    // Adding zero turns a negative zero into a positive one.
    return Math.toDegrees(StrictMath.atan2(y + 0.0, x));
  }
}
