package org.cga.runtime.material;

/** The text properties of a material. */
public enum MaterialText {
  NAME("name", "CityEngineMaterial"),
  SHADER("shader", "CityEngineShader"),
  /** {@code blend}, {@code mask} or {@code opaque}. */
  OPACITY_MODE("opacitymap.mode", "blend");

  private final String key;
  private final String defaultValue;

  MaterialText(String key, String defaultValue) {
    this.key = key;
    this.defaultValue = defaultValue;
  }

  /** The name in CGA, after {@code material.}. */
  public String key() {
    return key;
  }

  public String defaultValue() {
    return defaultValue;
  }
}
