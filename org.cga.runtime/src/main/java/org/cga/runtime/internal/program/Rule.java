package org.cga.runtime.internal.program;

import java.util.List;
import org.cga.runtime.SourceSpan;

/** A rule. It is made before its body, which may name it. */
public final class Rule extends Definition {
  private Body body;
  private List<Local> locals;

  public Rule(String name, List<Local> parameters, SourceSpan span) {
    super(name, parameters, span);
    locals = parameters();
  }

  /** Gives the values of the {@code with} variables and the body, once, while lowering. */
  public void define(List<Expression> variables, Body ruleBody) {
    defineVariables(variables);
    body = ruleBody;
  }

  /** Gives the names of the parameters and {@code with} variables, for debuggers. */
  public void nameLocals(List<Local> all) {
    locals = List.copyOf(all);
  }

  public List<Local> locals() {
    return locals;
  }

  public Body body() {
    return body;
  }
}
