package org.cga.runtime.builtin.measure;

import org.cga.runtime.catalog.Catalog;

/** Declares the built-ins of this package. */
public final class GeometryFunctions {
  private GeometryFunctions() {}

  public static void declare(Catalog.Builder catalog) {
    Sizes.declare(catalog);
    Orientations.declare(catalog);
    StructureFunctions.declare(catalog);
    UvMeasures.declare(catalog);
  }
}
