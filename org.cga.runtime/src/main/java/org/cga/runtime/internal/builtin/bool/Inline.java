package org.cga.runtime.internal.builtin.bool;

import org.cga.runtime.internal.catalog.BlockForm;
import org.cga.runtime.internal.catalog.Catalog;
import org.cga.runtime.internal.catalog.Parameter;

/** What the keyword {@code inline} runs. The rule or operations after it are its one body. */
public final class Inline {
  /** How the resulting shapes become one. */
  enum MergeStrategy {
    APPEND,
    UNIFY,
    RECOMPOSE
  }

  private Inline() {}

  public static void declare(Catalog.Builder catalog) {
    catalog
        .operation(
            "inline",
            "Derives a rule or some operations at once, and goes on with all their leaves as one shape.")
        .example("inline { split(x) { ~5 : extrude(3) }* } Blocks.")
        .block(new BlockForm.Sequences(1, 1))
        .unsupported(
            Parameter.selector("geometryMergeStrategy", MergeStrategy.class)
                .orElse(MergeStrategy.APPEND));
  }
}
