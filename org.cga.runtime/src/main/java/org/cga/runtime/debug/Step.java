package org.cga.runtime.debug;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/**
 * One operation or successor as it ran on one shape. Only the runtime implements this.
 *
 * @see Trace
 */
public interface Step {
  /** What a step did. */
  enum Kind {
    /** An operation. The steps of its block follow it. */
    OPERATION,
    /** It made a shape with a symbol. The steps of that shape's rule follow it. */
    SUCCESSOR,
    /** Operations ended without a successor, and left their shape as a leaf. It spans them all. */
    LEAF,
    /** The derivation failed here. It is the last step. */
    FAILURE
  }

  /** The position in the trace. */
  int index();

  Kind kind();

  SourceSpan span();

  /** The shape whose rule is running. */
  ShapeNode node();

  /**
   * The step that made {@link #node}; empty in the start rule. Following it gives the call stack.
   */
  Optional<Step> caller();

  /** The shape that a successor or leaf step made. */
  Optional<ShapeNode> made();

  /** The current shape before this step. It has the symbol of {@link #node}, and is in no tree. */
  ShapeNode before();

  /** The current shape after this step. */
  ShapeNode after();

  /** Whether this step put another shape in the current one's place. */
  boolean changesShape();

  /** The shapes on which an operation ran its block, such as the pieces of a split. */
  List<ShapeNode> parts();

  /** The parameters and {@code with} variables of the running rule, in order. */
  Map<String, Value> variables();

  /**
   * The value that a CGA expression has just before this step. It may use the rule's variables and
   * all that the rule can name. It draws from a copy of the random state, and prints nothing.
   *
   * @throws EvaluationException if it is not valid here, or fails
   */
  Value evaluate(String expression);

  /** What this step itself printed. */
  List<Model.Printed> printed();
}
