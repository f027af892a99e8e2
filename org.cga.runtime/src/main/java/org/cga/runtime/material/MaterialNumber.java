package org.cga.runtime.material;

/** The numeric properties of a material. Colours are sRGB components from 0 to 1. */
public enum MaterialNumber {
  COLOR_R("color.r", 1),
  COLOR_G("color.g", 1),
  COLOR_B("color.b", 1),
  AMBIENT_R("ambient.r", 0),
  AMBIENT_G("ambient.g", 0),
  AMBIENT_B("ambient.b", 0),
  SPECULAR_R("specular.r", 0),
  SPECULAR_G("specular.g", 0),
  SPECULAR_B("specular.b", 0),
  EMISSIVE_R("emissive.r", 0),
  EMISSIVE_G("emissive.g", 0),
  EMISSIVE_B("emissive.b", 0),
  OPACITY("opacity", 1),
  OPACITY_CUTOFF("opacitymap.cutoff", 0.5),
  REFLECTIVITY("reflectivity", 0),
  SHININESS("shininess", 1),
  BUMP_VALUE("bumpValue", 1),
  METALLIC("metallic", 0),
  ROUGHNESS("roughness", 1),
  /** One for true, zero for false. */
  DOUBLE_SIDED("doubleSided", 1);

  private final String key;
  private final double defaultValue;

  MaterialNumber(String key, double defaultValue) {
    this.key = key;
    this.defaultValue = defaultValue;
  }

  /** The name in CGA, after {@code material.}. */
  public String key() {
    return key;
  }

  public double defaultValue() {
    return defaultValue;
  }
}
