package org.cga.runtime.derive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.Constant;
import org.cga.runtime.debug.AttributeOrigin;
import org.cga.runtime.debug.Evaluation;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.value.Value;

/** One evaluation of a probe. There are millions, so children are a chain and no list. */
final class RecordedEvaluation implements Evaluation {
  private final Probe probe;
  private final RecordedEvaluation parent;
  private final RecordedEvaluation previousSibling;
  private final Shape shape;
  private final int seed;
  private RecordedEvaluation lastChild;
  private Value value;
  private TimelineStep step;

  /** The parent is null for a whole expression, and the shape unless it is needed. */
  RecordedEvaluation(Probe probe, RecordedEvaluation parent, Shape shape, int seed) {
    this.probe = probe;
    this.parent = parent;
    this.shape = shape;
    this.seed = seed;
    previousSibling = parent == null ? null : parent.lastChild;
    if (parent != null) {
      parent.lastChild = this;
    }
  }

  void finish(Value result) {
    value = result;
  }

  void setStep(TimelineStep evaluating) {
    step = evaluating;
  }

  Probe probe() {
    return probe;
  }

  Role role() {
    return probe.role();
  }

  RecordedEvaluation parent() {
    return parent;
  }

  Shape shape() {
    return shape;
  }

  int seed() {
    return seed;
  }

  List<RecordedEvaluation> children() {
    List<RecordedEvaluation> children = new ArrayList<>();
    for (RecordedEvaluation child = lastChild; child != null; child = child.previousSibling) {
      children.add(child);
    }
    Collections.reverse(children);
    return children;
  }

  /** Whether this or a part of it entered a function. */
  boolean callsFunction() {
    Deque<RecordedEvaluation> waiting = new ArrayDeque<>(children());
    while (!waiting.isEmpty()) {
      RecordedEvaluation part = waiting.pop();
      if (part.probe.callee().isPresent()) {
        return true;
      }
      waiting.addAll(part.children());
    }
    return false;
  }

  /** The {@code with} variable or the body of the function that this lies in; else the root. */
  RecordedEvaluation partOfFunction() {
    RecordedEvaluation part = this;
    while (part.parent != null && part.probe.callee().isEmpty()) {
      part = part.parent;
    }
    return part;
  }

  /** The arguments and the {@code with} variables before this part of a function, by name. */
  Map<String, RecordedEvaluation> bindings() {
    List<RecordedEvaluation> siblings = parent.children();
    return bindings(
        probe.callee().orElseThrow().parameters(), siblings.subList(0, siblings.indexOf(this)));
  }

  /** Those that have a value. Of two parameters with one name, the first counts. */
  static Map<String, RecordedEvaluation> bindings(
      List<String> parameters, List<RecordedEvaluation> evaluations) {
    Map<String, RecordedEvaluation> bound = new LinkedHashMap<>();
    for (RecordedEvaluation each : evaluations) {
      if (each.value != null && each.role() instanceof Role.Argument argument) {
        bound.putIfAbsent(parameters.get(argument.index()), each);
      } else if (each.value != null && each.role() instanceof Role.Variable variable) {
        bound.put(variable.name(), each);
      }
    }
    return bound;
  }

  static Map<String, Value> valuesOf(Map<String, RecordedEvaluation> bindings) {
    Map<String, Value> values = new LinkedHashMap<>();
    bindings.forEach((name, evaluation) -> values.put(name, evaluation.value));
    return Collections.unmodifiableMap(values);
  }

  @Override
  public String text() {
    return probe.text();
  }

  @Override
  public Term term() {
    return probe.term();
  }

  @Override
  public Optional<Value> value() {
    return Optional.ofNullable(value);
  }

  @Override
  public Optional<SourceSpan> span() {
    return Stream.iterate(this, Objects::nonNull, RecordedEvaluation::parent)
        .flatMap(each -> each.probe.span().stream())
        .findFirst();
  }

  @Override
  public List<Evaluation> causes() {
    if (probe.term() instanceof Term.Variable variable && !(role() instanceof Role.Initial)) {
      RecordedEvaluation part = partOfFunction();
      Map<String, RecordedEvaluation> bindings =
          part.parent == null ? step().bindings() : part.bindings();
      return Stream.<Evaluation>ofNullable(bindings.get(variable.name())).toList();
    }
    return origin().map(AttributeOrigin::causes).orElseGet(() -> shown(operands()));
  }

  /** Of {@code a + b + c} that is three, not a sum and one. */
  private List<RecordedEvaluation> operands() {
    Deque<RecordedEvaluation> operands = new ArrayDeque<>(children());
    while (probe.term() instanceof Term.Infix whole
        && !operands.isEmpty()
        && operands.peek().probe.term() instanceof Term.Infix part
        && part.operator() == whole.operator()) {
      for (RecordedEvaluation inner = operands.pop().lastChild;
          inner != null;
          inner = inner.previousSibling) {
        operands.push(inner);
      }
    }
    return List.copyOf(operands);
  }

  /**
   * Without arguments that are written out, and with its branches in place of a function's body.
   */
  static List<Evaluation> shown(List<RecordedEvaluation> evaluations) {
    List<Evaluation> shown = new ArrayList<>();
    for (RecordedEvaluation each : evaluations) {
      if (each.role() instanceof Role.Body && each.probe.term() instanceof Term.Choice) {
        shown.addAll(each.children());
      } else if (!(each.role() instanceof Role.Initial)
          && !(each.role() instanceof Role.Argument && each.probe.inner() instanceof Constant)) {
        shown.add(each);
      }
    }
    return shown;
  }

  @Override
  public Optional<AttributeOrigin> origin() {
    Attribute attribute = probe.attributeRead();
    if (attribute == null) {
      return Optional.empty();
    }
    // What was evaluated for this very read may be the default that an importer replaces.
    return Optional.of(
        lastChild != null
            ? AttributeOrigins.of(lastChild.probe, Optional.of(lastChild))
            : step().origins().of(attribute, shape));
  }

  @Override
  public TimelineStep step() {
    RecordedEvaluation part = this;
    while (part.step == null) {
      part = part.parent;
    }
    return part.step;
  }

  @Override
  public String toString() {
    return text();
  }
}
