package org.cga.preview.internal.session;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.scene.debug.Origins;

/**
 * Where the debugger rests, for the views to show.
 *
 * @param model the one of the derived models that is being debugged
 * @param step the step that runs next; once the derivation is finished, the start rule's last
 * @param frame that step, or the one of a calling rule that the user is looking at
 * @param printed what has been printed so far
 * @param message why it rests here
 */
public record Pause(
    DerivedModel derived,
    Model model,
    Step step,
    Step frame,
    List<Model.Printed> printed,
    Kind kind,
    String message) {
  /** What kind of place it is. */
  public enum Kind {
    BEFORE_STEP,
    /** Before a step, and the message tells of an error in the rules or in a condition. */
    PROBLEM,
    FINISHED
  }

  public Pause withFrame(Step other) {
    return new Pause(derived, model, step, other, printed, kind, message);
  }

  /** Words what gave each attribute its value. */
  public Origins origins() {
    return Origins.of(derived.leadingShape().orElseThrow().shape());
  }

  /** The model so far. */
  public List<ShapeNode> leaves() {
    return kind == Kind.FINISHED && !model.failed()
        ? model.leaves()
        : model.trace().orElseThrow().leavesBefore(step);
  }

  /** The step to draw and to mark. */
  public Optional<Step> shownStep() {
    return kind == Kind.FINISHED ? Optional.empty() : Optional.of(frame);
  }
}
