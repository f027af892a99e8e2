package org.cga.runtime.closure;

import java.util.List;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.resource.SourceSpan;

/** A rule. It is made before its body, which may name it. */
public final class Rule extends Definition {
  private Body body;
  private List<Local> locals;
  private Watcher watcher;

  public Rule(String name, List<Local> parameters, SourceSpan span) {
    super(name, parameters, span);
    locals = parameters();
  }

  /** Gives the values of the {@code with} variables and the body, once, while lowering. */
  public void define(List<Expression> variables, Body ruleBody) {
    defineVariables(variables);
    body = ruleBody;
  }

  /** Gives the parameters and {@code with} variables, and the linker of watched expressions. */
  public void prepareForDebugging(List<Local> all, Watcher linker) {
    locals = List.copyOf(all);
    watcher = linker;
  }

  public Watcher watcher() {
    if (watcher == null) {
      throw new EvaluationException("Expressions cannot be evaluated in this rule.");
    }
    return watcher;
  }

  public List<Local> locals() {
    return locals;
  }

  public Body body() {
    return body;
  }
}
