package org.cga.scene.district;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.city.plane.Shapes2d;
import org.cga.formats.gis.MapDecoder;
import org.cga.formats.raster.PlacedRaster;
import org.cga.formats.raster.Raster;
import org.cga.formats.raster.RasterFiles;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.decode.ShapeDecoder;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.resource.FolderWorkspace;
import org.locationtech.jts.geom.Geometry;

/** Reads the land that is not built on, from polygons or from a raster. */
final class ObstacleFile {
  /** Darker cells, and those of a mask that are 0, are obstacles. */
  private static final double FREE = 0.5;

  private ObstacleFile() {}

  /**
   * Polygons in eastings and northings. A raster that names no place is stretched over the bounds.
   */
  static Geometry read(
      Path path,
      Optional<Georeference> place,
      Optional<Bounds> bounds,
      ContentLoader loader,
      Consumer<String> warnings)
      throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new FormatException(path + ": there is no such file of obstacles");
    }
    if (loader.extensions().forFile(ShapeDecoder.class, path.toString()).isEmpty()) {
      return darkPartsOf(RasterFiles.read(path, warnings), place, bounds);
    }
    List<Geometry> polygons = new ArrayList<>();
    try (ShapeSource shapes =
        loader.shapes(FolderWorkspace.open(path), MapDecoder.optionsToMatch(place), warnings)) {
      for (InitialShape shape : shapes) {
        if (shape.failure().isPresent()) {
          throw new FormatException(
              path
                  + ": the obstacle '"
                  + shape.name()
                  + "' cannot be used: "
                  + shape.failure().get().message());
        }
        shape
            .geometry()
            .faces()
            .forEach(
                face -> polygons.addAll(Shapes2d.mended(Shapes2d.planOf(shape.geometry(), face))));
      }
    }
    return Shapes2d.union(polygons);
  }

  private static Geometry darkPartsOf(
      Raster cells, Optional<Georeference> place, Optional<Bounds> district) throws IOException {
    if (district.isEmpty() && cells.location().isEmpty()) {
      throw PlacedRaster.lacksPlace(cells);
    }
    PlacedRaster raster = new PlacedRaster(cells, place, district::orElseThrow);
    for (Bounds bounds : district.stream().toList()) {
      if (!raster.touches(
          List.of(
              bounds.min(),
              bounds.max(),
              bounds.min().with(Axis.X, bounds.max().x()),
              bounds.max().with(Axis.X, bounds.min().x())))) {
        throw raster.misses(bounds);
      }
    }
    return raster.below(FREE);
  }
}
