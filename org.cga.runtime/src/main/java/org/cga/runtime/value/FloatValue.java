package org.cga.runtime.value;

import java.io.Serializable;
import org.cga.runtime.text.NumberText;

/** A float of CGA. */
public record FloatValue(double value) implements Value, Serializable {
  @Override
  public ValueType type() {
    return ValueType.FLOAT;
  }

  @Override
  public String text() {
    return NumberText.format(value);
  }
}
