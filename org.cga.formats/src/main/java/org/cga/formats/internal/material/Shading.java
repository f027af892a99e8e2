package org.cga.formats.internal.material;

import java.util.Optional;
import java.util.Set;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.TextureLayer;

/** A material in the terms of physically based rendering, whichever shader it names. */
public final class Shading {
  public static final String PBR_SHADER = "CityEnginePBRShader";

  private static final Set<TextureLayer> PBR_LAYERS =
      Set.of(
          TextureLayer.EMISSIVE,
          TextureLayer.OCCLUSION,
          TextureLayer.ROUGHNESS,
          TextureLayer.METALLIC);

  private Shading() {}

  /** A property that lies between 0 and 1, held to that range. */
  public static double share(Material material, MaterialNumber property) {
    return Math.max(0, Math.min(1, material.get(property)));
  }

  public static boolean isPhysical(Material material) {
    return material.get(MaterialText.SHADER).equals(PBR_SHADER);
  }

  /** Whether the material's shader and alpha mode show a layer. */
  public static boolean shows(Material material, TextureLayer layer) {
    if (layer == TextureLayer.OPACITY) {
      return !isOpaque(material);
    }
    return isPhysical(material) || !PBR_LAYERS.contains(layer);
  }

  private static boolean isOpaque(Material material) {
    return material.get(MaterialText.OPACITY_MODE).equals("opaque");
  }

  /** The opacity from which a mask is opaque, and below which it is clear; empty in other modes. */
  public static Optional<Double> cutoff(Material material) {
    return material.get(MaterialText.OPACITY_MODE).equals("mask")
        ? Optional.of(share(material, MaterialNumber.OPACITY_CUTOFF))
        : Optional.empty();
  }

  /** The opacity that the alpha mode leaves, where there is no opacity map. */
  public static double opacity(Material material) {
    double given = isOpaque(material) ? 1 : share(material, MaterialNumber.OPACITY);
    return cutoff(material).map(least -> given >= least ? 1.0 : 0.0).orElse(given);
  }

  /** The standard shader mirrors its surroundings as far as it is reflective and specular. */
  public static double metallic(Material material) {
    return isPhysical(material)
        ? share(material, MaterialNumber.METALLIC)
        : share(material, MaterialNumber.REFLECTIVITY) * gloss(material);
  }

  /** For the standard shader, the roughness whose highlight is as wide as that of its shininess. */
  public static double roughness(Material material) {
    if (isPhysical(material)) {
      return share(material, MaterialNumber.ROUGHNESS);
    }
    double shininess = Math.max(0, material.get(MaterialNumber.SHININESS));
    double ofHighlight = Math.sqrt(Math.sqrt(2 / (shininess + 2)));
    return 1 - gloss(material) * (1 - ofHighlight * (1 - metallic(material)));
  }

  public static Vec3 linearEmission(Material material) {
    return isPhysical(material) ? MaterialColor.EMISSIVE.linearOf(material) : Vec3.ZERO;
  }

  private static double gloss(Material material) {
    Vec3 specular = MaterialColor.SPECULAR.of(material);
    return Math.max(specular.x(), Math.max(specular.y(), specular.z()));
  }

  /**
   * Some tools write a black diffuse colour where a texture takes its place. CGA multiplies the
   * two, so the colour becomes white.
   */
  public static Material withTextureVisible(Material material) {
    boolean hidden =
        material.isSet(TextureLayer.COLOR) && MaterialColor.DIFFUSE.of(material).length() == 0;
    return hidden ? material.withColor(1, 1, 1) : material;
  }
}
