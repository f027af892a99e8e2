package org.cga.formats.internal.write;

import java.io.IOException;
import java.util.Optional;
import org.cga.runtime.decode.Image;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;

/**
 * An image to be made from a material's maps, for a format that cannot combine them itself.
 *
 * @param color gives red, green and blue; without it they are white
 * @param tint the factors on those
 * @param cover gives the alpha; without it the image is opaque
 * @param isGrey whether the grey repeats the alpha, since readers of opacity maps take either
 */
record Retouch(Optional<Resource> color, Vec3 tint, Optional<Cover> cover, boolean isGrey) {
  /** An opacity map, the factor on it, and the value from which a mask is opaque. */
  record Cover(Resource map, double factor, Optional<Double> cutoff) {
    boolean isMapAlone() {
      return factor == 1 && cutoff.isEmpty();
    }

    int applyTo(int alpha) {
      double opacity = factor * alpha / 255;
      return cutoff
          .map(least -> opacity >= least ? 255 : 0)
          .orElse((int) Math.round(255 * opacity));
    }
  }

  Resource namesake() {
    return color.or(() -> cover.map(Cover::map)).orElseThrow();
  }

  Image paint(Textures textures) throws IOException {
    Image plain = textures.withOpacity(color, cover.map(Cover::map));
    return Image.painted(
        plain.width(), plain.height(), (column, row) -> apply(plain.pixel(column, row)));
  }

  private int apply(int pixel) {
    int alpha = cover.isPresent() ? cover.get().applyTo(pixel >>> 24) : 255;
    if (isGrey) {
      return alpha * 0x01010101;
    }
    return alpha << 24
        | tinted(pixel, 16, tint.x())
        | tinted(pixel, 8, tint.y())
        | tinted(pixel, 0, tint.z());
  }

  private static int tinted(int pixel, int shift, double factor) {
    return (int) Math.round((pixel >> shift & 0xff) * factor) << shift;
  }
}
