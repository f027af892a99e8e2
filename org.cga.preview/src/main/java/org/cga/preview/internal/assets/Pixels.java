package org.cga.preview.internal.assets;

import org.cga.runtime.decode.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;

/** Images as SWT takes them. */
final class Pixels {
  private static final PaletteData RGB = new PaletteData(0xff0000, 0xff00, 0xff);
  private static final int SQUARE = 8;

  private Pixels() {}

  /**
   * The image, shrunk if need be to fit a square, on a chequerboard where it lets that through.
   * Each pixel is the mean of those that it covers, so that fine patterns do not flicker.
   */
  static ImageData fitted(Image image, int side) {
    double scale = Math.min(1, (double) side / Math.max(image.width(), image.height()));
    int width = Math.max(1, (int) Math.round(image.width() * scale));
    int height = Math.max(1, (int) Math.round(image.height() * scale));
    ImageData fitted = new ImageData(width, height, 24, RGB);
    int[] line = new int[width];
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        line[column] =
            mean(
                image,
                part(column, image.width(), width),
                part(row, image.height(), height),
                part(column + 1, image.width(), width),
                part(row + 1, image.height(), height),
                (row / SQUARE + column / SQUARE) % 2 == 0 ? 0xcc : 0x99);
      }
      fitted.setPixels(0, row, width, line, 0);
    }
    return fitted;
  }

  private static int part(int index, int whole, int parts) {
    return (int) ((long) index * whole / parts);
  }

  private static int mean(Image image, int left, int top, int right, int bottom, int behind) {
    long red = 0;
    long green = 0;
    long blue = 0;
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        int pixel = image.pixel(column, row);
        int alpha = pixel >>> 24;
        int through = (255 - alpha) * behind;
        red += (pixel >> 16 & 0xff) * alpha + through;
        green += (pixel >> 8 & 0xff) * alpha + through;
        blue += (pixel & 0xff) * alpha + through;
      }
    }
    long weight = 255L * (right - left) * (bottom - top);
    return (int) ((red / weight) << 16 | (green / weight) << 8 | (blue / weight));
  }
}
