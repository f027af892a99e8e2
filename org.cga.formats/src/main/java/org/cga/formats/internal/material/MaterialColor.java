package org.cga.formats.internal.material;

import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;

/** The four colours of a material. */
public enum MaterialColor {
  DIFFUSE(MaterialNumber.COLOR_R, MaterialNumber.COLOR_G, MaterialNumber.COLOR_B),
  AMBIENT(MaterialNumber.AMBIENT_R, MaterialNumber.AMBIENT_G, MaterialNumber.AMBIENT_B),
  SPECULAR(MaterialNumber.SPECULAR_R, MaterialNumber.SPECULAR_G, MaterialNumber.SPECULAR_B),
  EMISSIVE(MaterialNumber.EMISSIVE_R, MaterialNumber.EMISSIVE_G, MaterialNumber.EMISSIVE_B);

  private final MaterialNumber red;
  private final MaterialNumber green;
  private final MaterialNumber blue;

  MaterialColor(MaterialNumber red, MaterialNumber green, MaterialNumber blue) {
    this.red = red;
    this.green = green;
    this.blue = blue;
  }

  /** Red, green and blue in sRGB, each from 0 to 1. */
  public Vec3 of(Material material) {
    return new Vec3(
        Shading.share(material, red),
        Shading.share(material, green),
        Shading.share(material, blue));
  }

  /** Red, green and blue in proportion to the light, as glTF and USD hold them. */
  public Vec3 linearOf(Material material) {
    Vec3 color = of(material);
    return new Vec3(toLinear(color.x()), toLinear(color.y()), toLinear(color.z()));
  }

  public Material set(Material material, Vec3 srgb) {
    return material.with(red, srgb.x()).with(green, srgb.y()).with(blue, srgb.z());
  }

  public Material setLinear(Material material, Vec3 linear) {
    return set(material, new Vec3(toSrgb(linear.x()), toSrgb(linear.y()), toSrgb(linear.z())));
  }

  private static double toLinear(double srgb) {
    if (srgb >= 1) {
      return 1;
    }
    return srgb <= 0.04045 ? srgb / 12.92 : StrictMath.pow((srgb + 0.055) / 1.055, 2.4);
  }

  private static double toSrgb(double linear) {
    if (linear >= 1) {
      return 1;
    }
    return linear <= 0.0031308 ? linear * 12.92 : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055;
  }
}
