package org.cga.scene.debug;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.debug.AttributeOrigin;
import org.cga.runtime.debug.Evaluation;
import org.cga.runtime.debug.Step;
import org.cga.runtime.resource.SourceSpan;

/**
 * A row of the answer to "why this value?": an expression with the value that it had. Its causes
 * are worked out when asked for, since they may lead back through the whole derivation.
 */
public record Reason(Evaluation evaluation, Origins origins) {
  private static final int CAUSES_SHOWN = 1000;

  /** What a step evaluated. */
  public static List<Reason> of(Step step, Origins origins) {
    return rows(step.evaluations(), origins);
  }

  /**
   * Any expression, just before a step.
   *
   * @throws org.cga.runtime.debug.EvaluationException if it is not valid there, or fails
   */
  public static Reason of(Step step, String expression, Origins origins) {
    return new Reason(step.explain(expression), origins);
  }

  private static List<Reason> rows(List<Evaluation> evaluations, Origins origins) {
    return evaluations.stream().limit(CAUSES_SHOWN).map(it -> new Reason(it, origins)).toList();
  }

  public String text() {
    return evaluation.text();
  }

  public String value() {
    return evaluation.value().map(Inspection::literal).orElse("failed");
  }

  /** For an attribute, what gave it its value; else empty. */
  public String origin() {
    return evaluation.origin().map(origins::describe).orElse("");
  }

  /** The source to look at: for an attribute what gave it its value, else the expression. */
  public Optional<SourceSpan> source() {
    return evaluation.origin().map(AttributeOrigin::span).or(evaluation::span);
  }

  /** The step that evaluated it, or that set the attribute. */
  public Step step() {
    return evaluation.origin().flatMap(AttributeOrigin::step).orElseGet(evaluation::step);
  }

  public List<Reason> causes() {
    return rows(evaluation.causes(), origins);
  }
}
