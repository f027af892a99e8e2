package org.cga.cli.internal.lots;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.scene.district.SiteLayers;
import picocli.CommandLine.Option;

/** The flags that lay rasters under the initial shapes. */
public final class RasterFlags {
  @Option(
      names = "--terrain",
      paramLabel = "RASTER",
      description =
          "Lay the shapes on the heights of a GeoTIFF, an .asc grid or an image. FILE:LOW:HIGH says what black and white stand for, and FILE:ft or FILE:m the unit of a grid's heights.")
  private Optional<String> terrain = Optional.empty();

  @Option(
      names = "--raster",
      paramLabel = "ATTR=RASTER",
      description =
          "Feed an attribute from a raster, given as for --terrain, at the middle of each shape. Repeatable.")
  private Map<String, String> rasters = new LinkedHashMap<>();

  public SiteLayers layers(Optional<Path> streets) {
    Map<String, SiteLayers.RasterLayer> layers = new LinkedHashMap<>();
    rasters.forEach((attribute, text) -> layers.put(attribute, parse(text)));
    return new SiteLayers(streets, terrain.map(RasterFlags::parse), layers);
  }

  private static SiteLayers.RasterLayer parse(String text) {
    return SiteLayers.RasterLayer.parse(text, Path.of(""));
  }
}
