package org.cga.runtime.builtin.lot;

import org.cga.runtime.catalog.Catalog;

/** Declares the operations of this package. */
public final class LotBuiltins {
  private LotBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    SetbackOperations.declare(catalog);
    PerimeterOperation.declare(catalog);
    WingOperations.declare(catalog);
    InnerRectangleOperation.declare(catalog);
  }
}
