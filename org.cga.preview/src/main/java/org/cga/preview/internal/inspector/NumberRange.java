package org.cga.preview.internal.inspector;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The stretch that a number's slider covers.
 *
 * @param step the distance between possible values, or zero for any
 * @param restricted whether typed values are moved into the range too
 */
public record NumberRange(double min, double max, double step, boolean restricted) {
  private static final int MOST_TICKS = 10_000;
  private static final int FREE_TICKS = 100;
  private static final MathContext WITHOUT_NOISE = new MathContext(12);

  /** The value to take when the user asks for this one. */
  public double admit(double value) {
    if (!restricted) {
      return value;
    }
    double inside = Math.max(min, Math.min(max, value));
    return step > 0 ? snap(inside) : inside;
  }

  /** The nearest value that the slider can take. */
  public double snap(double value) {
    double spacing = spacing();
    double steps = Math.rint((value - origin()) / spacing);
    double snapped = origin() + steps * spacing;
    if (step > 0 && snapped > max + spacing * 1e-9) {
      snapped -= spacing;
    }
    double inside = Math.max(min, Math.min(max, snapped));
    return new BigDecimal(inside, WITHOUT_NOISE).doubleValue();
  }

  /** The number of positions of the slider after its first. */
  int ticks() {
    return (int) Math.max(1, Math.min(MOST_TICKS, Math.ceil((max - min) / spacing() - 1e-9)));
  }

  int tickOf(double value) {
    return (int) Math.round(Math.max(0, Math.min(1, (value - min) / (max - min))) * ticks());
  }

  double valueAt(int tick) {
    return snap(min + (max - min) * tick / ticks());
  }

  /** Without a step, the power of ten that gives at least a hundred positions. */
  private double spacing() {
    return step > 0 ? step : Math.pow(10, Math.floor(Math.log10((max - min) / FREE_TICKS)));
  }

  private double origin() {
    return step > 0 ? min : 0;
  }
}
