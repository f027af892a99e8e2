package org.cga.runtime.builtin.value;

import org.cga.runtime.catalog.Catalog;

/** The declarations of this package. */
public final class ValueBuiltins {
  private ValueBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    MathFunctions.declare(catalog);
    Conversions.declare(catalog);
    StringFunctions.declare(catalog);
    SplitString.declare(catalog);
    ListFunctions.declare(catalog);
    ColorFunctions.declare(catalog);
    ArrayFunctions.declare(catalog);
    SetElements.declare(catalog);
  }
}
