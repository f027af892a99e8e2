package org.cga.runtime.builtin.massing;

import org.cga.runtime.catalog.Catalog;

/** Declares the operations of this package. */
public final class MassingBuiltins {
  private MassingBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    OffsetOperation.declare(catalog);
    EnvelopeOperation.declare(catalog);
    RoofOperations.declare(catalog);
    TaperOperation.declare(catalog);
  }
}
