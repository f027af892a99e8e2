package org.cga.runtime.value;

/** A bool of CGA. */
public record BoolValue(boolean value) implements Value {
  @Override
  public ValueType type() {
    return ValueType.BOOL;
  }

  @Override
  public String text() {
    return Boolean.toString(value);
  }
}
