package org.cga.runtime.internal.derive;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.cga.runtime.Limits;
import org.cga.runtime.SourceSpan;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;

/** Holds one derivation to its limits, and stops it when it is cancelled. */
public final class Budget {
  private static final int STEPS_BETWEEN_POLLS = 64;

  private final Limits limits;
  private final BooleanSupplier cancelled;
  private long shapes;
  private long calls;

  Budget(Limits limits, BooleanSupplier cancelled) {
    this.limits = limits;
    this.cancelled = cancelled;
  }

  public Limits limits() {
    return limits;
  }

  /** For work that may take long. */
  public void stopIfCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("the derivation was cancelled");
    }
  }

  /** Counts a new shape. */
  void spendShape(Node node) {
    if (node.depth() > limits.ruleDepth()) {
      String limit = "rules are nested more than " + limits.ruleDepth() + " deep";
      throw new DerivationException(node.span(), "rule-depth-limit", limit + cycleAbove(node));
    }
    if (++shapes > limits.shapes()) {
      throw tooManyShapes(node.span(), cycleAbove(node));
    }
    if (shapes % STEPS_BETWEEN_POLLS == 0) {
      stopIfCancelled();
    }
  }

  /**
   * Refuses an operation, before it starts, that would make more parts than there may be shapes.
   */
  public void checkShapeCount(double count, SourceSpan span) {
    if (count > limits.shapes()) {
      throw tooManyShapes(span, "");
    }
  }

  private DerivationException tooManyShapes(SourceSpan span, String detail) {
    String limit = "the rules make more than " + limits.shapes() + " shapes";
    return new DerivationException(span, "shape-limit", limit + detail);
  }

  private static String cycleAbove(Node node) {
    return RuleChains.cycle(node.ruleChain()).map(cycle -> "; they recurse in " + cycle).orElse("");
  }

  /** Counts a call of one of the rule file's functions, or an inlined rule. */
  void spendCall(int depth, String name, SourceSpan span) {
    if (depth > limits.callDepth()) {
      String message =
          "calls are nested more than " + limits.callDepth() + " deep, at '" + name + "'";
      throw new DerivationException(span, "call-depth-limit", message);
    }
    if (++calls > limits.calls()) {
      String message =
          "functions are called more than " + limits.calls() + " times, last '" + name + "'";
      throw new DerivationException(span, "call-limit", message);
    }
    if (calls % STEPS_BETWEEN_POLLS == 0) {
      stopIfCancelled();
    }
  }

  /** Refuses an array or a string that is too long. */
  public void checkSize(Value value, SourceSpan span) {
    if (value instanceof ArrayValue array) {
      checkArraySize(array.size(), span);
    } else if (value instanceof StringValue string) {
      checkStringLength(string.value().length(), span);
    }
  }

  /** The size as an int, if an array may have it. */
  public int checkArraySize(double size, SourceSpan span) {
    if (size > limits.arraySize()) {
      String message = "an array would have more than " + limits.arraySize() + " elements";
      throw new DerivationException(span, "array-limit", message);
    }
    return (int) size;
  }

  public void checkStringLength(long length, SourceSpan span) {
    if (length > limits.stringLength()) {
      String message = "a string would have more than " + limits.stringLength() + " characters";
      throw new DerivationException(span, "string-limit", message);
    }
  }
}
