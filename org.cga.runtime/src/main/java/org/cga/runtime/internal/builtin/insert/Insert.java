package org.cga.runtime.internal.builtin.insert;

import static org.cga.runtime.internal.catalog.Parameter.file;
import static org.cga.runtime.internal.catalog.Parameter.selector;

import org.cga.runtime.info.AssetReference;
import org.cga.runtime.internal.catalog.Catalog;

/** The {@code i} operation. */
final class Insert {
  /** The axis that points up in the file. */
  enum UpAxis {
    Y_UP,
    Z_UP
  }

  /** How the asset meets the scope. */
  enum InsertMode {
    ALIGN_SIZE_AND_POSITION,
    KEEP_SIZE_AND_POSITION,
    KEEP_SIZE_ALIGN_POSITION
  }

  /** Whether edges and faces that are too small to compute with are removed. */
  enum CleanupMode {
    NUMERICAL_CLEANUP,
    NO_CLEANUP
  }

  private Insert() {}

  static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "i",
            "Replaces the geometry with a 3D file, stretched to fill the scope unless a mode says"
                + " otherwise, and cut by the trim planes. A scope size of 0 follows from the"
                + " asset's proportions.")
        .example("i(\"builtin:cube\")")
        .unsupported(
            file("filePath", AssetReference.Kind.FILE),
            selector("upAxisOfGeometry", UpAxis.class).orElse(UpAxis.Y_UP),
            selector("insertMode", InsertMode.class).orElse(InsertMode.ALIGN_SIZE_AND_POSITION),
            selector("cleanupMode", CleanupMode.class).orElse(CleanupMode.NUMERICAL_CLEANUP));
  }
}
