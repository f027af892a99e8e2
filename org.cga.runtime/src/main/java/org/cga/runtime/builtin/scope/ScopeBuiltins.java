package org.cga.runtime.builtin.scope;

import org.cga.runtime.catalog.Catalog;

/** Declares the built-ins of this package. */
public final class ScopeBuiltins {
  private ScopeBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    Translations.declare(catalog);
    Rotations.declare(catalog);
    AlignToAxes.declare(catalog);
    AlignToGeometry.declare(catalog);
    AlignToBoundingBox.declare(catalog);
    SetPivot.declare(catalog);
    Mirrors.declare(catalog);
    ScopeAttributes.declare(catalog);
    Convert.declare(catalog);
  }
}
