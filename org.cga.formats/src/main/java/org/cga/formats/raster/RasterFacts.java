package org.cga.formats.raster;

import java.util.Optional;
import java.util.stream.Stream;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.runtime.text.NumberText;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * What a raster's header, or a file beside it, says about its cells.
 *
 * @param cellsToMap from columns and rows, counted from the upper left corner, to coordinates
 * @param unit that of the values, once they are scaled and offset
 */
record RasterFacts(
    Optional<AffineTransformation> cellsToMap,
    Optional<CoordinateSystem> system,
    Optional<Double> noData,
    Optional<Double> scale,
    Optional<Double> offset,
    Optional<String> unit) {
  static RasterFacts ofPlace(
      Optional<AffineTransformation> cellsToMap, Optional<CoordinateSystem> system) {
    return new RasterFacts(
        cellsToMap, system, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
  }

  /** These, and those of the others that they do not replace. */
  RasterFacts over(RasterFacts others) {
    return new RasterFacts(
        cellsToMap.or(others::cellsToMap),
        system.or(others::system),
        noData.or(others::noData),
        scale.or(others::scale),
        offset.or(others::offset),
        unit.or(others::unit));
  }

  /** ArcGIS writes the decimal comma of its user's language, and C writes words for gaps. */
  static Optional<Double> number(String word) {
    String text = word.strip();
    return NumberText.parse(text.replace(',', '.')).stream()
        .boxed()
        .findFirst()
        .or(
            () ->
                Stream.of(Double.NaN)
                    .filter(it -> text.matches("(?i)[-+]?(nan|inf(inity)?|null|1\\.#\\w+)"))
                    .findFirst());
  }
}
