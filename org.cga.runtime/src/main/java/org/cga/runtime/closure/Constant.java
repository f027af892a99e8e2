package org.cga.runtime.closure;

import org.cga.runtime.derive.Activation;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** An expression whose value is known. */
public record Constant(Value value) implements Expression {
  @Override
  public ValueType type() {
    return value.type();
  }

  @Override
  public double number(Activation at) {
    return ((FloatValue) value).value();
  }

  @Override
  public boolean bool(Activation at) {
    return ((BoolValue) value).value();
  }

  @Override
  public String string(Activation at) {
    return ((StringValue) value).value();
  }

  @Override
  public ArrayValue array(Activation at) {
    return (ArrayValue) value;
  }
}
