package org.cga.runtime.builtin.insert;

import org.cga.runtime.catalog.Catalog;

/** Declares the operations of this package. */
public final class InsertBuiltins {
  private InsertBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    Insert.declare(catalog);
    InsertAlongUv.declare(catalog);
    PrimitiveOperations.declare(catalog);
    Trim.declare(catalog);
  }
}
