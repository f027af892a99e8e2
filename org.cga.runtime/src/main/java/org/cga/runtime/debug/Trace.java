package org.cga.runtime.debug;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;

/**
 * Every step of one derivation, in the order in which an author reads the rules: the steps of a
 * successor come right after the step that made it, as if its rule were called there. A derivation
 * is finished before it is stepped through, so going back is as cheap as going on, and nothing that
 * a debugger does can change it. Immutable. Only the runtime implements this.
 */
public interface Trace {
  /** All steps; none if the derivation failed before its first rule. */
  List<Step> steps();

  /** The very next step, which after a successor is the first of its rule. */
  Optional<Step> into(Step step);

  /** The next step of this rule or a calling one: all that comes of a successor is passed over. */
  Optional<Step> over(Step step);

  /** The next step of a calling rule. */
  Optional<Step> out(Step step);

  /** The previous step of this rule; from its first, the step that called it. */
  Optional<Step> back(Step step);

  /** The operation that last changed the scope of a step's shape, in its rule or a calling one. */
  Optional<Step> lastScopeChange(Step step);

  /** The steps at which a breakpoint stops, in order. */
  List<Step> hits(Breakpoint breakpoint);

  /** The step that made a shape of this derivation's tree; empty for the root. */
  Optional<Step> stepThatMade(ShapeNode shape);

  /** The model so far: the leaves that were made before a step. */
  List<ShapeNode> leavesBefore(Step step);

  /** What was printed before a step. */
  List<Model.Printed> printedBefore(Step step);
}
