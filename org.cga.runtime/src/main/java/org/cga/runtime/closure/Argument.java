package org.cga.runtime.closure;

import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.program.SizeMode;

/** A compiled argument of a built-in. */
public sealed interface Argument {
  static Argument of(Expression value) {
    return new Computed(value, SizeMode.ABSOLUTE);
  }

  /** A value, evaluated before the built-in runs. */
  record Computed(Expression value, SizeMode mode) implements Argument {}

  /** A selector that is written out. */
  record Selected(Enum<?> selector) implements Argument {}

  /** {@code sel(name)}, where one of these selectors is due. */
  record SelectedByName(Expression name, Selectors selectors) implements Argument {}

  /** A float that the built-in evaluates for each component. */
  record Deferred(Expression value) implements Argument {}

  /** The first argument of {@code set}. */
  record Target(Assignable attribute) implements Argument {}
}
