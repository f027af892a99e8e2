package org.cga.scene;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.formats.gis.MapDecoder;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.document.Layer;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.Source;

/**
 * Chooses the coordinate system that a scene is built in: the one that the scene or one of the
 * base's layers asks for, else the one that a drawing was made in, else that of the first layer
 * which has one; where all shapes are drawn, a backdrop or a terrain counts too. So it is the same
 * in all scenarios, and whichever layers are enabled.
 *
 * @param ownSystemOf gives that of a source which is opened by itself
 */
record SceneSystem(SceneDocument scene, Function<Source, Optional<String>> ownSystemOf) {
  /** Empty if a source is to be opened by itself, since it is the one that decides. */
  Optional<String> requiredOf(Source source) {
    Optional<String> asked = scene.options().crs().or(this::askedByALayer);
    if (asked.isPresent()) {
      return asked;
    }
    Optional<String> drawn = ofADrawing();
    if (drawn.isPresent() && !drawn.equals(firstAmong(sources()))) {
      return drawn;
    }
    // A layer that is only drawn has no place of its own, and takes that of any other.
    if (isBlank(source) && sources().allMatch(SceneSystem::isBlank)) {
      return firstAmong(grounds());
    }
    return firstAmong(sources().takeWhile(it -> isBlank(source) || !it.equals(unedited(source))));
  }

  private Stream<Source> grounds() {
    return scene.layers().stream()
        .map(Layer::source)
        .filter(it -> it instanceof Source.Backdrop || it instanceof Source.Terrain);
  }

  private Stream<Source> sources() {
    return scene.layers().stream()
        .map(layer -> unedited(layer.source()))
        .filter(Source::takesRules);
  }

  private Optional<String> firstAmong(Stream<Source> sources) {
    return sources.map(ownSystemOf).flatMap(Optional::stream).findFirst();
  }

  private Optional<String> askedByALayer() {
    return scene.layers().stream()
        .map(layer -> layer.source().options().get(MapDecoder.CRS.key()))
        .filter(
            name ->
                name != null && !name.isEmpty() && !name.equalsIgnoreCase(CoordinateSystem.LOCAL))
        .findFirst();
  }

  private Optional<String> ofADrawing() {
    return Stream.concat(
            scene.layers().stream().map(Layer::source),
            scene.scenarios().values().stream()
                .flatMap(scenario -> scenario.changes().values().stream())
                .flatMap(change -> change.source().stream()))
        .flatMap(
            it ->
                it instanceof Source.Streets streets
                    ? streets.edits().crs().stream()
                    : Stream.empty())
        .findFirst();
  }

  private static boolean isBlank(Source source) {
    return source instanceof Source.Streets
        && DistrictOptions.isBlank(DistrictOptions.of(source.options()));
  }

  private static Source unedited(Source source) {
    return source instanceof Source.Streets ? new Source.Streets(source.options()) : source;
  }
}
