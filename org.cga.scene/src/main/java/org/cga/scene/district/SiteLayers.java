package org.cga.scene.district;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.formats.gis.crs.Units;
import org.cga.formats.raster.Raster;
import org.cga.formats.raster.RasterFiles;
import org.cga.formats.raster.Terrain;

/**
 * Maps that lie under initial shapes, wherever those come from.
 *
 * @param streets centre lines, which give the shapes their street edges
 * @param terrain the height of the ground
 * @param rasters for an attribute, the raster that gives its value at the middle of each shape
 */
public record SiteLayers(
    Optional<Path> streets, Optional<RasterLayer> terrain, Map<String, RasterLayer> rasters) {
  public static final SiteLayers NONE =
      new SiteLayers(Optional.empty(), Optional.empty(), Map.of());

  /** The values that black and white stand for, or the least and greatest cell of a grid. */
  public record Range(double low, double high) {}

  /**
   * An image or a grid. Without a range, a grid's cells are as its file means them and white is 1.
   *
   * @param unit that of its values, in place of the one that the file names
   */
  public record RasterLayer(Path path, Optional<Range> range, Optional<String> unit) {
    private static final Pattern PARTS =
        Pattern.compile("(?s)(.*?)(?::(-?\\d*\\.?\\d+):(-?\\d*\\.?\\d+)|:(m|cm|mm|ft|us-ft))?");

    public RasterLayer {
      path = path.toAbsolutePath().normalize();
    }

    /**
     * From {@code FILE}, {@code FILE:LOW:HIGH} or {@code FILE:UNIT}; a relative path starts at the
     * folder.
     */
    public static RasterLayer parse(String text, Path folder) {
      Matcher parts = PARTS.matcher(text);
      if (!parts.matches()) {
        throw new IllegalStateException("any text can be a path");
      }
      return new RasterLayer(
          folder.resolve(parts.group(1)),
          Optional.ofNullable(parts.group(2))
              .map(low -> new Range(Double.parseDouble(low), Double.parseDouble(parts.group(3)))),
          Optional.ofNullable(parts.group(4)));
    }

    /** The values as they are meant. */
    Raster read(Consumer<String> warnings) throws IOException {
      return meant(RasterFiles.read(path, warnings));
    }

    /** The same for heights, among which some numbers mark gaps. */
    Raster readHeights(Consumer<String> warnings) throws IOException {
      return meant(Terrain.withoutMarks(RasterFiles.read(path, warnings)));
    }

    private Raster meant(Raster raster) {
      return range
          .map(it -> raster.stretched(it.low(), it.high()))
          .or(() -> unit.map(name -> raster.inUnit(Units.metresIn(name).orElseThrow())))
          .orElse(raster);
    }
  }

  public SiteLayers {
    streets = streets.map(path -> path.toAbsolutePath().normalize());
    rasters = Collections.unmodifiableMap(new TreeMap<>(rasters));
  }

  /** These layers, and those of the others that they do not replace. */
  public SiteLayers over(SiteLayers others) {
    Map<String, RasterLayer> all = new HashMap<>(others.rasters);
    all.putAll(rasters);
    return new SiteLayers(streets.or(others::streets), terrain.or(others::terrain), all);
  }
}
