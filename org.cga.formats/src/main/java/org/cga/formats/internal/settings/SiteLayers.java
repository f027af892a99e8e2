package org.cga.formats.internal.settings;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

  /** An image or an ASCII grid. Without a range, a grid's cells are as stored and white is 1. */
  public record RasterLayer(Path path, Optional<Range> range) {
    private static final Pattern WITH_RANGE =
        Pattern.compile("(.+):(-?\\d*\\.?\\d+):(-?\\d*\\.?\\d+)");

    public RasterLayer {
      path = path.toAbsolutePath().normalize();
    }

    /** From {@code FILE} or {@code FILE:LOW:HIGH}; a relative path starts at the folder. */
    public static RasterLayer parse(String text, Path folder) {
      Matcher parts = WITH_RANGE.matcher(text);
      return parts.matches()
          ? new RasterLayer(
              folder.resolve(parts.group(1)),
              Optional.of(
                  new Range(
                      Double.parseDouble(parts.group(2)), Double.parseDouble(parts.group(3)))))
          : new RasterLayer(folder.resolve(text), Optional.empty());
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
