package org.cga.runtime.closure;

import org.cga.runtime.derive.Activation;
import org.cga.runtime.value.ValueType;

/** A parameter or a {@code with} variable of the running rule or function. */
public record Local(String name, ValueType type, int slot) implements SlotExpression {
  @Override
  public Slots slots(Activation at) {
    return at.locals();
  }
}
