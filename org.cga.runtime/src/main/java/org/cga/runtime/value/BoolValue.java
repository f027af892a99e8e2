package org.cga.runtime.value;

import java.io.Serializable;

/** A bool of CGA. */
public record BoolValue(boolean value) implements Value, Serializable {
  @Override
  public ValueType type() {
    return ValueType.BOOL;
  }

  @Override
  public String text() {
    return Boolean.toString(value);
  }
}
