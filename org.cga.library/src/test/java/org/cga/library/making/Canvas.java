package org.cga.library.making;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Random;

/** A texture being painted. Positions are in pixels from the top left, and colours 0xRRGGBB. */
public final class Canvas {
  private final BufferedImage image;
  private final Graphics2D pen;
  private final Random chance;

  /** An opaque canvas of one colour. */
  public Canvas(int width, int height, int color, Random chance) {
    this(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), chance);
    box(0, 0, width, height, color);
  }

  /** Paints on the given image. */
  public Canvas(BufferedImage image, Random chance) {
    this.image = image;
    this.chance = chance;
    pen = image.createGraphics();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  public BufferedImage image() {
    return image;
  }

  public Graphics2D pen() {
    return pen;
  }

  public Random chance() {
    return chance;
  }

  public Canvas box(double x, double y, double width, double height, int color) {
    return wash(x, y, width, height, color, 1);
  }

  /** Covers a box with a colour of an opacity from 0 to 1. */
  public Canvas wash(double x, double y, double width, double height, int color, double opacity) {
    pen.setColor(new Color((int) (opacity * 255) << 24 | color, true));
    pen.fill(new Rectangle2D.Double(x, y, width, height));
    return this;
  }

  /** Lays courses of bricks or tiles, each course shifted by half a brick. The result tiles. */
  public Canvas bond(int columns, int rows, double joint, int color, double variation) {
    double width = image.getWidth() / (double) columns;
    double height = image.getHeight() / (double) rows;
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int brick = varied(color, variation);
        double x = (column + row % 2 * 0.5) * width;
        box(x, row * height, width - joint, height - joint, brick);
        box(x - image.getWidth(), row * height, width - joint, height - joint, brick);
      }
    }
    return this;
  }

  /** Varies the brightness by up to {@code strength}, in so many patches across. It tiles. */
  public Canvas clouds(int across, double strength) {
    return streaks(across, Math.max(1, across * image.getHeight() / image.getWidth()), strength);
  }

  /** As {@link #clouds}, with patches that may be long. */
  public Canvas streaks(int across, int down, double strength) {
    double[] lattice = chance.doubles((long) across * down, -1, 1).toArray();
    for (int y = 0; y < image.getHeight(); y++) {
      double v = y * (double) down / image.getHeight();
      int upper = (int) v * across;
      int lower = ((int) v + 1) % down * across;
      for (int x = 0; x < image.getWidth(); x++) {
        double u = x * (double) across / image.getWidth();
        int left = (int) u;
        int right = (left + 1) % across;
        double noise =
            eased(
                eased(lattice[upper + left], lattice[upper + right], u % 1),
                eased(lattice[lower + left], lattice[lower + right], u % 1),
                v % 1);
        image.setRGB(x, y, shade(image.getRGB(x, y), 1 + strength * noise));
      }
    }
    return this;
  }

  /** Varies the brightness of each pixel. */
  public Canvas grain(double strength) {
    return clouds(image.getWidth(), strength);
  }

  /** The colour, brighter or darker by chance. */
  public int varied(int color, double variation) {
    return shade(color, 1 + variation * chance.nextDouble(-1, 1));
  }

  /** The colour with its brightness multiplied. Alpha stays. */
  public static int shade(int color, double factor) {
    int shaded = color & 0xff000000;
    for (int shift = 0; shift < 24; shift += 8) {
      shaded |= (int) Math.max(0, Math.min(255, (color >> shift & 255) * factor + 0.5)) << shift;
    }
    return shaded;
  }

  /** The colour that lies a share of the way from one to another. */
  public static int mix(int from, int to, double share) {
    return shade(from, 1 - share) + shade(to, share * 0.99);
  }

  private static double eased(double from, double to, double share) {
    return from + (to - from) * share * share * (3 - 2 * share);
  }
}
