package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.cga.runtime.closure.Attribute;
import org.cga.runtime.closure.AttributeValues;
import org.cga.runtime.closure.Body;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.closure.Operation;
import org.cga.runtime.closure.Rule;
import org.cga.runtime.closure.Slots;
import org.cga.runtime.closure.Successor;
import org.cga.runtime.internal.context.Lineage;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.shape.History;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.value.Value;

/**
 * The registers of the interpreter while it applies rules: the current shape, the locals, the
 * random state and the successors made so far. After an exception they are not restored, since it
 * ends the derivation.
 */
public final class Activation {
  private final Derivation derivation;
  private final Budget budget;
  private final List<Node> successors = new ArrayList<>();
  private Node node;

  /** Null while a candidate is being tested whose shape nobody has asked for. */
  private Shape shape;

  private Slots locals = Slots.NONE;
  private int seed;
  private int forks;
  private int callDepth;
  private boolean leafSuppressed;
  private Shape enclosingShape;
  private Lineage lineage;
  private Candidate candidate;
  private AttributeInitialiser initialiser;

  Activation(Derivation derivation, int callDepth) {
    this.derivation = derivation;
    this.budget = derivation.budget();
    this.callDepth = callDepth;
  }

  public Derivation derivation() {
    return derivation;
  }

  /** The shape whose rule is running; null before the first. */
  public Node node() {
    return node;
  }

  public Shape shape() {
    if (shape == null) {
      shape = candidate.shape();
    }
    return shape;
  }

  public void setShape(Shape newShape) {
    shape = newShape;
  }

  /** The current shape as it was where the running rule, part or bracket began. */
  public Shape enclosingShape() {
    return enclosingShape;
  }

  public Slots locals() {
    return locals;
  }

  /** The component that is being tested; null outside a selector. */
  public Candidate candidate() {
    return candidate;
  }

  public int seed() {
    return seed;
  }

  public void setSeed(int newSeed) {
    seed = newSeed;
  }

  /** A number from zero up to one, drawn from the current shape's random state. */
  public double nextRandom() {
    seed = Seeds.next(seed);
    return Seeds.draw(seed);
  }

  /** The slots that hold an attribute's value on the current shape. */
  public Slots slotsOf(Attribute attribute) {
    if (initialiser != null) {
      return initialiser.slotsOf(attribute);
    }
    return shape().inherited().attributes().slotsOf(attribute);
  }

  /** Makes the current shape a child of the one whose rule is running. */
  public void emit(Successor successor, Slots arguments) {
    Node child = addChild(successor, shape, arguments, seed, lineage);
    if (derivation.recorder() != null) {
      derivation.recorder().noteSuccessor(this, child, derivation.isInlining(this));
    }
  }

  /** The seed and the place are those of the shape that becomes the child. */
  private Node addChild(
      Successor successor, Shape state, Slots arguments, int ownSeed, Lineage place) {
    boolean isLeaf = successor.rule().isEmpty();
    Node child =
        Node.of(
            node,
            successors.size(),
            successor,
            isLeaf ? derivation.finished(state, this) : state,
            arguments,
            Seeds.fork(ownSeed, forks++),
            place == null ? null : place.nextChild());
    if (place != null && isLeaf) {
      derivation.noteForQueries(state, "", child.lineage());
    }
    add(child);
    return child;
  }

  private void add(Node child) {
    budget.spendShape(child);
    successors.add(child);
    leafSuppressed = true;
  }

  /** The place of the current shape; null unless queries need it. */
  public Lineage lineage() {
    return lineage;
  }

  /**
   * Lets occlusion queries find the current shape, and context queries if the label is not empty.
   */
  public void noteForQueries(String label) {
    if (lineage != null) {
      derivation.noteForQueries(shape, label, lineage);
    }
  }

  /** Keeps the running body from leaving an anonymous leaf. */
  public void suppressLeaf() {
    leafSuppressed = true;
  }

  /** Ends the current shape without a leaf. */
  public void discard() {
    if (!leafSuppressed) {
      History.noteDiscarded(shape);
    }
    leafSuppressed = true;
  }

  public void runBracketed(Operation inner) {
    Shape outerShape = shape;
    Shape outerEnclosing = enclosingShape;
    enclosingShape = shape;
    inner.run(this);
    shape = outerShape;
    enclosingShape = outerEnclosing;
  }

