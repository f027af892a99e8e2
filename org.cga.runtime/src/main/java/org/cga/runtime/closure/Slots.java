package org.cga.runtime.closure;

import java.util.Arrays;
import java.util.Optional;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/**
 * Numbered places for values, without boxing. Whoever reads a slot knows its type from the
 * compiler.
 */
public final class Slots {
  public static final Slots NONE = new Slots(0);

  private final double[] numbers;
  private String[] strings;
  private ArrayValue[] arrays;

  public Slots(int count) {
    numbers = new double[count];
  }

  private Slots(Slots original, int count) {
    numbers = Arrays.copyOf(original.numbers, count);
    strings = original.strings == null ? null : Arrays.copyOf(original.strings, count);
    arrays = original.arrays == null ? null : Arrays.copyOf(original.arrays, count);
  }

  public int count() {
    return numbers.length;
  }

  /** A copy with at least this many slots. */
  public Slots copy(int leastCount) {
    return new Slots(this, Math.max(leastCount, count()));
  }

  public double number(int slot) {
    return numbers[slot];
  }

  public boolean bool(int slot) {
    return numbers[slot] != 0;
  }

  public String string(int slot) {
    return strings[slot];
  }

  public ArrayValue array(int slot) {
    return arrays[slot];
  }

  public Value value(int slot, ValueType type) {
    return switch (type) {
      case FLOAT -> Value.of(number(slot));
      case BOOL -> Value.of(bool(slot));
      case STRING -> Value.of(string(slot));
      case FLOAT_ARRAY, BOOL_ARRAY, STRING_ARRAY -> array(slot);
    };
  }

  /** Empty for a string or an array that has not been stored yet. */
  public Optional<Value> valueIfSet(int slot, ValueType type) {
    boolean missing =
        type.isArray()
            ? arrays == null || arrays[slot] == null
            : type == ValueType.STRING && (strings == null || strings[slot] == null);
    return missing ? Optional.empty() : Optional.of(value(slot, type));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Slots slots
        && Arrays.equals(numbers, slots.numbers)
        && Arrays.equals(strings, slots.strings)
        && Arrays.equals(arrays, slots.arrays);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numbers);
  }

  public void set(int slot, double number) {
    numbers[slot] = number;
  }

  public void set(int slot, boolean truth) {
    numbers[slot] = truth ? 1 : 0;
  }

  public void set(int slot, String text) {
    if (strings == null) {
      strings = new String[count()];
    }
    strings[slot] = text;
  }

  public void set(int slot, Value value) {
    if (value instanceof FloatValue number) {
      set(slot, number.value());
    } else if (value instanceof BoolValue truth) {
      set(slot, truth.value());
    } else if (value instanceof ArrayValue array) {
      if (arrays == null) {
        arrays = new ArrayValue[count()];
      }
      arrays[slot] = array;
    } else {
      set(slot, value.text());
    }
  }
}
