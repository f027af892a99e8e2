package org.cga.formats.image;

import java.util.function.IntBinaryOperator;
import org.cga.runtime.decode.Image;

/** Packs the channels of two textures into one. A smaller one is stretched to fit the other. */
public final class Channels {
  private static final int WHITE = 0xffffffff;

  /** The stand-in for a texture that is absent. */
  public static final Image BLANK = Image.painted(1, 1, (column, row) -> WHITE);

  private Channels() {}

  /** Colour, with as its alpha either the alpha or the brightness of an opacity map. */
  public static Image withOpacity(Image color, Image opacity, boolean byBrightness) {
    return combined(
        color,
        opacity,
        (rgb, cover) -> (rgb & 0xffffff) | (byBrightness ? brightness(cover) : cover >>> 24) << 24);
  }

  /** The green of a roughness map and the blue of a metallic map. */
  public static Image roughnessAndMetallic(Image roughness, Image metallic) {
    return combined(
        roughness, metallic, (rough, metal) -> 0xffff0000 | (rough & 0xff00) | (metal & 0xff));
  }

  /** By the weights of CCIR 601. */
  private static int brightness(int pixel) {
    return (299 * (pixel >> 16 & 0xff) + 587 * (pixel >> 8 & 0xff) + 114 * (pixel & 0xff)) / 1000;
  }

  private static Image combined(Image first, Image second, IntBinaryOperator mix) {
    Image larger = first.pixels().capacity() >= second.pixels().capacity() ? first : second;
    return Image.painted(
        larger.width(),
        larger.height(),
        (column, row) -> {
          double across = (column + 0.5) / larger.width();
          double down = (row + 0.5) / larger.height();
          return mix.applyAsInt(sample(first, across, down), sample(second, across, down));
        });
  }

  private static int sample(Image image, double across, double down) {
    return image.pixel((int) (across * image.width()), (int) (down * image.height()));
  }
}
