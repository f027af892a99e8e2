package org.cga.runtime.material;

import java.util.Optional;
import org.cga.runtime.resource.Resource;

/**
 * An image on a layer of a material.
 *
 * @param path the name by which a rule or an asset asked for it
 * @param image the image file; empty if there is none or it was not found
 */
public record Texture(String path, Optional<Resource> image) {
  public static final Texture NONE = new Texture("", Optional.empty());

  public static Texture of(Resource image) {
    return new Texture(image.path(), Optional.of(image));
  }
}
