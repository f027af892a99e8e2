package org.cga.lang.types;

import java.util.Optional;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.catalog.Selectors;
import org.cga.runtime.catalog.Signature;

/** The catalog's operation behind the keyword {@code inline}. */
public final class Inlining {
  private Inlining() {}

  /** The signature for a call with or without a merge strategy. */
  public static Optional<Signature> signature(boolean withStrategy) {
    int count = withStrategy ? 1 : 0;
    return Builtins.catalog().operation("inline").stream()
        .flatMap(inline -> inline.signatures().stream())
        .filter(
            signature ->
                signature.requiredCount() <= count && count <= signature.parameters().size())
        .findFirst();
  }

  public static Optional<Selectors> strategies() {
    return signature(true)
        .map(signature -> ((Parameter.Choice) signature.parameters().get(0).kind()).selectors());
  }
}
