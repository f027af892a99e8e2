package org.cga.runtime.value;

import org.cga.runtime.internal.text.NumberText;

/** A float of CGA. */
public record FloatValue(double value) implements Value {
  @Override
  public ValueType type() {
    return ValueType.FLOAT;
  }

  @Override
  public String text() {
    return NumberText.format(value);
  }
}
