package org.cga.preview.internal.session;

import java.util.List;
import org.cga.scene.document.Level;
import org.cga.scene.document.ShapeKey;

/** What a change in the Inspector is for. */
public sealed interface Target {
  /** Single shapes. */
  record Shapes(List<ShapeKey> keys) implements Target {}

  /** All shapes of a layer, or its streets. */
  record WholeLayer(String name, Level.Scope scope) implements Target {}

  default Level.Scope scope() {
    return Level.Scope.SHAPE;
  }
}
