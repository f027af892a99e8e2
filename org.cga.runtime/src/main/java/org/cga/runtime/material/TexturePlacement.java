package org.cga.runtime.material;

/** The numbers that scale, shift and turn the texture of one layer. */
public enum TexturePlacement {
  SCALE_U("su", 1),
  SCALE_V("sv", 1),
  SHIFT_U("tu", 0),
  SHIFT_V("tv", 0),
  /** In degrees. */
  TURN("rw", 0);

  private final String key;
  private final double defaultValue;

  TexturePlacement(String key, double defaultValue) {
    this.key = key;
    this.defaultValue = defaultValue;
  }

  /** The name in CGA, after that of the layer. */
  public String key() {
    return key;
  }

  public double defaultValue() {
    return defaultValue;
  }
}
