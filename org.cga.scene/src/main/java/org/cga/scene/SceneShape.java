package org.cga.scene;

import org.cga.runtime.Assignment;
import org.cga.runtime.InitialShape;

/**
 * An initial shape that a layer has admitted.
 *
 * @param source the shape as its source gave it, with an id, before the settings are applied
 */
public record SceneShape(SceneLayer layer, InitialShape source) {
  /** It is unique in its run, and outlasts changes to the other shapes. */
  public String id() {
    return source.id().orElseThrow();
  }

  Assignment assignment() {
    return new Assignment(layer.program(), layer.settings().applyTo(source));
  }
}
