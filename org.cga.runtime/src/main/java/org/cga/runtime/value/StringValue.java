package org.cga.runtime.value;

/** A string of CGA. */
public record StringValue(String value) implements Value {
  @Override
  public ValueType type() {
    return ValueType.STRING;
  }

  @Override
  public String text() {
    return value;
  }
}
