package org.cga.runtime.debug;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/**
 * One operation, successor or part of a function, as it ran on one shape. Only the runtime
 * implements this.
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
    /**
     * In a function: a {@code with} variable, a condition or the result. In a rule: a variable or a
     * condition that calls a function. The steps of what it calls follow it.
     */
    VALUE,
    /** A function has given its value to the step that called it, and this stands at the call. */
    RETURN,
    /** The derivation failed here. It is the last step. */
    FAILURE
  }

  /** Its place in {@link Trace#steps}; if it is not among them, that of the one it serves. */
  int index();

  /** Its place in {@link Trace#timeline}. */
  int position();

  Kind kind();

  SourceSpan span();

  /** The shape whose rule is running. */
  ShapeNode node();

  /** The function or attribute that this step lies in; empty in a rule. */
  Optional<FunctionCall> call();

  /**
   * The step that called the function, or else made {@link #node}; empty in the start rule.
   * Following it gives the call stack.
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

  /** For each of the parts, where the operations are written that it got. */
  List<SourceSpan> partBodies();

  /**
   * The operation that gave the current shape its scope or geometry, in this rule or a calling one;
   * empty if it has those of the initial shape.
   */
  Optional<Maker> maker();

  /**
   * An operation that has made a shape.
   *
   * @param part which of its parts the shape is; empty if it is the operation's result
   */
  record Maker(Step operation, OptionalInt part) {}

  /** The parameters and {@code with} variables of the running rule or function, in order. */
  Map<String, Value> variables();

  /**
   * The value that a CGA expression has just before this step. It may use the variables and all
   * that the rule or function can name. It draws from a copy of the random state, and prints
   * nothing.
   *
   * @throws EvaluationException if it is not valid here, or fails
   */
  Value evaluate(String expression);

  /** As {@link #evaluate}, with the reasons for the value. */
  Evaluation explain(String expression);

  /**
   * What the derivation evaluated here: for an operation or successor the variables and conditions
   * of the rule since the step before, and then its arguments; for a return, the call.
   */
  List<Evaluation> evaluations();

  /** Of those, an operation's or successor's own: its arguments, then its sizes and selectors. */
  List<Evaluation> arguments();

  /** What gave each attribute of the current shape its value. */
  Map<String, AttributeOrigin> attributeOrigins();

  /** What an operation or successor printed, itself or through functions. */
  List<Model.Printed> printed();
}
