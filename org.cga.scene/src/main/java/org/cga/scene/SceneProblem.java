package org.cga.scene;

import java.util.List;
import org.cga.runtime.Diagnostic;

/**
 * Something amiss with a layer. After an error, a part of the scene is lacking or wrong.
 *
 * @param layer empty if it is about no single one
 * @param causes the errors in a rule file, if those are the cause
 */
public record SceneProblem(String layer, boolean isError, String message, List<Diagnostic> causes) {
  public static SceneProblem warning(String layer, String message) {
    return new SceneProblem(layer, false, message, List.of());
  }

  public static SceneProblem error(String layer, String message) {
    return new SceneProblem(layer, true, message, List.of());
  }

  /** The message with the layer's name. */
  public String text() {
    return layer.isEmpty() ? message : "layer '" + layer + "': " + message;
  }
}
