package org.cga.scene;

import org.cga.runtime.Diagnostic;
import org.cga.runtime.encode.FlawedExportException;

/** How a {@link SceneRun} ended. */
public sealed interface RunOutcome {
  /** The files are in place, with every shape but those that failed. */
  record Written(int failedShapes) implements RunOutcome {}

  /**
   * The model is known to be wrong in a way that an export does not accept. Nothing is replaced.
   */
  record Flawed(FlawedExportException refusal) implements RunOutcome {}

  /** No shape gave a model. Nothing is replaced. */
  record AllFailed(Diagnostic firstError) implements RunOutcome {}

  /** There was no shape to derive. Nothing is replaced. */
  record NoShapes() implements RunOutcome {}
}
