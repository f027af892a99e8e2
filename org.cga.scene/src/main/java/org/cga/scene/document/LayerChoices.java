package org.cga.scene.document;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * All that is chosen for a layer's shapes, in the base or in one scenario.
 *
 * @param streets for its streets, crossings and sidewalks, over {@code all}
 * @param overrides for single shapes by their ids, over both
 */
public record LayerChoices(Choices all, Choices streets, Map<String, Choices> overrides) {
  public static final LayerChoices NONE = new LayerChoices(Choices.NONE, Choices.NONE, Map.of());

  public LayerChoices {
    Map<String, Choices> saying = new HashMap<>(overrides);
    saying.values().removeIf(Choices::isEmpty);
    overrides = Maps.sorted(saying);
  }

  public Choices overrideOf(String id) {
    return overrides.getOrDefault(id, Choices.NONE);
  }

  /** The choices of every level. */
  public Stream<Choices> each() {
    return Stream.concat(Stream.of(all, streets), overrides.values().stream());
  }

  /** A scenario's choices over those of the base, level by level. */
  public LayerChoices over(LayerChoices base) {
    Map<String, Choices> both = new HashMap<>(base.overrides);
    overrides.forEach((id, own) -> both.put(id, own.over(base.overrideOf(id))));
    return new LayerChoices(all.over(base.all), streets.over(base.streets), both);
  }

  LayerChoices withAll(UnaryOperator<Choices> change) {
    return new LayerChoices(change.apply(all), streets, overrides);
  }

  LayerChoices withStreets(UnaryOperator<Choices> change) {
    return new LayerChoices(all, change.apply(streets), overrides);
  }

  LayerChoices withOverrides(Collection<String> ids, UnaryOperator<Choices> change) {
    Map<String, Choices> changed = new HashMap<>(overrides);
    ids.forEach(id -> changed.put(id, change.apply(overrideOf(id))));
    return new LayerChoices(all, streets, changed);
  }
}
