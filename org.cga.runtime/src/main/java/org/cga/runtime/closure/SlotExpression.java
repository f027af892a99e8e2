package org.cga.runtime.closure;

import org.cga.runtime.derive.Activation;
import org.cga.runtime.value.ArrayValue;

/** An expression that reads a slot. */
public interface SlotExpression extends Expression {
  Slots slots(Activation at);

  int slot();

  @Override
  default double number(Activation at) {
    return slots(at).number(slot());
  }

  @Override
  default boolean bool(Activation at) {
    return slots(at).bool(slot());
  }

  @Override
  default String string(Activation at) {
    return slots(at).string(slot());
  }

  @Override
  default ArrayValue array(Activation at) {
    return slots(at).array(slot());
  }
}
