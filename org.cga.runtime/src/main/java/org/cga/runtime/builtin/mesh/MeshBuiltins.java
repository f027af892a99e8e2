package org.cga.runtime.builtin.mesh;

import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.derive.Call;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.text.NumberText;

/** Declares the operations of this package. */
public final class MeshBuiltins {
  private MeshBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    CleanupOperations.declare(catalog);
    NormalOperations.declare(catalog);
    OutlineOperations.declare(catalog);
    ResetGeometry.declare(catalog);
  }

  /** A number argument, moved into its range with a warning if it lies outside. */
  static double within(Call call, int index, double least, double most) {
    double given = call.finite(index);
    double used = Math.max(least, Math.min(most, given));
    if (given < least || given > most) {
      call.warn(
          RunCode.OUT_OF_RANGE,
          "'%s' takes a value from %s to %s; %s is used instead"
              .formatted(
                  call.name(),
                  NumberText.format(least),
                  NumberText.format(most),
                  NumberText.format(used)));
    }
    return used;
  }
}
