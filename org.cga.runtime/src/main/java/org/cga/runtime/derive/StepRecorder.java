package org.cga.runtime.derive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.closure.AttributeValues;
import org.cga.runtime.closure.Operation;
import org.cga.runtime.debug.Step;
import org.cga.runtime.debug.Trace;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.shape.Shape;

/** Notes the steps of a derivation as they run, and then puts them in the order of a trace. */
public final class StepRecorder {
  private final Map<Node, List<RecordedStep>> stepsByNode = new HashMap<>();
  private final Set<Node> inlinedLeaves = new HashSet<>();
  private final List<Model.Printed> unclaimedLines = new ArrayList<>();

  /** The operations that have begun and not ended, the innermost first. */
  private final Deque<RecordedStep> open = new ArrayDeque<>();

  private final AttributeOrigins origins = new AttributeOrigins();
  private final EvaluationRecorder evaluations = new EvaluationRecorder(origins, this::noteWhole);
  private final Map<RecordedEvaluation, Model.Printed> printers = new HashMap<>();

  /** What was evaluated for a step that is still to be noted. */
  private final List<RecordedEvaluation> unclaimed = new ArrayList<>();

  /** The evaluations of the initial shape's attributes. */
  private final Set<RecordedEvaluation> ofRoot = new HashSet<>();

  private Activation lastActive;

  /** What stands in for the root if an attribute of the initial shape fails. */
  private Node failedRoot;

  EvaluationRecorder evaluations() {
    return evaluations;
  }

  AttributeOrigins origins() {
    return origins;
  }

  List<RecordedEvaluation> unclaimed() {
    return unclaimed;
  }

  private void noteWhole(RecordedEvaluation evaluation) {
    if (evaluation.role() instanceof Role.Operand && !open.isEmpty()) {
      open.peek().addOwn(evaluation);
    } else {
      unclaimed.add(evaluation);
      if (lastActive == null) {
        ofRoot.add(evaluation);
      }
    }
  }

  /** Runs an operation as a step. */
  public void run(Activation at, SourceSpan span, Operation operation) {
    RecordedStep step = add(Step.Kind.OPERATION, span, at);
    open.push(step);
    operation.run(at);
    open.pop();
    step.finish(at.shape());
    origins.noteOperation(step, at.shape());
    claimLines(step);
  }

  void noteSuccessor(Activation at, Node child, boolean inlined) {
    add(Step.Kind.SUCCESSOR, child.span(), at).setMade(child);
    if (inlined && child.isLeaf()) {
      inlinedLeaves.add(child);
    }
  }

  /** Says that the shape which was just made has no symbol. */
  void noteAnonymousLeaf(Activation at) {
    List<RecordedStep> steps = stepsByNode.get(at.node());
    steps.get(steps.size() - 1).markAs(Step.Kind.LEAF);
  }

  void notePart(Shape part, SourceSpan body) {
    if (!open.isEmpty()) {
      open.peek().addPart(part, body);
    }
  }

  void noteRule(Activation at) {
    // A condition that led to no step is of no interest.
    if (lastActive != null) {
      unclaimed.clear();
    }
    lastActive = at;
  }

  void notePrinted(Model.Printed line) {
    unclaimedLines.add(line);
    if (evaluations.open() != null) {
      printers.put(evaluations.open(), line);
    }
  }

  /** Marks the operation that failed, or adds a step where it was no operation that did. */
  void noteFailure(SourceSpan span, Activation outermost) {
    if (lastActive == null) {
      if (evaluations.open() != null) {
        failedRoot = outermost.node();
        Shape blank = failedRoot.shape();
        outermost.setShape(
            blank.withInherited(blank.inherited().withAttributes(AttributeValues.NONE)));
        add(Step.Kind.FAILURE, span, outermost);
      }
      return;
    }
    RecordedStep innermost = open.peek();
    List<RecordedStep> siblings = stepsByNode.getOrDefault(lastActive.node(), List.of());
    boolean isLatest = !siblings.isEmpty() && siblings.get(siblings.size() - 1).equals(innermost);
    if (isLatest && innermost.span().equals(span)) {
      innermost.markAs(Step.Kind.FAILURE);
    } else {
      add(Step.Kind.FAILURE, span, lastActive);
    }
  }

  /** What was printed since the last step, as by this step's arguments, counts as this step's. */
  private RecordedStep add(Step.Kind kind, SourceSpan span, Activation at) {
    lastActive = at;
    List<RecordedStep> steps = stepsByNode.computeIfAbsent(at.node(), unused -> new ArrayList<>(2));
    RecordedStep step =
        new RecordedStep(kind, span, at, steps.isEmpty() ? null : steps.get(steps.size() - 1));
    steps.add(step);
    claimLines(step);
    unclaimed.forEach(evaluation -> claim(evaluation, step, at.shape()));
    unclaimed.clear();
    return step;
  }

  /** The attributes of a dynamic import belong to its successor; those of the root come first. */
  private void claim(RecordedEvaluation evaluation, RecordedStep step, Shape shape) {
    Role role = evaluation.role();
    if (role instanceof Role.Replacement replacement) {
      origins.noteValue(replacement.attribute(), shape, evaluation);
    }
    boolean isOwn =
        role instanceof Role.Argument
            || role instanceof Role.Replacement
            || (role instanceof Role.Initial && !ofRoot.contains(evaluation));
    if (isOwn) {
      step.addOwn(evaluation);
    } else {
      step.addLeading(evaluation);
    }
  }

  private void claimLines(RecordedStep step) {
    step.addPrinted(unclaimedLines);
    unclaimedLines.clear();
  }

  /** The steps of one application of a rule that are still to be placed. */
  private record Frame(RecordedStep caller, Iterator<RecordedStep> remaining) {}

  /** The trace from the root on, which ends at a failure. The root is null if none was made. */
  Trace finish(Node root) {
    List<RecordedStep> ordered = new ArrayList<>();
    List<ShapeNode> leaves = new ArrayList<>();
    Deque<Frame> frames = new ArrayDeque<>();
    Timeline timeline = new Timeline(printers);
    frames.push(frameOf(null, root == null ? failedRoot : root));
    while (!frames.isEmpty()) {
      if (!frames.peek().remaining.hasNext()) {
        frames.pop();
        continue;
      }
      RecordedStep step = frames.peek().remaining.next();
      step.place(ordered.size(), frames.peek().caller, leaves.size());
      ordered.add(step);
      timeline.add(step);
      if (step.kind() == Step.Kind.FAILURE) {
        break;
      }
      if (step.made().orElse(null) instanceof Node child) {
        frames.push(frameOf(step, child));
        if (child.isLeaf() && !inlinedLeaves.contains(child)) {
          leaves.add(child);
        }
      }
    }
    stepsByNode.clear();
    printers.clear();
    return new RecordedTrace(ordered, timeline, leaves, evaluations.isComplete());
  }

  private Frame frameOf(RecordedStep caller, Node node) {
    return new Frame(caller, stepsByNode.getOrDefault(node, List.of()).iterator());
  }
}
