package org.cga.render.scene;

/** Colours as {@code 0xAARRGGBB} in sRGB. */
public final class Colors {
  static final int WHITE = 0xffffffff;

  /** Spreads consecutive hash codes far apart. */
  private static final int GOLDEN_RATIO = 0x9e3779b9;

  private Colors() {}

  static int of(double red, double green, double blue, double alpha) {
    return channel(alpha) << 24 | channel(red) << 16 | channel(green) << 8 | channel(blue);
  }

  private static int channel(double value) {
    return (int) Math.round(Math.max(0, Math.min(1, value)) * 255);
  }

  /** A colour that depends on the name alone, so that it stays while the rules are edited. */
  public static int ofRule(String symbol) {
    int mixed = symbol.hashCode() * GOLDEN_RATIO;
    double hue = (mixed >>> 16) / 65536.0;
    double depth = 0.35 + 0.1 * ((mixed >>> 8) & 3);
    double brightness = 0.98 - 0.07 * ((mixed >>> 12) & 3);
    return of(
        brightness * (1 - depth * distanceFrom(hue, 0)),
        brightness * (1 - depth * distanceFrom(hue, 1 / 3.0)),
        brightness * (1 - depth * distanceFrom(hue, 2 / 3.0)),
        1);
  }

  /** 0 within a sixth of the colour wheel from a primary, and 1 from a third on. */
  private static double distanceFrom(double hue, double primary) {
    double apart = Math.abs(Math.IEEEremainder(hue - primary, 1));
    return Math.max(0, Math.min(1, 6 * apart - 1));
  }
}
