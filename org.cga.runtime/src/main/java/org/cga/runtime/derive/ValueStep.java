package org.cga.runtime.derive;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.closure.Watcher;
import org.cga.runtime.debug.Evaluation;
import org.cga.runtime.debug.FunctionCall;
import org.cga.runtime.debug.Step;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/** A step in a function, or in a rule before or after a call. {@link Timeline} makes them. */
final class ValueStep extends TimelineStep {
  /** The call of a function, or the evaluation of an attribute, that steps lie in. */
  static final class Frame implements FunctionCall {
    private final RecordedEvaluation firstPart;
    private final TimelineStep caller;
    private final int depth;
    private final boolean isAside;
    private final int start;
    private int end;

    /** The caller is null for an attribute of the initial shape. */
    Frame(RecordedEvaluation firstPart, TimelineStep caller, boolean isAside, int start) {
      this.firstPart = firstPart;
      this.caller = caller;
      this.depth = caller == null ? 0 : caller.depth() + 1;
      this.isAside = isAside;
      this.start = start;
    }

    /** The position of the step that follows its last. */
    int end() {
      return end;
    }

    void setEnd(int position) {
      end = position;
    }

    private Role.Callee callee() {
      return firstPart.probe().callee().orElseThrow();
    }

    @Override
    public String name() {
      return callee().name();
    }

    @Override
    public SourceSpan span() {
      return callee().span();
    }

    @Override
    public Map<String, Value> arguments() {
      return RecordedEvaluation.valuesOf(firstPart.bindings());
    }
  }

  private final Kind kind;
  private final SourceSpan span;
  private final RecordedStep owner;
  private final Frame frame;
  private final RecordedEvaluation evaluation;

  /** The step that has this one's shape and variables: itself, unless it interrupts another. */
  private final TimelineStep base;

  /** A step before an evaluation. The frame is null in a rule. */
  ValueStep(SourceSpan span, RecordedStep owner, Frame frame, RecordedEvaluation evaluation) {
    this.kind = Kind.VALUE;
    this.span = span;
    this.owner = owner;
    this.frame = frame;
    this.evaluation = evaluation;
    this.base = this;
  }

  /** A return to a step that is under way, or its failure. */
  ValueStep(Kind kind, SourceSpan span, TimelineStep base, RecordedEvaluation evaluation) {
    this.kind = kind;
    this.span = span;
    this.owner = base.owner();
    this.frame = base instanceof ValueStep inner ? inner.frame : null;
    this.evaluation = evaluation;
    this.base = base;
  }

  /** Null in a rule. */
  Frame frame() {
    return frame;
  }

  RecordedEvaluation evaluation() {
    return evaluation;
  }

  @Override
  RecordedStep owner() {
    return owner;
  }

  @Override
  int depth() {
    return frame == null ? owner.depth() : frame.depth;
  }

  @Override
  boolean opensFrame() {
    return frame == null ? equals(owner.opener()) : position() == frame.start;
  }

  @Override
  boolean isAside() {
    return frame != null && frame.isAside;
  }

  @Override
  Map<String, RecordedEvaluation> bindings() {
    if (frame == null) {
      return owner.bindings();
    }
    return kind == Kind.VALUE ? evaluation.partOfFunction().bindings() : base.bindings();
  }

  /** As in a rule, it may name the {@code with} variables that are still to come. */
  @Override
  Watcher.Watch watch(String text, boolean probed) {
    if (frame == null) {
      return owner.watch(text, probed);
    }
    Role.Callee callee = frame.callee();
    Map<String, Value> all = new LinkedHashMap<>(variables());
    RecordedEvaluation.valuesOf(
            RecordedEvaluation.bindings(callee.parameters(), frame.firstPart.parent().children()))
        .forEach(all::putIfAbsent);
    return callee.watcher().link(text, all, probed);
  }

  @Override
  public Map<String, Value> variables() {
    return frame == null ? owner.variables() : RecordedEvaluation.valuesOf(bindings());
  }

  @Override
  public Node before() {
    if (kind != Kind.VALUE) {
      return base.before();
    }
    // An attribute is evaluated on a shape that gets its values only once all are known.
    boolean isOwners = isAside() || evaluation.shape() == null;
    return owner.standingOn(
        isOwners ? owner.before().shape() : evaluation.shape(), evaluation.seed());
  }

  @Override
  public Optional<FunctionCall> call() {
    return Optional.ofNullable(frame);
  }

  @Override
  public List<Evaluation> evaluations() {
    return List.of(evaluation);
  }

  @Override
  public int index() {
    return owner.index();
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
  public ShapeNode node() {
    return owner.node();
  }

  @Override
  public Optional<Step> caller() {
    return frame == null ? owner.caller() : Optional.ofNullable(frame.caller);
  }

  @Override
  public Optional<ShapeNode> made() {
    return Optional.empty();
  }

  @Override
  public ShapeNode after() {
    return before();
  }

  @Override
  public boolean changesShape() {
    return false;
  }

  @Override
  public List<ShapeNode> parts() {
    return List.of();
  }

  @Override
  public List<SourceSpan> partBodies() {
    return List.of();
  }

  @Override
  public Optional<Maker> maker() {
    return owner.maker();
  }

  @Override
  public List<Evaluation> arguments() {
    return List.of();
  }

  @Override
  public List<Model.Printed> printed() {
    return List.of();
  }

  @Override
  public String toString() {
    return (frame == null ? node().symbol() : frame.name()) + " at " + span;
  }
}
