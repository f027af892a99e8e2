package org.cga.formats.tiles;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.formats.internal.write.ModelOptions;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;

/** The options of 3D Tiles. */
final class TileOptions {
  static final Option HEIGHT_OFFSET =
      Option.number(
          "height-offset",
          "Metres to add to all heights, which count from the WGS 84 ellipsoid. For heights above the sea, give the geoid's height there.",
          0,
          new Option.Range(-10_000, 10_000, false));

  static final Option POSITION =
      Option.text(
          "position",
          "The longitude,latitude of the world's origin, for shapes that have no place on earth.",
          "");

  static final Option LEVEL =
      Option.number(
          "level",
          "The finest tiles span 360 degrees over 2 to this power: at 17, some 300 metres from south to north.",
          17,
          new Option.Range(10, 22, true));

  static final Option COMPRESSION =
      Option.flag("compression", "Compress the meshes with meshoptimizer.", true);

  static final List<Option> ALL =
      List.of(
          HEIGHT_OFFSET,
          POSITION,
          LEVEL,
          COMPRESSION,
          ModelOptions.INSTANCING,
          ModelOptions.TEXTURES);

  private TileOptions() {}

  /** A map that is true at the given position, with north along minus z. */
  static Optional<Georeference> position(Options options) throws FormatException {
    String text = options.text(POSITION).strip();
    if (text.isEmpty()) {
      return Optional.empty();
    }
    double[] degrees = ModelOptions.numbersIn(text);
    if (degrees.length != 2 || !(Math.abs(degrees[0]) <= 180 && Math.abs(degrees[1]) < 90)) {
      throw new FormatException(
          "the option position takes a longitude and a latitude in degrees, such as 24.94,60.17, not '"
              + text
              + "'");
    }
    CoordinateSystem map =
        CoordinateSystem.of(
            String.format(
                Locale.ROOT,
                "+proj=tmerc +lon_0=%.12f +lat_0=%.12f +k=1 +datum=WGS84 +units=m",
                degrees[0],
                degrees[1]));
    return Optional.of(new MapTransform(map, map));
  }
}
