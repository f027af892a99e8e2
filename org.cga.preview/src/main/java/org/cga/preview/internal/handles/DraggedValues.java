package org.cga.preview.internal.handles;

import java.util.Collections;
import java.util.Comparator;
import org.cga.preview.internal.inspector.Field;
import org.cga.preview.internal.inspector.NumberRange;
import org.cga.preview.internal.widgets.Labels;
import org.cga.render.handles.Handle;
import org.cga.runtime.info.HandleInfo;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** Turns what the mouse asks for into a value that a person would have typed. */
final class DraggedValues {
  private DraggedValues() {}

  /** A number goes to its range's step, or the nearest of a restricted list, or is rounded. */
  static Value admitted(Handle handle, Field field, Value wanted) {
    if (!(wanted instanceof FloatValue number) || handle.choices().contains(wanted)) {
      return wanted;
    }
    if (field instanceof Field.Choice choice && choice.restricted()) {
      return Collections.min(
          choice.values(),
          Comparator.comparingDouble(it -> Math.abs(((FloatValue) it).value() - number.value())));
    }
    double stepped =
        field instanceof Field.Numeric numeric
            ? numeric
                .range()
                .filter(range -> range.step() > 0)
                .map(range -> onStep(range, number.value()))
                .orElseGet(() -> rounded(handle, number.value()))
            : rounded(handle, number.value());
    return field.admit(Value.of(stepped)).orElseThrow();
  }

  private static double onStep(NumberRange range, double value) {
    double steps = Math.rint((value - range.min()) / range.step());
    return Double.parseDouble(Labels.number(range.min() + steps * range.step(), 9));
  }

  /** Angles are whole degrees. A small value keeps a digit more, or it would round to nothing. */
  private static double rounded(Handle handle, double value) {
    int decimals =
        handle.info().type() == HandleInfo.Type.ANGULAR ? 0 : Math.abs(value) < 0.1 ? 3 : 2;
    return Double.parseDouble(Labels.number(value, decimals));
  }
}
