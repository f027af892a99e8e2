package org.cga.runtime.internal.builtin.insert;

import static org.cga.runtime.internal.catalog.Parameter.number;

import org.cga.runtime.internal.catalog.Catalog;

/** The operations that insert simple bodies. */
final class PrimitiveOperations {
  private PrimitiveOperations() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation("primitiveQuad", "A quad.")
        .unsupported()
        .unsupported(number("width"), number("length"));
    catalog
        .operation("primitiveDisk", "A disk.")
        .unsupported(number("nVertices").orElse(16))
        .unsupported(number("nVertices"), number("radius"));
    catalog
        .operation("primitiveCube", "A cube.")
        .unsupported()
        .unsupported(number("width"), number("height"), number("depth"));
    catalog
        .operation("primitiveSphere", "A sphere.")
        .unsupported()
        .unsupported(number("sides"), number("divisions"))
        .unsupported(number("sides"), number("divisions"), number("radius"));
    catalog
        .operation("primitiveCylinder", "A cylinder.")
        .unsupported(number("sides").orElse(16))
        .unsupported(number("sides"), number("radius"), number("height"));
    catalog
        .operation("primitiveCone", "A cone.")
        .unsupported(number("sides").orElse(16))
        .unsupported(number("sides"), number("radius"), number("height"));
  }
}
