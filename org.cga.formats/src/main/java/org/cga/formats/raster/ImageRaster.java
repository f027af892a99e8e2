package org.cga.formats.raster;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.formats.image.ImageIoDecoder;
import org.cga.runtime.resource.Resource;

/** Reads the cells of an image through ImageIO. */
final class ImageRaster {
  private ImageRaster() {}

  /** Its brightness if it is a picture, and else its first band. Clear pixels are gaps. */
  static Cells read(Resource file, boolean isPicture, Optional<Double> noData) throws IOException {
    return ImageIoDecoder.read(
        file,
        true,
        reader -> {
          Cells cells = new Cells(file, reader.getWidth(0), reader.getHeight(0));
          BufferedImage image = reader.read(0);
          ColorModel colours = image.getColorModel();
          int bands = colours instanceof IndexColorModel ? 1 : colours.getNumColorComponents();
          double gap = noData.orElse(Double.NaN);
          for (int cell = 0; cell < cells.size(); cell++) {
            int x = cell % image.getWidth();
            int y = cell / image.getWidth();
            Object pixel = image.getRaster().getDataElements(x, y, null);
            cells.set(
                cell,
                isPicture ? brightnessOf(pixel, colours) : image.getRaster().getSample(x, y, 0));
            boolean isGap =
                noData.isPresent()
                    && IntStream.range(0, bands)
                        .allMatch(band -> image.getRaster().getSample(x, y, band) == gap);
            cells.mask(cell, isGap ? 0 : colours.getAlpha(pixel));
          }
          return cells;
        });
  }

  /** The mean of the colours as they are stored, in all their bits, from 0 to 1. */
  private static double brightnessOf(Object pixel, ColorModel colours) {
    if (colours instanceof IndexColorModel) {
      return (colours.getRed(pixel) + colours.getGreen(pixel) + colours.getBlue(pixel)) / 765.0;
    }
    float[] components = colours.getNormalizedComponents(pixel, null, 0);
    int count = colours.getNumColorComponents();
    return IntStream.range(0, count).mapToDouble(colour -> components[colour]).sum() / count;
  }
}
