package org.cga.formats.internal.fbx;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.cga.formats.internal.material.MaterialColor;
import org.cga.runtime.material.TextureLayer;

/** What FBX calls the colours and texture layers of a material. */
final class FbxMaterials {
  static final Map<MaterialColor, String> COLORS =
      new EnumMap<>(
          Map.of(
              MaterialColor.DIFFUSE,
              "DiffuseColor",
              MaterialColor.AMBIENT,
              "AmbientColor",
              MaterialColor.SPECULAR,
              "SpecularColor",
              MaterialColor.EMISSIVE,
              "EmissiveColor"));

  static final Map<TextureLayer, String> LAYERS =
      Map.of(
          TextureLayer.COLOR,
          "DiffuseColor",
          TextureLayer.SPECULAR,
          "SpecularColor",
          TextureLayer.OPACITY,
          "TransparentColor",
          TextureLayer.NORMAL,
          "NormalMap",
          TextureLayer.EMISSIVE,
          "EmissiveColor",
          TextureLayer.BUMP,
          "Bump");

  /** The inputs of the materials of 3ds Max and Maya that stand for a layer. */
  private static final Map<String, TextureLayer> OTHER_INPUTS =
      Map.of(
          "TransparencyFactor",
          TextureLayer.OPACITY,
          "SpecularFactor",
          TextureLayer.SPECULAR,
          "3dsMax|Parameters|base_color_map",
          TextureLayer.COLOR,
          "3dsMax|main|base_color_map",
          TextureLayer.COLOR,
          "3dsMax|Parameters|cutout_map",
          TextureLayer.OPACITY,
          "3dsMax|main|opacity_map",
          TextureLayer.OPACITY,
          "3dsMax|main|norm_map",
          TextureLayer.NORMAL,
          "Maya|baseColor",
          TextureLayer.COLOR,
          "Maya|TEX_color_map",
          TextureLayer.COLOR,
          "Maya|TEX_normal_map",
          TextureLayer.NORMAL);

  private FbxMaterials() {}

  static Optional<TextureLayer> layerFedBy(String property) {
    if (OTHER_INPUTS.containsKey(property)) {
      return Optional.of(OTHER_INPUTS.get(property));
    }
    return LAYERS.keySet().stream().filter(layer -> LAYERS.get(layer).equals(property)).findFirst();
  }
}
