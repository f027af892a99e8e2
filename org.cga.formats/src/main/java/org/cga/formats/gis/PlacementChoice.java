package org.cga.formats.gis;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;

/**
 * Settles which coordinate system a file is in, and in which one its shapes are built. A file that
 * leaves its system in doubt is refused.
 */
final class PlacementChoice {
  /** Lots and streets are narrower than this in degrees, and wider in metres or feet. */
  private static final double WIDEST_IN_DEGREES = 1;

  /** No lot or street is as narrow in metres or feet. */
  private static final double NARROWEST_IN_LENGTHS = 0.01;

  private static final String WAY_OUT =
      "; name its system with --source-crs: a code such as EPSG:2263, EPSG:4326 for longitude and latitude, or 'local' for plain metres";

  private final Optional<CoordinateSystem> wanted;
  private final Optional<CoordinateSystem> stated;
  private final Survey survey;
  private final Consumer<String> warnings;

  PlacementChoice(Options options, Survey survey, Consumer<String> warnings) {
    Optional<CoordinateSystem> asked = systemIn(options, MapDecoder.CRS);
    // Nothing can be built in degrees, so such a system can only be meant as the file's.
    this.wanted = asked.filter(system -> !system.isGeographic());
    this.stated =
        systemIn(options, MapDecoder.SOURCE_CRS)
            .or(() -> asked.filter(CoordinateSystem::isGeographic));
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
  Optional<MapTransform> choose(Layer layer, Resource file) throws IOException {
    if (survey.middle().isEmpty()) {
      return Optional.empty();
    }
    Optional<CoordinateSystem> own = stated.isPresent() ? stated : ownSystem(layer, file);
    CoordinateSystem source = own.or(() -> wanted).orElseGet(CoordinateSystem::local);
    if (isPlainMetres(source) && wanted.filter(it -> !it.isLocal()).isEmpty()) {
      return Optional.empty();
    }
    source
        .lack()
        .filter(lack -> !source.isLocal())
        .ifPresent(lack -> warnings.accept(lack + ", so its shapes have no longitudes"));
    Vec2 middle = survey.middle().get();
    String hint =
        stated.isPresent() && source.isGeographic()
            ? "; --option crs=CRS converts a map that is written"
            : "";
    MapTransform natural =
        MapTransform.around(source, middle)
            .orElseThrow(() -> new FormatException(file, outside(source) + WAY_OUT + hint));
    if (own.isEmpty() || wanted.isEmpty() || wanted.get().isLocal()) {
      return Optional.of(natural);
    }
    return Optional.of(inWantedSystem(source, wanted.get(), middle, file));
  }

  private static String outside(CoordinateSystem source) {
    return source.isGeographic()
        ? "its coordinates are no longitudes and latitudes, as " + source + " has them"
        : "its coordinates lie outside " + source;
  }

  private static MapTransform inWantedSystem(
      CoordinateSystem source, CoordinateSystem map, Vec2 middle, Resource file)
      throws FormatException {
    MapTransform placement = new MapTransform(source, map);
    Optional<String> obstacle =
        source
            .obstacleTo(map)
            .or(
                () ->
                    placement
                        .distortionAt(placement.toWorld(new Vec3(middle.x(), middle.y(), 0)))
                        .map(it -> it + " where the features lie"));
    if (obstacle.isPresent()) {
      throw new FormatException(
          file,
          "it cannot be built in "
              + map
              + ": "
              + obstacle.get()
              + "; leave --crs out or choose a system for that region (--option crs=CRS converts a map that is written)");
    }
    return placement;
  }

  /** Empty if the coordinates are in the wanted system or, without one, plain metres. */
  private Optional<CoordinateSystem> ownSystem(Layer layer, Resource file) throws IOException {
    Optional<CoordinateSystem> named = layer.coordinateSystem();
    Optional<String> problem = named.flatMap(CoordinateSystem::problem);
    if (problem.isPresent()) {
      throw new FormatException(
          file, "its coordinate system cannot be used: " + problem.get() + WAY_OUT);
    }
    if (layer.isPlaceless() || named.filter(PlacementChoice::isPlainMetres).isPresent()) {
      return Optional.empty();
    }
    if (named.isEmpty()) {
      return impliedSystem(layer, file);
    }
    if (!named.get().isGeographic()
        && survey.fitsGlobe()
        && survey.width() > 0
        && survey.width() < NARROWEST_IN_LENGTHS) {
      throw new FormatException(
          file, "it names " + named.get() + ", but its coordinates look like degrees" + WAY_OUT);
    }
    return named;
  }

  private Optional<CoordinateSystem> impliedSystem(Layer layer, Resource file)
      throws FormatException {
    boolean mayBeDegrees = survey.fitsGlobe() && survey.width() < WIDEST_IN_DEGREES;
    if (mayBeDegrees && layer.impliesDegrees()) {
      return Optional.of(CoordinateSystem.wgs84());
    }
    if (wanted.isPresent() && !mayBeDegrees) {
      return Optional.empty();
    }
    if (!layer.impliesDegrees()) {
      throw new FormatException(
          file, "it names no coordinate system, so its unit is not known" + WAY_OUT);
    }
    // On the globe, 0, 0 is open sea; a plan that was typed by hand starts there.
    if (survey.touchesOrigin()) {
      warnings.accept(
          "it names no coordinate system and is drawn from 0, 0, so its coordinates are taken as metres; say so with \"crs\": null");
      return Optional.empty();
    }
    throw new FormatException(
        file,
        "it names no coordinate system, which in GeoJSON means longitude and latitude, but "
            + (survey.fitsGlobe()
                ? "then its features would be over 100 km wide"
                : "its coordinates are none")
            + WAY_OUT);
  }

  private static boolean isPlainMetres(CoordinateSystem system) {
    return system.isLocal() && system.metresPerUnit() == 1 && system.heightUnit().orElse(1) == 1;
  }
}
