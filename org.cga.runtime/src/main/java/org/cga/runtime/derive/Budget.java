package org.cga.runtime.derive;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.cga.runtime.Limits;
import org.cga.runtime.decode.Cache;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.supervision.Supervisor;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;

/** Holds one derivation to its limits, and stops it when it is cancelled. */
public final class Budget implements Supervisor {
  private static final int STEPS_BETWEEN_POLLS = 64;
  private static final int STEPS_BETWEEN_LOOKS_AT_MEMORY = 4096;

  /** What a line or a report takes beside its text, so that empty ones are limited too. */
  private static final int CHARACTERS_PER_ENTRY = 40;

  private final Limits limits;
  private final Cache cache;
  private final BooleanSupplier cancelled;
  private long shapes;
  private long calls;
  private long faces;
  private long output;
  private int steps;

  /** What some work counts against the limits. */
  record Cost(long shapes, long faces, long calls) {
    static final Cost NONE = new Cost(0, 0, 0);

    Cost minus(Cost other) {
      return new Cost(shapes - other.shapes, faces - other.faces, calls - other.calls);
    }
  }

  Budget(Limits limits, Cache cache, BooleanSupplier cancelled) {
    this.cache = cache;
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

  @Override
  public void step() {
    if ((++steps & (STEPS_BETWEEN_POLLS - 1)) == 0) {
      poll();
    }
  }

  private void poll() {
    stopIfCancelled();
    if (steps % STEPS_BETWEEN_LOOKS_AT_MEMORY == 0 && Heap.isUsedUp(cache::clear)) {
      throw LimitReached.memory();
    }
  }

  @Override
  public void meshGrew(int size) {
    if (size > limits.meshSize()) {
      throw new LimitReached(
          RunCode.MESH_LIMIT,
          "a shape would have more than " + limits.meshSize() + " faces or vertices");
    }
    step();
  }

  Cost spent() {
    return new Cost(shapes, faces, calls);
  }

  /** Whether work of this cost, with so much output, would stay within the limits. */
  boolean affords(Cost cost, long characters) {
    return shapes + cost.shapes <= limits.shapes()
        && faces + cost.faces <= limits.faces()
        && calls + cost.calls <= limits.calls()
        && output + characters <= limits.output();
  }

  /** Counts work that it {@link #affords}. */
  void spend(Cost cost) {
    shapes += cost.shapes;
    faces += cost.faces;
    calls += cost.calls;
    step();
  }

  static long costOf(String text) {
    return (long) text.length() + CHARACTERS_PER_ENTRY;
  }

  /** Counts a text that is kept until the derivation ends. */
  void spendOutput(String text) {
    output += costOf(text);
    if (output > limits.output()) {
      throw new LimitReached(
          RunCode.OUTPUT_LIMIT,
          "the rules print and report more than " + limits.output() + " characters");
    }
  }

  /** Counts a new shape. */
  void spendShape(Node node) {
    faces += node.isLeaf() ? node.mesh().faces().size() : 0;
    if (++shapes > limits.shapes() || node.depth() > limits.ruleDepth() || faces > limits.faces()) {
      throw excessAt(node);
    }
    step();
  }

  private DerivationException excessAt(Node node) {
    if (node.depth() > limits.ruleDepth()) {
      String limit = "rules are nested more than " + limits.ruleDepth() + " deep";
      return new DerivationException(
          node.span(), RunCode.RULE_DEPTH_LIMIT, limit + cycleAbove(node));
    }
    if (shapes > limits.shapes()) {
      return tooManyShapes(node.span(), cycleAbove(node));
    }
    String message = "the rules make more than " + limits.faces() + " faces";
    return new DerivationException(node.span(), RunCode.FACE_LIMIT, message);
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
    return new DerivationException(span, RunCode.SHAPE_LIMIT, limit + detail);
  }

  private static String cycleAbove(Node node) {
    return RuleChains.cycle(node.ruleChain()).map(cycle -> "; they recurse in " + cycle).orElse("");
  }

  /** Counts a call of one of the rule file's functions, or an inlined rule. */
  void spendCall(int depth, String name, SourceSpan span) {
    if (depth > limits.callDepth()) {
      String message =
          "calls are nested more than " + limits.callDepth() + " deep, at '" + name + "'";
      throw new DerivationException(span, RunCode.CALL_DEPTH_LIMIT, message);
    }
    if (++calls > limits.calls()) {
      String message =
          "functions are called more than " + limits.calls() + " times, last '" + name + "'";
      throw new DerivationException(span, RunCode.CALL_LIMIT, message);
    }
    step();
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
      throw new DerivationException(span, RunCode.ARRAY_LIMIT, message);
    }
    return (int) size;
  }

  public void checkStringLength(long length, SourceSpan span) {
    if (length > limits.stringLength()) {
      String message = "a string would have more than " + limits.stringLength() + " characters";
      throw new DerivationException(span, RunCode.STRING_LIMIT, message);
    }
  }
}
