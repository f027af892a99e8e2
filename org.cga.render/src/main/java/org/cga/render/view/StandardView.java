package org.cga.render.view;

/**
 * The named directions of a camera. The front is the side of a lot's first edge, towards plus z.
 */
public enum StandardView {
  /** From the front right and above, in perspective. The others are parallel projections. */
  CORNER(32, 22),
  FRONT(0, 0),
  RIGHT(90, 0),
  BACK(180, 0),
  LEFT(270, 0),
  TOP(0, 90),
  BOTTOM(0, -90);

  private final double azimuth;
  private final double elevation;

  StandardView(double azimuth, double elevation) {
    this.azimuth = azimuth;
    this.elevation = elevation;
  }

  double azimuth() {
    return azimuth;
  }

  double elevation() {
    return elevation;
  }
}
