package org.cga.scene.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cga.runtime.text.NumberText;
import org.cga.runtime.value.Value;
import org.cga.scene.document.Layer;
import org.cga.scene.document.Source;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.live.SceneResult;

/** Puts shapes into groups: by layer, block or zone, one by one, or by the value of a property. */
public final class Grouping {
  /** The group of the shapes that have nothing to be grouped by. */
  public static final String NONE = "(none)";

  private static final String LAYER = "layer";
  private static final String BLOCK = "block";
  private static final String ZONE = "zone";
  private static final String SHAPE = "shape";

  private final String by;
  private final List<String> layers;
  private final String property;
  private final boolean namesLayers;

  /** The results are those of one scene, whose groups are to match. */
  Grouping(String by, List<SceneResult> results) {
    this.by = by;
    layers = results.get(0).scene().layers().stream().map(Layer::name).toList();
    property =
        by.equals(ZONE)
            ? results.stream().flatMap(Grouping::zoneLayersOf).findFirst().orElse(by)
            : by;
    // Each layer counts its blocks and names its shapes by itself.
    namesLayers =
        results.stream()
                .flatMap(result -> result.shapes().stream())
                .filter(
                    shape -> by.equals(SHAPE) || (by.equals(BLOCK) && blockOf(shape).isPresent()))
                .map(shape -> shape.key().layer())
                .distinct()
                .count()
            > 1;
  }

  /** What a result can be grouped by, the most useful first. */
  public static List<String> choicesFor(SceneResult result) {
    TreeSet<String> properties = new TreeSet<>();
    result.shapes().forEach(it -> properties.addAll(it.shape().source().attributes().keySet()));
    properties.removeIf(name -> name.startsWith("/"));
    List<String> choices = new ArrayList<>(List.of(LAYER));
    if (properties.contains(BLOCK)) {
      choices.add(BLOCK);
    }
    if (properties.contains(ZONE) || zoneLayersOf(result).findAny().isPresent()) {
      choices.add(ZONE);
    }
    choices.add(SHAPE);
    return Stream.concat(choices.stream(), properties.stream()).distinct().toList();
  }

  /** Each gives its shapes a property of its own name. */
  private static Stream<String> zoneLayersOf(SceneResult result) {
    return result.scene().layersIn(result.scenario()).stream()
        .filter(layer -> layer.enabled() && layer.source() instanceof Source.Zones)
        .map(Layer::name);
  }

  String groupOf(DerivedShape shape) {
    Optional<String> name =
        switch (by) {
          case LAYER -> Optional.of(shape.key().layer());
          case SHAPE -> Optional.of(shape.key().id());
          case BLOCK -> blockOf(shape);
          default -> textOf(shape, property);
        };
    return name.map(it -> namesLayers ? shape.key().layer() + ": " + it : it).orElse(NONE);
  }

  /** Layers as the scene has them, numbers by size, other names by letters, and the rest last. */
  Comparator<String> order() {
    return Comparator.<String, Boolean>comparing(NONE::equals)
        .thenComparing(name -> by.equals(LAYER) ? layers.indexOf(name) : 0)
        .thenComparing(name -> NumberText.parse(name).orElse(Double.POSITIVE_INFINITY))
        .thenComparing(Comparator.naturalOrder());
  }

  private static Optional<String> blockOf(DerivedShape shape) {
    return textOf(shape, "blockId").or(() -> textOf(shape, BLOCK));
  }

  private static Optional<String> textOf(DerivedShape shape, String name) {
    Map<String, Value> properties = shape.shape().source().attributes();
    return Optional.ofNullable(properties.get(name)).map(Value::text).filter(it -> !it.isBlank());
  }
}
