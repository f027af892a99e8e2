package org.cga.preview.internal.scenes;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.extension.Option;
import org.cga.runtime.value.FloatValue;
import org.cga.scene.document.SceneOptions;

/** The fields for what holds in all layers. */
final class SceneSettings {
  private static final Option CRS =
      Option.text(
          "coordinate-system",
          "The projected system to build in, such as EPSG:3067. Empty takes that of the first layer which has one.",
          "");

  private SceneSettings() {}

  static List<Setting<SceneOptions>> of(SceneOptions old) {
    NeighbourDistances distances = old.distances();
    Function<NeighbourDistances, SceneOptions> with =
        changed -> new SceneOptions(old.crs(), changed, old.allowsDefaults());
    return List.of(
        Setting.of(
            CRS,
            old.crs().orElse(""),
            text ->
                new SceneOptions(
                    Optional.of(text).filter(it -> !it.isEmpty()),
                    distances,
                    old.allowsDefaults())),
        distance("neighbour-distance", "inside, overlaps and touches", distances.occlusion())
            .map(metres -> with.apply(new NeighbourDistances(metres, distances.context()))),
        distance(
                "context-distance",
                "minimumDistance, contextCount and contextCompare",
                distances.context())
            .map(metres -> with.apply(new NeighbourDistances(distances.occlusion(), metres))),
        Setting.flag(
            "allow-defaults",
            "Where a property does not fit its attribute, take the default instead of failing the shape.",
            old.allowsDefaults(),
            allowed -> new SceneOptions(old.crs(), distances, allowed)));
  }

  private static Setting<Double> distance(String key, String queries, double metres) {
    String description =
        "How many metres " + queries + " look for other shapes. Empty is no limit.";
    Option number = Option.number(key, description, 0, new Option.Range(0, 1e9, false));
    return new Setting<>(
        number,
        metres < Double.MAX_VALUE ? Setting.plain(metres) : "",
        Optional.empty(),
        text ->
            text.isEmpty() ? Double.POSITIVE_INFINITY : ((FloatValue) number.parse(text)).value());
  }
}
