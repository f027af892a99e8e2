package org.cga.runtime.closure;

import java.util.List;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.ValueType;

/** A {@code case} or stochastic expression. Its alternatives all have one type. */
public record Conditional(Decision decision, List<Expression> alternatives) implements Expression {
  public Conditional {
    alternatives = List.copyOf(alternatives);
  }

  private Expression pick(Activation at) {
    return alternatives.get(decision.pick(at));
  }

  @Override
  public ValueType type() {
    return alternatives.get(0).type();
  }

  @Override
  public double number(Activation at) {
    return pick(at).number(at);
  }

  @Override
  public boolean bool(Activation at) {
    return pick(at).bool(at);
  }

  @Override
  public String string(Activation at) {
    return pick(at).string(at);
  }

  @Override
  public ArrayValue array(Activation at) {
    return pick(at).array(at);
  }
}
