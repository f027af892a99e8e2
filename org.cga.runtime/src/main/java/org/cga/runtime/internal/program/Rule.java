package org.cga.runtime.internal.program;

import java.util.List;
import org.cga.runtime.SourceSpan;

/** A rule. It is made before its body, which may name it. */
public final class Rule extends Definition {
  private Body body;

  public Rule(String name, List<Local> parameters, SourceSpan span) {
    super(name, parameters, span);
  }

  /** Gives the values of the {@code with} variables and the body, once, while lowering. */
  public void define(List<Expression> variables, Body ruleBody) {
    defineVariables(variables);
    body = ruleBody;
  }

  public Body body() {
    return body;
  }
}
