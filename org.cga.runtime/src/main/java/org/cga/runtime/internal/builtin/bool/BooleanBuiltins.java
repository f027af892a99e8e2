package org.cga.runtime.internal.builtin.bool;

import static org.cga.runtime.internal.catalog.Parameter.selector;

import org.cga.runtime.internal.catalog.BlockForm;
import org.cga.runtime.internal.catalog.Catalog;

/** {@code union}, {@code subtract} and {@code intersect}. */
public final class BooleanBuiltins {
  /** In the old form, makes the current shape the second operand. */
  enum Order {
    SWAP
  }

  private BooleanBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    declare(catalog, "union", "Replaces the shape with all that either of two operands covers.");
    declare(
        catalog,
        "subtract",
        "Replaces the shape with what the first operand covers and the second does not.");
    declare(catalog, "intersect", "Replaces the shape with what both of two operands cover.");
  }

  private static void declare(Catalog.Builder catalog, String name, String description) {
    catalog
        .operation(name, description + " Each is a sequence of operations on the current shape.")
        .example("extrude(10) " + name + " { Mass. | t(8, 4, 5) Mass. }")
        .block(new BlockForm.Sequences(2, 2))
        .unsupported()
        .block(new BlockForm.Sequences(1, 1))
        .unsupported()
        .deprecated("write " + name + " { Current. | Rule }")
        .unsupported(selector("order", Order.class))
        .deprecated("write " + name + " { Rule | Current. }");
  }
}
