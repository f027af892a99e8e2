package org.cga.scene.document;

import java.util.HashMap;
import java.util.Map;

/** A variant of a scene: the changes to its layers, by their names. */
public record Scenario(Map<String, LayerChange> changes) {
  public static final Scenario UNCHANGED = new Scenario(Map.of());

  public Scenario {
    Map<String, LayerChange> real = new HashMap<>(changes);
    real.values().removeIf(LayerChange.NONE::equals);
    changes = Maps.sorted(real);
  }

  public LayerChange changeOf(String layer) {
    return changes.getOrDefault(layer, LayerChange.NONE);
  }
}
