package org.cga.runtime.material;

import java.util.Optional;
import java.util.regex.Pattern;
import org.cga.runtime.resource.Resource;

/**
 * An image on a layer of a material.
 *
 * @param path the name by which a rule or an asset asked for it
 * @param image the image file; empty if there is none or it was not found
 */
public record Texture(String path, Optional<Resource> image) {
  public static final Texture NONE = new Texture("", Optional.empty());

  private static final Pattern REMOTE = Pattern.compile("(?i)(https?|ftp)://.+");

  /** Whether the path is a URL. Such an image is never fetched, but a format may name it. */
  public boolean isRemote() {
    return REMOTE.matcher(path).matches();
  }

  /** The image is slow to hash, and nearly always follows from the path. */
  @Override
  public int hashCode() {
    return path.hashCode();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Texture texture
        && path.equals(texture.path)
        && image.equals(texture.image);
  }

  public static Texture of(Resource image) {
    return new Texture(image.path(), Optional.of(image));
  }
}
