package org.cga.runtime.builtin.uv;

import org.cga.runtime.catalog.Catalog;

/** Declares the operations of this package. */
public final class UvBuiltins {
  private UvBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    ProjectionOperations.declare(catalog);
    UvOperations.declare(catalog);
  }
}
