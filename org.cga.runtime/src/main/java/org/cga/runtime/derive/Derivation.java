package org.cga.runtime.derive;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.closure.CompiledProgram;
import org.cga.runtime.internal.context.Lineage;
import org.cga.runtime.internal.context.Surroundings;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.shape.InitialCleanup;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.supervision.Supervisor;
import org.cga.runtime.text.Sentences;
import org.cga.runtime.value.Value;

/**
 * The derivation of one initial shape, depth first, with the waiting shapes on a stack of its own.
 */
public final class Derivation {
  private final CompiledProgram program;
  private final InitialShape givenShape;

  /** As the rules see it. */
  private final InitialShape initialShape;

  private final DerivationSettings settings;
  private final Surroundings surroundings;
  private final Budget budget;
  private final Journal journal;
  private final MeshMemo meshMemo = new MeshMemo();
  private final Activation at;
  private final List<Shared> shared = new ArrayList<>();

  /** Each is null unless it was asked for. */
  private final StepRecorder recorder;

  private final Profiler profiler;

  /** Null unless the initial shape is a lot on a terrain. */
  private final Grounding grounding;

  /** Null unless a later derivation may build on this one. */
  private final ApplicationLog log;

  /** Null unless there is an earlier tree. */
  private Replay replay;

  private Node root;
  private Node current;

  Derivation(
      CompiledProgram program,
      InitialShape initialShape,
      DerivationSettings settings,
      Surroundings surroundings,
      BooleanSupplier cancelled) {
    this.program = settings.trace() ? program.probed() : program;
    this.givenShape = initialShape;
    this.initialShape = InitialCleanup.of(initialShape);
    this.grounding = Grounding.of(this.initialShape);
    this.settings = settings;
    this.surroundings = surroundings;
    this.budget = new Budget(settings.limits(), settings.assets().loader().cache(), cancelled);
    this.at = new Activation(this, 0);
    this.journal = new Journal(budget);
    this.recorder = settings.trace() ? new StepRecorder() : null;
    this.profiler = settings.profile() ? new Profiler() : null;
    this.log = settings.earlier().isPresent() ? new ApplicationLog(budget) : null;
  }

  /** Takes over what it can from the tree of an earlier pass over the same initial shape. */
  void follow(Node earlierRoot, Changes changes) {
    replay = new Replay(this, earlierRoot, changes);
  }

  /** A derivation with the same surroundings and a journal and a budget of its own. */
  Derivation scratchCopy() {
    Derivation copy =
        new Derivation(
            program,
            initialShape,
            settings,
            surroundings,
            () -> Thread.currentThread().isInterrupted());
    copy.root = root;
    return copy;
  }

  /** Null unless the steps are to be recorded. */
  public StepRecorder recorder() {
    return recorder;
  }

  /** The shape of a leaf as it goes into the model. */
  Shape finished(Shape leaf, Activation maker) {
    if (grounding == null || isInlining(maker) || !grounding.isGround(leaf)) {
      return leaf;
    }
    return grounding.settled(leaf);
  }

  /** Whether nothing here looks at the shape of a new leaf. */
  boolean takesLeavesUnseen() {
    return recorder == null && grounding == null;
  }

  /** Whether an activation is that of an inlined body. */
  boolean isInlining(Activation activation) {
    return !activation.equals(at);
  }

  public InitialShape initialShape() {
    return initialShape;
  }

  /** The root of the tree: the initial shape, with the start rule as its symbol. */
  public Node root() {
    // While the attributes are evaluated, the interpreter stands on a stand-in for it.
    return root != null ? root : at.node();
  }

  public DerivationSettings settings() {
    return settings;
  }

  /** Where assets are found. */
  public Workspace workspace() {
    return initialShape.workspace().orElseGet(program.file()::workspace);
  }

  /** Where a rule file's assets are: an imported package brings its own. */
  public Workspace workspaceOf(Resource ruleFile) {
    return ruleFile.container().isPresent() ? ruleFile.workspace() : workspace();
  }

  /** What built-ins work out once for an initial shape. */
  public interface Shared {}

  /** The one instance of a class that belongs to this derivation, made on first use. */
  public <T extends Shared> T shared(Class<T> type, Function<Derivation, T> make) {
    for (int index = 0; index < shared.size(); index++) {
      if (shared.get(index).getClass() == type) {
        return type.cast(shared.get(index));
      }
    }
    T made = make.apply(this);
    shared.add(made);
    return made;
  }

  public Surroundings surroundings() {
    return surroundings;
  }

  public Budget budget() {
    return budget;
  }

  public MeshMemo meshMemo() {
    return meshMemo;
  }

  /**
   * The answer to a question about the surroundings or the initial shape. After an edit it is asked
   * again of the new derivation, and the rule is run again if the answer is not equal.
   */
  public <T> T ask(Function<Derivation, T> question) {
    T answer = question.apply(this);
    log(new Application.Asked(question, answer));
    return answer;
  }

  void log(Application.Event event) {
    if (log != null) {
      log.add(event);
    }
  }

  /** Has the running rule run again after any edit. */
  void forbidRepeating() {
    if (log != null) {
      log.giveUp();
    }
  }

