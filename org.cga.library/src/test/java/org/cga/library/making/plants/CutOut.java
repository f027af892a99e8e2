package org.cga.library.making.plants;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Makes small files of images with a transparent ground. */
final class CutOut {
  private CutOut() {}

  /**
   * The image in its 255 commonest colours, each pixel clear or opaque. Clear pixels get the
   * commonest colour, since a viewer mixes them into the edges.
   */
  static BufferedImage of(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    Map<Integer, Integer> counts = new TreeMap<>();
    IntStream.of(pixels)
        .filter(CutOut::isOpaque)
        .forEach(pixel -> counts.merge(pixel & 0xf8f8f8 | 0xff040404, 1, Integer::sum));
    int[] common =
        counts.keySet().stream()
            .sorted(Comparator.comparing(color -> -counts.get(color)))
            .limit(255)
            .mapToInt(color -> color)
            .toArray();
    int[] palette =
        IntStream.concat(IntStream.of(common[0] & 0xffffff), IntStream.of(common)).toArray();
    IndexColorModel colors =
        new IndexColorModel(8, palette.length, palette, 0, true, -1, DataBuffer.TYPE_BYTE);
    BufferedImage small =
        new BufferedImage(width, image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, colors);
    int[] indices =
        IntStream.of(pixels)
            .map(pixel -> isOpaque(pixel) ? 1 + nearest(common, pixel) : 0)
            .toArray();
    small.getRaster().setPixels(0, 0, width, image.getHeight(), indices);
    return small;
  }

  private static boolean isOpaque(int pixel) {
    return pixel >>> 24 >= 100;
  }

  private static int nearest(int[] colors, int pixel) {
    int best = 0;
    for (int i = 1; i < colors.length; i++) {
      if (distance(colors[i], pixel) < distance(colors[best], pixel)) {
        best = i;
      }
    }
    return best;
  }

  private static int distance(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      sum += Math.abs((one >> shift & 255) - (other >> shift & 255));
    }
    return sum;
  }
}
