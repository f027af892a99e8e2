package org.cga.runtime.material;

import java.util.Locale;

/** What a texture is used for. Each layer reads its own UV set, or set 0 where that is absent. */
public enum TextureLayer {
  COLOR(0),
  BUMP(1),
  DIRT(2),
  SPECULAR(3),
  OPACITY(4),
  NORMAL(5),
  EMISSIVE(6),
  OCCLUSION(7),
  ROUGHNESS(8),
  METALLIC(9);

  private final int uvSet;

  TextureLayer(int uvSet) {
    this.uvSet = uvSet;
  }

  public int uvSet() {
    return uvSet;
  }

  /** The name in CGA, after {@code material.}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT) + "map";
  }
}
