package org.cga.formats.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import org.cga.runtime.decode.Image;

/** Takes pixels out of AWT's images. */
public final class Pixels {
  private Pixels() {}

  static Image of(BufferedImage picture) {
    ColorModel model = picture.getColorModel();
    int space = model.getColorSpace().getType();
    boolean plainSamples =
        model instanceof ComponentColorModel
            && !model.isAlphaPremultiplied()
            && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB)
            && (model.getTransferType() == DataBuffer.TYPE_BYTE
                || model.getTransferType() == DataBuffer.TYPE_USHORT);
    if (plainSamples) {
      return fromSamples(picture.getRaster(), model);
    }
    return Image.painted(picture.getWidth(), picture.getHeight(), picture::getRGB);
  }

  /** The samples as they are stored. AWT would take grey as linear, and brighten it. */
  private static Image fromSamples(Raster raster, ColorModel model) {
    int bands = raster.getNumBands();
    int colors = model.getNumColorComponents();
    int brightest = (1 << model.getComponentSize(0)) - 1;
    int[] line = new int[raster.getWidth() * bands];
    return Image.painted(
        raster.getWidth(),
        raster.getHeight(),
        (column, row) -> {
          if (column == 0) {
            raster.getPixels(0, row, raster.getWidth(), 1, line);
          }
          int first = column * bands;
          int pixel = model.hasAlpha() ? line[first + colors] * 255 / brightest : 255;
          for (int channel = 0; channel < 3; channel++) {
            pixel = pixel << 8 | line[first + channel % colors] * 255 / brightest;
          }
          return pixel;
        });
  }
}
