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

  private FbxMaterials() {}

  static Optional<TextureLayer> layerFedBy(String property) {
    if (property.equals("TransparencyFactor")) {
      return Optional.of(TextureLayer.OPACITY);
    }
    return LAYERS.keySet().stream().filter(layer -> LAYERS.get(layer).equals(property)).findFirst();
  }
}
