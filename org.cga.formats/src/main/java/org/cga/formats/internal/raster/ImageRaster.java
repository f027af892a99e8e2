package org.cga.formats.internal.raster;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFImageReadParam;
import org.cga.formats.internal.gis.crs.CoordinateSystem;
import org.cga.formats.internal.image.ImageIoDecoder;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads an image as a raster. A TIFF of one band holds measurements; any other is a picture. */
final class ImageRaster {
  private ImageRaster() {}

  /** What the files beside the image say wins over its own tags. */
  static Raster read(
      Resource file, Optional<AffineTransformation> worldFile, Optional<CoordinateSystem> system)
      throws IOException {
    try {
      return decode(file, worldFile, system);
    } catch (FormatException unreadable) {
      if (!file.extension().matches("(?i)tiff?")) {
        throw unreadable;
      }
      FormatException advised =
          new FormatException(
              unreadable.getMessage()
                  + " (BigTIFF, the floating-point predictor, ZSTD and LERC are not supported; gdal_translate writes a plain copy)");
      advised.initCause(unreadable);
      throw advised;
    }
  }

  private static Raster decode(
      Resource file, Optional<AffineTransformation> worldFile, Optional<CoordinateSystem> system)
      throws IOException {
    return ImageIoDecoder.read(
        file,
        false,
        reader -> {
          if ((long) reader.getWidth(0) * reader.getHeight(0) > Raster.MOST_CELLS) {
            throw new FormatException(
                file,
                "it has more than " + Raster.MOST_CELLS + " cells; cut out the part that you need");
          }
          ImageReadParam reading = reader.getDefaultReadParam();
          if (reading instanceof TIFFImageReadParam tiff) {
            tiff.setReadUnknownTags(true);
          }
          BufferedImage image = reader.read(0, reading);
          Optional<GeoTiffTags> tags =
              reading instanceof TIFFImageReadParam
                  ? Optional.of(tagsOf(reader))
                  : Optional.empty();
          Optional<Raster.Location> location =
              worldFile
                  .or(() -> tags.flatMap(GeoTiffTags::cellsToMap))
                  .map(
                      cellsToMap ->
                          new Raster.Location(
                              cellsToMap, system.or(() -> tags.flatMap(GeoTiffTags::system))));
          boolean isPicture = tags.isEmpty() || image.getRaster().getNumBands() > 1;
          float[] cells = isPicture ? brightnessOf(image) : samplesOf(image, tags.get().noData());
          return new Raster(image.getWidth(), cells, isPicture, location);
        });
  }

  private static GeoTiffTags tagsOf(ImageReader reader) throws IOException {
    return new GeoTiffTags(TIFFDirectory.createFromMetadata(reader.getImageMetadata(0)));
  }

  private static float[] samplesOf(BufferedImage image, float noData) {
    int width = image.getWidth();
    int height = image.getHeight();
    float[] cells = image.getRaster().getSamples(0, 0, width, height, 0, new float[width * height]);
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = cells[cell] == noData || !Float.isFinite(cells[cell]) ? Float.NaN : cells[cell];
    }
    return cells;
  }

  /** The mean of the colours as they are stored, in all their bits. Clear pixels have no data. */
  private static float[] brightnessOf(BufferedImage image) {
    ColorModel colours = image.getColorModel();
    int count = colours.getNumColorComponents();
    float[] cells = new float[image.getWidth() * image.getHeight()];
    for (int cell = 0; cell < cells.length; cell++) {
      Object pixel =
          image.getRaster().getDataElements(cell % image.getWidth(), cell / image.getWidth(), null);
      double sum = 0;
      if (colours instanceof IndexColorModel) {
        sum = (colours.getRed(pixel) + colours.getGreen(pixel) + colours.getBlue(pixel)) / 255.0;
      } else {
        float[] components = colours.getNormalizedComponents(pixel, null, 0);
        sum = IntStream.range(0, count).mapToDouble(colour -> components[colour]).sum();
      }
      cells[cell] = colours.getAlpha(pixel) == 0 ? Float.NaN : (float) (sum / count);
    }
    return cells;
  }
}
