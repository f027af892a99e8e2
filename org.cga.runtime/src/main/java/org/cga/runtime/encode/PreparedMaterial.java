package org.cga.runtime.encode;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.Resource;

/**
 * A material as it is shown. Equal-looking materials of one preparator have the same name.
 *
 * @param properties its numbers and texts
 * @param textures the textures that have both an image and coordinates, in the order of the layers
 */
public record PreparedMaterial(String name, Material properties, List<MappedTexture> textures) {
  /** An image and the UV set to read it by, in which its scale, shift and turn are included. */
  public record MappedTexture(TextureLayer layer, Resource image, int uvSet) {}

  public PreparedMaterial {
    textures = List.copyOf(textures);
  }

  public Optional<MappedTexture> texture(TextureLayer layer) {
    return textures.stream().filter(texture -> texture.layer == layer).findFirst();
  }
}