  /** What an inlined rule says names its shape, which is in no tree. */
  private void logMessage(Application.Event event) {
    if (current != null && !current.equals(at.node())) {
      forbidRepeating();
    }
    log(event);
  }

  void noteForQueries(Shape shape, String label, Lineage lineage) {
    if (surroundings.note(shape, label, lineage)) {
      log(new Application.Noted(shape, label, lineage));
    }
  }

  /** Adds a float, a bool or a string to the report of this key. */
  public void report(String key, Value value) {
    journal.report(key, value);
    log(new Application.Reported(key, value));
  }

  public void warn(SourceSpan span, RunCode code, String message) {
    logMessage(new Application.Warned(span, code, message));
    journal.warn(
        span,
        code,
        message,
        () ->
            new Diagnostic(
                span,
                Diagnostic.Severity.WARNING,
                code.id(),
                Sentences.of(message),
                ruleChain(),
                keptShape()));
  }

  public void print(String text, SourceSpan span) {
    logMessage(new Application.Printed(text, span));
    Model.Printed line = new Model.Printed(text, span, keptShape());
    // A scratch copy stands on no node.
    journal.print(line, at.node() == null ? 0 : at.node().depth());
    if (recorder != null) {
      recorder.notePrinted(line);
    }
  }

  private Optional<ShapeNode> keptShape() {
    return Optional.ofNullable(settings.keepTree() ? current : null);
  }

  Model run() {
    budget.stopIfCancelled();
    Shape shape = replay == null ? Shape.initial(initialShape.geometry()) : replay.initialShape();
    List<Node> leaves = List.of();
    Supervisor outer = Supervisor.install(budget);
    try {
      Start start = new Start(program, initialShape);
      root = start.rootFor(shape, at, surroundings);
      start.refuseIfUnfit();
      leaves = deriveAll(at, List.of(root), settings.keepTree());
    } catch (DerivationException failure) {
      fail(failure);
    } catch (LimitReached limit) {
      failHere(limit);
    } catch (StackOverflowError overflow) {
      failHere(new LimitReached(RunCode.CALL_DEPTH_LIMIT, "calls are nested too deeply"));
    } catch (OutOfMemoryError exhausted) {
      failHere(LimitReached.memory());
    } finally {
      Supervisor.install(outer);
    }
    return new Model(
        givenShape,
        shape.inherited().objectFrame().origin(),
        Collections.unmodifiableList(leaves),
        Optional.ofNullable(settings.keepTree() ? root : null),
        root == null ? Map.of() : root.attributes(),
        journal.reports(),
        journal.printed(),
        journal.diagnostics(),
        Optional.ofNullable(recorder).map(steps -> steps.finish(root)),
        Optional.ofNullable(profiler).map(Profiler::finish));
  }

  /** Applies rules to the nodes and to all that comes of them, and returns the leaves in order. */
  List<Node> deriveAll(Activation activation, List<Node> nodes, boolean keepTree) {
    Node outer = current;
    List<Node> leaves = new ArrayList<>();
    Deque<Node> waiting = new ArrayDeque<>(nodes);
    while (!waiting.isEmpty()) {
      Node node = waiting.pop();
      if (node.isLeaf()) {
        collect(node, leaves, keepTree);
        continue;
      }
      current = node;
      List<Node> children = log == null ? apply(activation, node) : applyOrRepeat(activation, node);
      if (keepTree) {
        node.adopt(children);
      }
      int firstWaiting = 0;
      while (firstWaiting < children.size() && children.get(firstWaiting).isLeaf()) {
        collect(children.get(firstWaiting++), leaves, keepTree);
      }
      for (int index = children.size() - 1; index >= firstWaiting; index--) {
        waiting.push(children.get(index));
      }
    }
    current = outer;
    return leaves;
  }

  private List<Node> apply(Activation activation, Node node) {
    return profiler == null
        ? activation.apply(node.rule(), node)
        : profiler.apply(activation, node.rule(), node);
  }

  private List<Node> applyOrRepeat(Activation activation, Node node) {
    if (isInlining(activation)) {
      log.addInlined(node.successor());
      return apply(activation, node);
    }
    at.standOn(node);
    Optional<List<Node>> repeated = replay == null ? Optional.empty() : replay.repeat(node);
    if (repeated.isPresent()) {
      return repeated.get();
    }
    log.begin();
    List<Node> children = apply(activation, node);
    log.finish(node);
    return children;
  }

  private static void collect(Node leaf, List<Node> leaves, boolean keepTree) {
    leaves.add(leaf);
    if (!keepTree) {
      leaf.detach();
    }
  }

  private void failHere(LimitReached limit) {
    SourceSpan span =
        current == null ? SourceSpan.startOf(program.file()) : current.ruleSpan().orElseThrow();
    fail(limit.at(span));
  }

  private void fail(DerivationException failure) {
    Diagnostic error = failure.toDiagnostic(ruleChain(), keptShape());
    journal.fail(error);
    if (recorder != null) {
      recorder.noteFailure(error.span(), at);
    }
  }

  private List<String> ruleChain() {
    return current == null ? List.of() : RuleChains.shortened(current.ruleChain());
  }
}
