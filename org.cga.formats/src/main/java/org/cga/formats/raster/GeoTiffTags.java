package org.cga.formats.raster;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.plugins.tiff.GeoTIFFTagSet;
import org.cga.formats.gis.crs.GeoKeys;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.xml.XmlElement;
import org.locationtech.jts.geom.util.AffineTransformation;

/** What the tags of a GeoTIFF, and those that GDAL adds, say about its place and its values. */
record GeoTiffTags(Resource file, TiffDirectory directory) {
  private static final int GDAL_METADATA = 42112;
  private static final int GDAL_NO_DATA = 42113;
  private static final int CAMERA_MODEL = 50844;
  private static final int NUMBERS_PER_KEY = 4;
  private static final int NUMBERS_PER_TIE = 6;

  /** The facts that are known already spare it a refusal. */
  RasterFacts facts(RasterFacts known) throws FormatException {
    GeoKeys keys = keys();
    Optional<AffineTransformation> cellsToMap = cellsToMap(keys.isPixelAPoint() ? -0.5 : 0);
    if (cellsToMap.or(known::cellsToMap).isEmpty()
        && (directory.numbers(GeoTIFFTagSet.TAG_MODEL_TIE_POINT).length > NUMBERS_PER_TIE
            || directory.numbers(CAMERA_MODEL).length > 0)) {
      throw new FormatException(
          file, "it is placed by control points or a camera; gdalwarp makes a map of it");
    }
    List<XmlElement> items = items();
    return new RasterFacts(
        cellsToMap,
        keys.system(),
        directory.text(GDAL_NO_DATA).flatMap(RasterFacts::number),
        item(items, "scale", 0).flatMap(RasterFacts::number).or(() -> heightScale(keys)),
        item(items, "offset", 0).flatMap(RasterFacts::number).or(() -> heightOffset(keys)),
        item(items, "unittype", 0));
  }

  private List<XmlElement> items() throws FormatException {
    Optional<String> metadata = directory.text(GDAL_METADATA).filter(it -> it.contains("role="));
    return metadata.isEmpty()
        ? List.of()
        : XmlElement.parse(file.displayName(), metadata.get().getBytes(UTF_8)).children();
  }

  /** Whether a band after the first says how opaque the cells are. */
  boolean isAlpha(int band) throws FormatException {
    double[] extras = directory.numbers(TIFF.TAG_EXTRA_SAMPLES);
    int extra = band - (directory.bands() - extras.length);
    return (extra >= 0 && extras[extra] != 0)
        || item(items(), "colorinterp", band).filter("alpha"::equalsIgnoreCase).isPresent();
  }

  private static Optional<String> item(List<XmlElement> items, String role, int band) {
    return items.stream()
        .filter(it -> it.attribute("role").equals(role) && it.attribute("sample").equals("" + band))
        .map(XmlElement::text)
        .findFirst();
  }

  /** With a vertical system, the third axis of the tie point scales the heights. */
  private Optional<Double> heightScale(GeoKeys keys) {
    double[] scale = directory.numbers(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE);
    return scale.length > 2 && scale[2] != 0 && keys.hasHeights()
        ? Optional.of(scale[2])
        : Optional.empty();
  }

  private Optional<Double> heightOffset(GeoKeys keys) {
    double[] tie = directory.numbers(GeoTIFFTagSet.TAG_MODEL_TIE_POINT);
    return heightScale(keys)
        .filter(scale -> tie.length >= NUMBERS_PER_TIE)
        .map(scale -> tie[5] - tie[2] * scale);
  }

  private Optional<AffineTransformation> cellsToMap(double shift) {
    double[] matrix = directory.numbers(GeoTIFFTagSet.TAG_MODEL_TRANSFORMATION);
    double[] scale = directory.numbers(GeoTIFFTagSet.TAG_MODEL_PIXEL_SCALE);
    double[] tie = directory.numbers(GeoTIFFTagSet.TAG_MODEL_TIE_POINT);
    AffineTransformation cellsToMap = AffineTransformation.translationInstance(shift, shift);
    if (scale.length >= 2 && scale[0] != 0 && scale[1] != 0 && tie.length >= NUMBERS_PER_TIE) {
      // Rows run south even where a writer has put a sign to their height, as GDAL takes it.
      return Optional.of(
          cellsToMap
              .translate(-tie[0], -tie[1])
              .scale(scale[0], -Math.abs(scale[1]))
              .translate(tie[3], tie[4]));
    }
    return matrix.length == 16
        ? Optional.of(
            cellsToMap.compose(
                new AffineTransformation(
                    matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7])))
        : Optional.empty();
  }

  /** An entry is a key, the tag that holds its values or 0, their count, and the first's index. */
  private GeoKeys keys() {
    double[] entries = directory.numbers(GeoTIFFTagSet.TAG_GEO_KEY_DIRECTORY);
    Map<Integer, List<Double>> values = new HashMap<>();
    for (int at = NUMBERS_PER_KEY; at + NUMBERS_PER_KEY <= entries.length; at += NUMBERS_PER_KEY) {
      int first = (int) entries[at + 3];
      int end = first + (int) entries[at + 2];
      double[] held = directory.numbers((int) entries[at + 1]);
      if (entries[at + 1] == 0) {
        values.put((int) entries[at], List.of(entries[at + 3]));
      } else if (first < end && end <= held.length) {
        values.put((int) entries[at], IntStream.range(first, end).mapToObj(i -> held[i]).toList());
      }
    }
    return new GeoKeys(values, directory.text(GeoTIFFTagSet.TAG_GEO_ASCII_PARAMS).orElse(""));
  }
}
