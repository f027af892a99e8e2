package org.cga.runtime.derive;

import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.closure.Argument;
import org.cga.runtime.closure.Assignable;
import org.cga.runtime.closure.Block;
import org.cga.runtime.closure.Body;
import org.cga.runtime.closure.BuiltinCall;
import org.cga.runtime.closure.Candidate;
import org.cga.runtime.closure.Slots;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.internal.context.Surroundings;
import org.cga.runtime.log.Log;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.program.SizeMode;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.shape.History;
import org.cga.runtime.shape.Shape;
import org.cga.runtime.text.NumberText;
import org.cga.runtime.text.UserPatterns;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.BoolArray;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;

/**
 * One call of a built-in, as its implementation sees it. The arguments have been evaluated from
 * left to right, and are read by position with the method for their parameter's kind.
 */
public final class Call {

  private final Activation at;
  private final BuiltinCall site;
  private final Slots values;

  private Call(Activation at, BuiltinCall site, Slots values) {
    this.at = at;
    this.site = site;
    this.values = values;
  }

  public static Call prepare(Activation at, BuiltinCall site) {
    at.derivation().budget().step();
    return new Call(at, site, site.evaluateArguments(at));
  }

  public double number(int index) {
    return values.number(index);
  }

  /** A float argument. As in CityEngine, nan and infinity give a warning and count as zero. */
  public double finite(int index) {
    double number = number(index);
    if (Double.isFinite(number)) {
      return number;
    }
    String problem =
        "argument " + (index + 1) + " of '" + name() + "' is " + NumberText.format(number);
    warn(RunCode.NOT_FINITE, problem + "; 0 is used instead");
    return 0;
  }

  /** A float argument without its fraction. */
  public int integer(int index) {
    return (int) number(index);
  }

  /** Three finite float arguments in a row. */
  public Vec3 vector(int firstIndex) {
    return new Vec3(finite(firstIndex), finite(firstIndex + 1), finite(firstIndex + 2));
  }

  public SizeMode sizeMode(int index) {
    return computed(index).mode();
  }

  /** A finite size argument; a relative one is a multiple of {@code reference}. */
  public double size(int index, double reference) {
    return sizeMode(index) == SizeMode.RELATIVE ? finite(index) * reference : finite(index);
  }

  public boolean bool(int index) {
    return values.bool(index);
  }

  public String string(int index) {
    return values.string(index);
  }

  public ArrayValue array(int index) {
    return values.array(index);
  }

  public FloatArray numbers(int index) {
    return (FloatArray) array(index);
  }

  public BoolArray bools(int index) {
    return (BoolArray) array(index);
  }

  public StringArray strings(int index) {
    return (StringArray) array(index);
  }

  /** An argument of any type. */
  public Value value(int index) {
    return values.value(index, computed(index).value().type());
  }

  private Argument.Computed computed(int index) {
    return (Argument.Computed) site.argument(index);
  }

  /** A selector argument, as the enum or interface that all its choices belong to. */
  public <T> T selector(int index, Class<T> type) {
    if (site.argument(index) instanceof Argument.SelectedByName named) {
      return type.cast(selectorNamed(string(index), named.selectors()));
    }
    return type.cast(((Argument.Selected) site.argument(index)).selector());
  }

  private Enum<?> selectorNamed(String keyword, Selectors selectors) {
    Optional<Selectors.Selector> found = selectors.find(keyword);
    if (found.isEmpty()) {
      String choices = String.join(", ", selectors.keywords());
      throw failure(
          RunCode.UNKNOWN_SELECTOR,
          "'" + name() + "' takes one of " + choices + " here, not '" + keyword + "'");
    }
    return found.get().constant();
  }

  /** A per-component argument, evaluated for one component. */
  public double numberFor(int index, Candidate component) {
    return at.evaluateFor(component, ((Argument.Deferred) site.argument(index)).value()::number);
  }

  public Assignable target(int index) {
    return ((Argument.Target) site.argument(index)).attribute();
  }

  /** The block, as the kind that the signature's form gives. */
  public <T extends Block> T block(Class<T> kind) {
    return kind.cast(site.block());
  }

  public Shape shape() {
    return at.shape();
  }

  public void setShape(Shape shape) {
    Extent.check(shape);
    at.setShape(History.followed(at.shape(), shape));
  }

  /**
   * Replaces the unit mesh by an edit that depends only on it, on this call's arguments and on the
   * given size. Where all that was the same before, the earlier result is shared.
   */
  public void editMesh(Vec3 size, Supplier<Mesh> edit) {
    MeshMemo.Edit wanted = MeshMemo.Edit.of(span(), values, shape().unitMesh(), size);
    MeshMemo.Result result = derivation().meshMemo().edited(wanted, size, edit);
    derivation().log(new Application.Edited(wanted, size, result));
    setShape(shape().withUnitMesh(result.mesh()));
  }

  /** The component that the enclosing selector is testing. */
  public Candidate candidate() {
    if (at.candidate() == null) {
      throw failure(RunCode.SELECTOR_ONLY, "'" + name() + "' can only be used in a selector");
    }
    return at.candidate();
  }

  /** Runs operations of the block on a part. The current shape stays as it is. */
  public void runPart(Shape part, Body body) {
    Extent.check(part);
    at.runPart(part, body);
  }

  /**
   * Says that the shape is handed to the block: even with no parts, it leaves no anonymous leaf.
   */
  public void subdivides() {
    History.noteSubdivided(at.shape());
    at.suppressLeaf();
  }

  /**
   * The leaves that operations of the block make of a shape, derived at once and kept out of the
   * tree.
   */
  public List<Node> deriveNow(Shape start, Body body) {
    return at.deriveNow(start, body, name(), span());
  }

  /** For evaluating the expressions of the block, and for the random state. */
  public Activation activation() {
    return at;
  }

  public Derivation derivation() {
    return at.derivation();
  }

  public String name() {
    return site.name();
  }

  public SourceSpan span() {
    return site.span();
  }

  /** A warning at this call. Repeats are dropped. */
  public void warn(RunCode code, String message) {
    derivation().warn(span(), code, message);
  }

  /** The exception that fails this initial shape at this call. */
  public DerivationException failure(RunCode code, String message) {
    return new DerivationException(span(), code, message);
  }

  /** What to throw for an exception that came out of the implementation. */
  public RuntimeException blame(RuntimeException problem) {
    if (problem instanceof DerivationException
        || problem instanceof Surroundings.FirstPassNeeded
        || problem instanceof CancellationException) {
      return problem;
    }
    if (problem instanceof LimitReached limit) {
      return limit.at(span());
    }
    if (problem instanceof UserPatterns.UnusablePattern) {
      return failure(RunCode.BAD_PATTERN, problem.getMessage());
    }
    if (problem instanceof GeometryException) {
      return failure(RunCode.GEOMETRY, "'" + name() + "' failed: " + problem.getMessage());
    }
    Log.log(Level.DEBUG, "internal error in " + name(), problem);
    return failure(
        RunCode.INTERNAL_ERROR,
        "'" + name() + "' failed through a fault of the runtime: " + problem);
  }
}
