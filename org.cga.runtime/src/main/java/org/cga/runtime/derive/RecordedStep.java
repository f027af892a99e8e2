package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.closure.AttributeValues;
import org.cga.runtime.closure.Local;
import org.cga.runtime.closure.Rule;
import org.cga.runtime.closure.Watcher;
import org.cga.runtime.debug.Evaluation;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.debug.FunctionCall;
import org.cga.runtime.debug.Step;
import org.cga.runtime.internal.context.Lineage;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.value.Value;

/** A step of a rule. The {@link StepRecorder} fills it in; after that it does not change. */
final class RecordedStep extends TimelineStep {
  private final SourceSpan span;
  private final Node node;
  private final Shape before;
  private final int seed;
  private final Lineage lineage;
  private final Derivation derivation;
  private final RecordedStep previousInRule;
  private final RecordedStep firstInRule;

  /** What the rule evaluated on its way here. */
  private List<RecordedEvaluation> leading = List.of();

  /** Its arguments, sizes and selectors. */
  private List<RecordedEvaluation> own = List.of();

  /** In the first step of a rule: itself, or an earlier condition or variable that is a step. */
  private TimelineStep opener;

  private Kind kind;
  private Shape after;
  private List<Shape> parts = List.of();
  private List<SourceSpan> partBodies = List.of();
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
    this.firstInRule = previousInRule == null ? this : previousInRule.firstInRule;
  }

  void addLeading(RecordedEvaluation evaluation) {
    leading = leading.isEmpty() ? new ArrayList<>(2) : leading;
    leading.add(evaluation);
    evaluation.setStep(this);
  }

  void addOwn(RecordedEvaluation evaluation) {
    own = own.isEmpty() ? new ArrayList<>(2) : own;
    own.add(evaluation);
    evaluation.setStep(this);
  }

  List<RecordedEvaluation> leading() {
    return leading;
  }

  List<RecordedEvaluation> own() {
    return own;
  }

  /** The first step that is offered for an application of a rule opens it. */
  void offerOpener(TimelineStep step) {
    if (firstInRule.opener == null) {
      firstInRule.opener = step;
    }
  }

  TimelineStep opener() {
    return firstInRule.opener;
  }

  boolean opensTrace() {
    return index == 0;
  }

  /** False if the derivation failed while it gave the initial shape its attributes. */
  boolean hasAttributes() {
    return !before.inherited().attributes().equals(AttributeValues.NONE);
  }

  Derivation derivation() {
    return derivation;
  }

  Node standingOn(Shape shape, int randomState) {
    return node.withState(shape, randomState, lineage);
  }

  @Override
  RecordedStep owner() {
    return this;
  }

  @Override
  boolean opensFrame() {
    return equals(opener());
  }

  @Override
  boolean isAside() {
    return false;
  }

  void finish(Shape result) {
    after = result;
  }

  void addPart(Shape part, SourceSpan body) {
    if (parts.isEmpty()) {
      parts = new ArrayList<>();
      partBodies = new ArrayList<>();
    }
    parts.add(part);
    partBodies.add(body);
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

  @Override
  int depth() {
    return node.depth();
  }

  int leavesBefore() {
    return leavesBefore;
  }

  Optional<Step> previousInRule() {
    return Optional.ofNullable(previousInRule);
  }

  @Override
  public Optional<Maker> maker() {
    // Steps in brackets and on other parts lie between, and made other shapes.
    for (RecordedStep step = earlier(); step != null; step = step.earlier()) {
      List<Shape> given = step.parts;
      OptionalInt part =
          IntStream.range(0, given.size()).filter(it -> isAlike(given.get(it), before)).findFirst();
      if (!isAlike(step.before, before) && (part.isPresent() || isAlike(step.after, before))) {
        return Optional.of(new Maker(step, part));
      }
    }
    return Optional.empty();
  }

  /** Null for the first step of the start rule. */
  private RecordedStep earlier() {
    return previousInRule == null ? caller : previousInRule;
  }

  /** Colours and attributes aside. An equal scope may come from another branch. */
  @SuppressWarnings("ReferenceEquality")
  private static boolean isAlike(Shape one, Shape other) {
    return one.scope() == other.scope()
        && one.pivot() == other.pivot()
        && one.unitMesh() == other.unitMesh();
  }

  /** The operation that last moved, turned or resized the scope of this step's shape. */
  Optional<Step> lastScopeChange() {
    return Stream.iterate(maker(), Optional::isPresent, it -> it.get().operation().maker())
        .map(it -> it.get().operation())
        .filter(step -> !hasSameScope(((RecordedStep) step).before, before))
        .findFirst();
  }

  private static boolean hasSameScope(Shape one, Shape other) {
    return one.scope().equals(other.scope()) && one.pivot().equals(other.pivot());
  }

  private Rule rule() {
    return node.successor().rule().orElseThrow();
  }

  @Override
  Watcher.Watch watch(String text, boolean probed) {
    Watcher watcher = rule().watcher();
    Map<String, Value> variables = variables();
    if (variables.size() < rule().locals().stream().map(Local::name).distinct().count()) {
      throw new EvaluationException("The rule failed before its variables had values.");
    }
    return watcher.link(text, variables, probed);
  }

  @Override
  Map<String, RecordedEvaluation> bindings() {
    return RecordedEvaluation.bindings(
        rule().parameters().stream().map(Local::name).toList(),
        Stream.concat(
                caller == null ? Stream.empty() : caller.own.stream(), firstInRule.leading.stream())
            .toList());
  }

  @Override
  public Optional<FunctionCall> call() {
    return Optional.empty();
  }

  @Override
  public List<Evaluation> evaluations() {
    return RecordedEvaluation.shown(Stream.concat(leading.stream(), own.stream()).toList());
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
  public Node before() {
    return standingOn(before, seed);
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
  @SuppressWarnings("ReferenceEquality") // An equal shape is still a new one.
  public boolean changesShape() {
    return after != before;
  }

  @Override
  public List<SourceSpan> partBodies() {
    return Collections.unmodifiableList(partBodies);
  }

  @Override
  public List<Evaluation> arguments() {
    return RecordedEvaluation.shown(own);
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