  /** Runs a body of a block on a part, which gets a random state of its own. */
  public void runPart(Shape part, Body body) {
    if (body.operations() instanceof Successor.Bare bare && derivation.recorder() == null) {
      // Most parts only get a symbol, for which no register need be saved.
      int partSeed = Seeds.fork(seed, forks++);
      addChild(
          bare.successor(),
          part,
          bare.locals(),
          partSeed,
          lineage == null ? null : lineage.nextChild());
    } else {
      runOperations(part, body);
    }
  }

  /**
   * As {@link #runPart}, for one of the parts of a shape that differ from it only in their scopes
   * and their numbers. They must always be the same, since a leaf may ask for its own much later.
   */
  public void runSlab(Shape whole, IntFunction<Shape> parts, int index, Body body) {
    if (body.operations() instanceof Successor.Bare bare
        && bare.successor().rule().isEmpty()
        && lineage == null
        && derivation.takesLeavesUnseen()) {
      int leafSeed = Seeds.fork(Seeds.fork(seed, forks++), forks++);
      add(Node.slab(node, successors.size(), bare.successor(), whole, leafSeed, parts, index));
    } else {
      runPart(parts.apply(index), body);
    }
  }

  private void runOperations(Shape part, Body body) {
    Shape outerShape = shape;
    Shape outerEnclosing = enclosingShape;
    int outerSeed = seed;
    Lineage outerLineage = lineage;
    lineage = lineage == null ? null : lineage.nextChild();
    seed = Seeds.fork(seed, forks++);
    if (derivation.recorder() != null) {
      derivation.recorder().notePart(part, body.anonymousLeaf().span());
    }
    run(part, body);
    shape = outerShape;
    enclosingShape = outerEnclosing;
    seed = outerSeed;
    lineage = outerLineage;
  }

  private void run(Shape start, Body body) {
    shape = start;
    enclosingShape = start;
    leafSuppressed = false;
    body.operations().run(this);
    if (!leafSuppressed) {
      emit(body.anonymousLeaf(), Slots.NONE);
      if (derivation.recorder() != null) {
        derivation.recorder().noteAnonymousLeaf(this);
      }
    }
    leafSuppressed = true;
  }

  /** Runs a body on a shape and derives its successors at once. Its leaves join no tree. */
  public List<Node> deriveNow(Shape start, Body body, String name, SourceSpan span) {
    budget.spendCall(callDepth + 1, name, span);
    Activation inner = new Activation(derivation, callDepth + 1);
    inner.standOn(node);
    inner.locals = locals;
    inner.lineage = lineage == null ? null : lineage.nextInlinedChild();
    inner.seed = Seeds.fork(seed, forks++);
    inner.run(start, body);
    return derivation.deriveAll(inner, List.copyOf(inner.successors), false);
  }

  /** Evaluates something with a component as the candidate and as the current shape. */
  public <T> T evaluateFor(Candidate component, Function<Activation, T> evaluation) {
    budget.step();
    Shape outerShape = shape;
    Candidate outerCandidate = candidate;
    shape = null;
    candidate = component;
    T result = evaluation.apply(this);
    shape = outerShape;
    candidate = outerCandidate;
    return result;
  }

  /** Makes a function's locals the current ones, and returns those of its caller. */
  public Slots enterCall(Slots calleeLocals, String name, SourceSpan span) {
    budget.spendCall(++callDepth, name, span);
    Slots callerLocals = locals;
    locals = calleeLocals;
    return callerLocals;
  }

  public void leaveCall(Slots callerLocals) {
    callDepth--;
    locals = callerLocals;
  }

  /**
   * Evaluates attributes anew on the current shape, as at the start and in a dynamic import. Those
   * with a given value take it; the others keep theirs if they are not listed.
   */
  public void initialise(List<Attribute> attributes, Map<Attribute, Value> given, int baseSeed) {
    derivation.forbidRepeating();
    AttributeValues values = shape.inherited().attributes().copyFor(attributes);
    initialiser = new AttributeInitialiser(this, values, attributes, given, baseSeed);
    attributes.forEach(initialiser::slotsOf);
    initialiser = null;
    shape = shape.withInherited(shape.inherited().withAttributes(values));
  }

  /** Takes up the state of a node without running anything. */
  void standOn(Node current) {
    node = current;
    shape = current.shape();
    enclosingShape = shape;
    locals = current.locals();
    seed = current.seed();
    lineage = current.lineage();
    forks = 0;
    successors.clear();
  }

  /** Applies a rule to a node. The list of its children is valid until the next call. */
  List<Node> apply(Rule rule, Node current) {
    standOn(current);
    if (derivation.recorder() != null) {
      derivation.recorder().noteRule(this);
    }
    rule.evaluateVariables(this);
    run(current.shape(), rule.body());
    return successors;
  }
}
