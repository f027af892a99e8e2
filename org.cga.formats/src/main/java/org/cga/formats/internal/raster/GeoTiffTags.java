package org.cga.formats.internal.raster;

import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import javax.imageio.plugins.tiff.TIFFDirectory;
import javax.imageio.plugins.tiff.TIFFField;
import org.cga.formats.internal.gis.crs.CoordinateSystem;
import org.cga.runtime.internal.text.NumberText;
import org.locationtech.jts.geom.util.AffineTransformation;

/** What the tags of a GeoTIFF say about its place and its empty cells. */
record GeoTiffTags(TIFFDirectory directory) {
  private static final int GDAL_NO_DATA = 42113;
  private static final int RASTER_TYPE_KEY = 1025;
  private static final int GEOGRAPHIC_KEY = 2048;
  private static final int PROJECTED_KEY = 3072;
  private static final int PIXEL_IS_POINT = 2;
  private static final int USER_DEFINED = 32767;
  private static final int NUMBERS_PER_KEY = 4;

  Optional<AffineTransformation> cellsToMap() {
    double[] matrix = numbers(GeoTIFFTagSet.TAG_MODEL_TRANSFORMATION);
    double[] scale = numbers(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE);
    double[] tie = numbers(GeoTIFFTagSet.TAG_MODEL_TIE_POINT);
    double shift = key(RASTER_TYPE_KEY).equals(Optional.of(PIXEL_IS_POINT)) ? -0.5 : 0;
    AffineTransformation cellsToMap = AffineTransformation.translationInstance(shift, shift);
    if (matrix.length == 16) {
      return Optional.of(
          cellsToMap.compose(
              new AffineTransformation(
                  matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7])));
    }
    if (scale.length < 2 || tie.length < 6) {
      return Optional.empty();
    }
    return Optional.of(
        cellsToMap
            .translate(-tie[0], -tie[1])
            .scale(scale[0], -scale[1])
            .translate(tie[3], tie[4]));
  }

  /** Only a system with an EPSG code is known. */
  Optional<CoordinateSystem> system() {
    return key(PROJECTED_KEY)
        .or(() -> key(GEOGRAPHIC_KEY))
        .filter(code -> code != USER_DEFINED)
        .map(code -> CoordinateSystem.of("EPSG:" + code));
  }

  float noData() {
    TIFFField field = directory.getTIFFField(GDAL_NO_DATA);
    return field == null
        ? Float.NaN
        : (float) NumberText.parse(field.getValueAsString(0).strip()).orElse(Double.NaN);
  }

  private Optional<Integer> key(int wanted) {
    double[] keys = numbers(GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY);
    for (int entry = NUMBERS_PER_KEY;
        entry + NUMBERS_PER_KEY <= keys.length;
        entry += NUMBERS_PER_KEY) {
      if (keys[entry] == wanted) {
        return Optional.of((int) keys[entry + NUMBERS_PER_KEY - 1]);
      }
    }
    return Optional.empty();
  }

  private double[] numbers(int tag) {
    TIFFField field = directory.getTIFFField(tag);
    return field == null
        ? new double[0]
        : IntStream.range(0, field.getCount()).mapToDouble(field::getAsDouble).toArray();
  }
}
