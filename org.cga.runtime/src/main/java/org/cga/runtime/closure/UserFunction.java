package org.cga.runtime.closure;

import java.util.List;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.ValueType;

/** A function of a rule file. It is made before its body, which may call it. */
public final class UserFunction extends Definition {
  private final ValueType type;
  private Expression body;

  public UserFunction(String name, List<Local> parameters, ValueType type, SourceSpan span) {
    super(name, parameters, span);
    this.type = type;
  }

  /** Gives the values of the {@code with} variables and the body, once, while lowering. */
  public void define(List<Expression> variables, Expression functionBody) {
    defineVariables(variables);
    body = functionBody;
  }

  /** A call of this function. */
  public Expression call(List<Expression> arguments, SourceSpan span) {
    return new Invocation(arguments.toArray(Expression[]::new), span);
  }

  private final class Invocation implements Expression {
    private final Expression[] arguments;
    private final SourceSpan callSpan;

    Invocation(Expression[] arguments, SourceSpan callSpan) {
      this.arguments = arguments;
      this.callSpan = callSpan;
    }

    /** Makes this call's locals the current ones, and returns those of the caller. */
    private Slots enter(Activation at) {
      Slots callers = at.enterCall(bind(at, arguments), name(), callSpan);
      evaluateVariables(at);
      return callers;
    }

    @Override
    public ValueType type() {
      return type;
    }

    @Override
    public double number(Activation at) {
      Slots callers = enter(at);
      double result = body.number(at);
      at.leaveCall(callers);
      return result;
    }

    @Override
    public boolean bool(Activation at) {
      Slots callers = enter(at);
      boolean result = body.bool(at);
      at.leaveCall(callers);
      return result;
    }

    @Override
    public String string(Activation at) {
      Slots callers = enter(at);
      String result = body.string(at);
      at.leaveCall(callers);
      return result;
    }

    @Override
    public ArrayValue array(Activation at) {
      Slots callers = enter(at);
      ArrayValue result = body.array(at);
      at.leaveCall(callers);
      return result;
    }
  }
}
