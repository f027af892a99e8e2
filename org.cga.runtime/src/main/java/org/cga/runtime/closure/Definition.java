package org.cga.runtime.closure;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.resource.SourceSpan;

/**
 * What rules and functions have in common: locals, of which the parameters come first and the
 * {@code with} variables after them. There is one for each list of argument types in use.
 */
public abstract sealed class Definition permits Rule, UserFunction {
  private final String name;
  private final List<Local> parameters;
  private final SourceSpan span;
  private Expression[] variables = new Expression[0];
  private int localCount;
  private Optional<Linkage> linkage = Optional.empty();

  Definition(String name, List<Local> parameters, SourceSpan span) {
    this.name = name;
    this.parameters = List.copyOf(parameters);
    this.span = span;
    localCount = parameters.size();
  }

  /** The name with its import prefixes. */
  public String name() {
    return name;
  }

  public List<Local> parameters() {
    return parameters;
  }

  public SourceSpan span() {
    return span;
  }

  /** Given once, while linking. A definition without it never counts as unchanged. */
  public void setLinkage(Linkage linked) {
    linkage = Optional.of(linked);
  }

  Optional<Linkage> linkage() {
    return linkage;
  }

  /** Locals with the arguments that a definition with the same parameters was given. */
  public Slots bindLike(Slots earlier) {
    return variables.length == 0 ? earlier : earlier.copy(localCount);
  }

  /** Whether two sets of locals hold the same arguments. */
  public boolean isBoundAlike(Slots one, Slots other) {
    for (Local parameter : parameters) {
      int slot = parameter.slot();
      if (!one.value(slot, parameter.type()).equals(other.value(slot, parameter.type()))) {
        return false;
      }
    }
    return true;
  }

  void defineVariables(List<Expression> values) {
    variables = values.toArray(Expression[]::new);
    localCount = parameters.size() + variables.length;
  }

  Slots blankLocals() {
    return localCount == 0 ? Slots.NONE : new Slots(localCount);
  }

  /** New locals, with the arguments evaluated where the caller stands. */
  public Slots bind(Activation at, Expression[] arguments) {
    Slots locals = blankLocals();
    for (int slot = 0; slot < arguments.length; slot++) {
      arguments[slot].store(at, locals, slot);
    }
    return locals;
  }

  /** Fills the {@code with} variables, once the locals are the current ones. */
  public void evaluateVariables(Activation at) {
    for (int index = 0; index < variables.length; index++) {
      variables[index].store(at, at.locals(), parameters.size() + index);
    }
  }
}
