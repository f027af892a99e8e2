package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.closure.Expression;
import org.cga.runtime.closure.Local;
import org.cga.runtime.closure.Rule;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.debug.Step;
import org.cga.runtime.internal.context.Lineage;
import org.cga.runtime.internal.context.Surroundings;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.text.Sentences;
import org.cga.runtime.value.Value;

/** A step of a trace. The {@link StepRecorder} fills it in; after that it does not change. */
final class RecordedStep implements Step {
  private final SourceSpan span;
  private final Node node;
  private final Shape before;
  private final int seed;
  private final Lineage lineage;
  private final Derivation derivation;
  private final RecordedStep previousInRule;
  private Kind kind;
  private Shape after;
  private List<Shape> parts = List.of();
  private Node made;
  private List<Model.Printed> printed = List.of();
  private RecordedStep caller;
  private int index;
  private int leavesBefore;

  /** The previous step is null for the first of a rule. */
  RecordedStep(Kind kind, SourceSpan span, Activation at, RecordedStep previousInRule) {
    this.kind = kind;
    this.span = span;
    this.node = at.node();
    this.before = at.shape();
    this.after = before;
    this.seed = at.seed();
    this.lineage = at.lineage();
    this.derivation = at.derivation();
    this.previousInRule = previousInRule;
  }

  void finish(Shape result) {
    after = result;
  }

  void addPart(Shape part) {
    parts = parts.isEmpty() ? new ArrayList<>() : parts;
    parts.add(part);
  }

  void setMade(Node child) {
    made = child;
  }

  void markAs(Kind trueKind) {
    kind = trueKind;
  }

  void addPrinted(List<Model.Printed> lines) {
    if (!lines.isEmpty()) {
      printed = printed.isEmpty() ? new ArrayList<>() : printed;
      printed.addAll(lines);
    }
  }

  /** The caller is null in the start rule. */
  void place(int position, RecordedStep callingStep, int earlierLeaves) {
    index = position;
    caller = callingStep;
    leavesBefore = earlierLeaves;
  }

  /** How many rules lie above the running one. */
  int depth() {
    return node.depth();
  }

  int leavesBefore() {
    return leavesBefore;
  }

  Optional<Step> previousInRule() {
    return Optional.ofNullable(previousInRule);
  }

  /** The operation that last moved, turned or resized the scope of this step's shape. */
  public Optional<Step> lastScopeChange() {
    Shape traced = before;
    RecordedStep step = this;
    while (step.previousInRule != null || step.caller != null) {
      boolean entersCaller = step.previousInRule == null;
      step = entersCaller ? step.caller : step.previousInRule;
      // Steps in brackets and on other parts lie between, and made other shapes.
      if (entersCaller || step.gave(traced)) {
        if (!entersCaller && !hasSameScope(step.before, traced)) {
          return Optional.of(step);
        }
        traced = step.before;
      }
    }
    return Optional.empty();
  }

  private boolean gave(Shape shape) {
    return isSame(after, shape) || parts.stream().anyMatch(part -> isSame(part, shape));
  }

  @SuppressWarnings("ReferenceEquality") // An equal shape may come from another branch.
  private static boolean isSame(Shape one, Shape other) {
    return one == other;
  }

  private static boolean hasSameScope(Shape one, Shape other) {
    return one.scope().equals(other.scope()) && one.pivot().equals(other.pivot());
  }

  private Rule rule() {
    return node.successor().rule().orElseThrow();
  }

  @Override
  public Value evaluate(String text) {
    Expression expression = rule().compileWatch(text);
    if (variables().size() < rule().locals().size()) {
      throw new EvaluationException("The rule failed before its variables had values.");
    }
    synchronized (derivation) {
      Activation at = new Activation(derivation.scratchCopy(), 0);
      at.standOn(node.withState(before, seed, lineage));
      try {
        return expression.value(at);
      } catch (DerivationException failure) {
        throw new EvaluationException(Sentences.of(failure.getMessage()));
      } catch (StackOverflowError overflow) {
        throw new EvaluationException("Calls are nested too deeply.");
      } catch (Surroundings.FirstPassNeeded unprepared) {
        throw new EvaluationException(
            "Other shapes can be asked about only where the rules do so themselves.");
      }
    }
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public SourceSpan span() {
    return span;
  }

  @Override
  public Node node() {
    return node;
  }

  @Override
  public Optional<Step> caller() {
    return Optional.ofNullable(caller);
  }

  @Override
  public Optional<ShapeNode> made() {
    return Optional.ofNullable(made);
  }

  @Override
  public ShapeNode before() {
    return node.withState(before, seed, lineage);
  }

  @Override
  public ShapeNode after() {
    return node.withState(after, seed, lineage);
  }

  @Override
  public List<ShapeNode> parts() {
    return parts.stream().<ShapeNode>map(part -> node.withState(part, seed, lineage)).toList();
  }

  @Override
  public boolean changesShape() {
    return !isSame(after, before);
  }

  @Override
  public Map<String, Value> variables() {
    Map<String, Value> values = new LinkedHashMap<>();
    for (Local local : rule().locals()) {
      node.locals()
          .valueIfSet(local.slot(), local.type())
          .ifPresent(value -> values.put(local.name(), value));
    }
    return Collections.unmodifiableMap(values);
  }

  @Override
  public List<Model.Printed> printed() {
    return Collections.unmodifiableList(printed);
  }

  @Override
  public String toString() {
    return node.symbol() + " at " + span;
  }
}
