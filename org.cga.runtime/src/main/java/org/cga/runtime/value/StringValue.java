package org.cga.runtime.value;

import java.io.Serializable;

/** A string of CGA. */
public record StringValue(String value) implements Value, Serializable {
  @Override
  public ValueType type() {
    return ValueType.STRING;
  }

  @Override
  public String text() {
    return value;
  }
}
