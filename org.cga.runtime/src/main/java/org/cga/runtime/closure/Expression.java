package org.cga.runtime.closure;

import java.util.function.Function;
import org.cga.runtime.derive.Activation;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.StringValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * A compiled expression. Only the method for its {@link #type} may be called; {@link #value} and
 * {@link #store} work for any.
 */
public interface Expression {
  ValueType type();

  default double number(Activation at) {
    throw notA(ValueType.FLOAT.toString());
  }

  default boolean bool(Activation at) {
    throw notA(ValueType.BOOL.toString());
  }

  default String string(Activation at) {
    throw notA(ValueType.STRING.toString());
  }

  default ArrayValue array(Activation at) {
    throw notA("array");
  }

  default Value value(Activation at) {
    return switch (type()) {
      case FLOAT -> Value.of(number(at));
      case BOOL -> Value.of(bool(at));
      case STRING -> Value.of(string(at));
      case FLOAT_ARRAY, BOOL_ARRAY, STRING_ARRAY -> array(at);
    };
  }

  /** Evaluates this into a slot. */
  default void store(Activation at, Slots slots, int slot) {
    switch (type()) {
      case FLOAT -> slots.set(slot, number(at));
      case BOOL -> slots.set(slot, bool(at));
      case STRING -> slots.set(slot, string(at));
      default -> slots.set(slot, array(at));
    }
  }

  private IllegalStateException notA(String wanted) {
    return new IllegalStateException("a " + type() + " expression was read as " + wanted);
  }

  /** An expression of any type from a function that gives values of that type. */
  static Expression of(ValueType type, Function<Activation, ? extends Value> function) {
    return switch (type) {
      case FLOAT -> (OfFloat) at -> ((FloatValue) function.apply(at)).value();
      case BOOL -> (OfBool) at -> ((BoolValue) function.apply(at)).value();
      case STRING -> (OfString) at -> ((StringValue) function.apply(at)).value();
      case FLOAT_ARRAY, BOOL_ARRAY, STRING_ARRAY -> new OfArray(type, function);
    };
  }

  /** A float expression as a lambda. */
  @FunctionalInterface
  interface OfFloat extends Expression {
    @Override
    double number(Activation at);

    @Override
    default ValueType type() {
      return ValueType.FLOAT;
    }
  }

  /** A bool expression as a lambda. */
  @FunctionalInterface
  interface OfBool extends Expression {
    @Override
    boolean bool(Activation at);

    @Override
    default ValueType type() {
      return ValueType.BOOL;
    }
  }

  /** A string expression as a lambda. */
  @FunctionalInterface
  interface OfString extends Expression {
    @Override
    String string(Activation at);

    @Override
    default ValueType type() {
      return ValueType.STRING;
    }
  }

  /** An array expression from a function. */
  record OfArray(ValueType type, Function<Activation, ? extends Value> function)
      implements Expression {
    @Override
    public ArrayValue array(Activation at) {
      return (ArrayValue) function.apply(at);
    }
  }
}
