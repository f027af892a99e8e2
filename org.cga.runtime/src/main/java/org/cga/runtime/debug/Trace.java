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
  /** The operations, successors and leaves; none if the derivation failed before any code ran. */
  List<Step> steps();

  /**
   * Those with the steps of functions between them. It opens with the attributes and constants,
   * which are evaluated once.
   */
  List<Step> timeline();

  /** If so much was evaluated that later functions are not recorded, a sentence that says so. */
  Optional<String> gap();

  /** The first step of the start rule. */
  Optional<Step> first();

  /**
   * The very next step: into a function that this one calls, or a successor's rule. It does not
   * enter the evaluation of attributes.
   */
  Optional<Step> into(Step step);

  /** The reverse of {@link #into}. */
  Optional<Step> backInto(Step step);

  /**
   * The next step of this rule or function, or its caller: calls and successors are passed over.
   */
  Optional<Step> over(Step step);

  /** The next step of a calling rule; from a function, its return. */
  Optional<Step> out(Step step);

  /** The previous step of this rule or function; from its first, the step that called it. */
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

  /** All that was printed, in the order of the steps. */
  List<Model.Printed> printed();
}
