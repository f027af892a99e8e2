package org.cga.scene.document;

import java.util.Optional;

/** How a layer differs in a scenario. */
public record LayerChange(
    Optional<Boolean> enabled, Optional<Source> source, LayerChoices choices) {
  public static final LayerChange NONE =
      new LayerChange(Optional.empty(), Optional.empty(), LayerChoices.NONE);
}
