package org.cga.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cga.formats.gis.Feature;
import org.cga.formats.gis.FeatureShapes;
import org.cga.formats.gis.LayerNotes;
import org.cga.formats.gis.MapSample;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;

/**
 * How footprints become shapes.
 *
 * @param name that of their file, after which those without a name are called
 * @param crs the system that the file names, or an empty text
 */
record MapPlan(String name, String crs, Census census, JobFlags flags) implements Serializable {
  /** The system in which {@code cga generate} would build them all. Each call makes a new one. */
  MapTransform common(Consumer<String> warnings) throws IOException {
    return around(census.sample(), warnings)
        .filter(it -> MapTransform.mapOf(it).lack().isEmpty())
        .orElseThrow(
            () -> new FormatException(name + ": it has no footprints with a place on earth"));
  }

  /** The common system, unless that distorts the area and the user has not asked for it. */
  MapTransform fitting(MapTransform common, List<Feature> area) {
    List<Vec3> points =
        area.stream()
            .flatMap(it -> it.positions().stream())
            .map(it -> it.with(Axis.Z, 0))
            .filter(Vec3::isFinite)
            .toList();
    if (!flags.crs.isEmpty() || points.isEmpty()) {
      return common;
    }
    Bounds box = Bounds.of(points);
    boolean fits =
        Stream.of(
                box.min(),
                box.max(),
                box.min().with(Axis.X, box.max().x()),
                box.max().with(Axis.X, box.min().x()))
            .allMatch(corner -> common.distortionAt(common.toWorld(corner)).isEmpty());
    try {
      return fits ? common : around(area, warning -> {}).orElse(common);
    } catch (IOException nowhere) {
      // Each of its shapes then fails, and says why.
      return common;
    }
  }

  FeatureShapes shapes(Optional<MapTransform> placement, Consumer<String> warnings) {
    return new FeatureShapes(
        name, placement, census.hasPolygons(), LayerNotes.NONE, flags.mapOptions(), warnings);
  }

  private Optional<MapTransform> around(List<Feature> features, Consumer<String> warnings)
      throws IOException {
    Optional<CoordinateSystem> system =
        Optional.of(crs).filter(it -> !it.isEmpty()).map(CoordinateSystem::of);
    return MapSample.placement(name, features, system, flags.mapOptions(), warnings);
  }
}
