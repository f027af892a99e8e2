package org.cga.formats.internal.gis;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.internal.gis.crs.CoordinateSystem;
import org.cga.formats.internal.gis.crs.Placement;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.resource.Resource;

/** Settles which coordinate system a file is in, and in which one its shapes are built. */
final class PlacementChoice {
  private final Optional<CoordinateSystem> wanted;
  private final Optional<CoordinateSystem> stated;
  private final Survey survey;
  private final Consumer<String> warnings;

  PlacementChoice(Options options, Survey survey, Consumer<String> warnings) {
    this.wanted = systemIn(options, MapDecoder.CRS);
    this.stated = systemIn(options, MapDecoder.SOURCE_CRS);
    this.survey = survey;
    this.warnings = warnings;
  }

  private static Optional<CoordinateSystem> systemIn(Options options, Option option) {
    Optional<CoordinateSystem> system =
        Optional.of(options.text(option)).filter(text -> !text.isEmpty()).map(CoordinateSystem::of);
    Optional<String> problem = system.flatMap(CoordinateSystem::problem);
    if (problem.isPresent()) {
      throw new IllegalArgumentException(
          "the option '" + option.key() + "' names no usable coordinate system: " + problem.get());
    }
    return system;
  }

  /** Empty if the coordinates are plain metres with no place on earth. */
  Optional<Placement> choose(Layer layer, Resource file) throws IOException {
    if (survey.middle().isEmpty()) {
      return Optional.empty();
    }
    // Nothing can be built in degrees, so such a system can only be meant as the file's.
    Optional<CoordinateSystem> overriding =
        stated.or(() -> wanted.filter(CoordinateSystem::isGeographic));
    Optional<CoordinateSystem> found = overriding.isPresent() ? overriding : sourceOf(layer);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    CoordinateSystem source = found.get();
    if (source.isGeographic() && !survey.fitsGlobe()) {
      throw new FormatException(
          file,
          "its coordinates are no longitudes and latitudes, as "
              + source
              + " has them; name their system with --source-crs");
    }
    CoordinateSystem map = wanted.filter(system -> !system.isGeographic()).orElse(source);
    if (map == source && !source.isFitToBuildIn()) {
      Vec2 middle =
          new Placement(source, source)
              .degreesOfSource(survey.middle().get())
              .orElseThrow(
                  () ->
                      new FormatException(
                          file,
                          "its coordinates lie outside "
                              + source
                              + "; name their system with --source-crs"));
      map = CoordinateSystem.utmAt(middle);
    }
    return Optional.of(new Placement(source, map));
  }

  private Optional<CoordinateSystem> sourceOf(Layer layer) throws IOException {
    Optional<CoordinateSystem> named = layer.coordinateSystem();
    if (named.isPresent() && named.get().problem().isEmpty()) {
      return named;
    }
    if (survey.fitsGlobe() && survey.isSmall()) {
      if (named.isPresent() || !layer.impliesDegrees()) {
        warnings.accept(
            doubt(named) + "; its coordinates are taken as longitude and latitude on WGS 84");
      }
      return Optional.of(CoordinateSystem.wgs84());
    }
    if (wanted.isEmpty() && !layer.isPlaceless()) {
      String reading =
          named.isPresent()
              ? "its coordinates are used as they are"
              : "its coordinates are taken as metres";
      warnings.accept(
          doubt(named) + "; " + reading + ", with no place on earth unless --source-crs names one");
    }
    return wanted.or(() -> named);
  }

  private static String doubt(Optional<CoordinateSystem> named) {
    return named
        .flatMap(CoordinateSystem::problem)
        .map(problem -> "its coordinate system cannot be used: " + problem)
        .orElse("it names no coordinate system");
  }
}
