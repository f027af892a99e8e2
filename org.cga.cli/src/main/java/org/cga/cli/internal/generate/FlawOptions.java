package org.cga.cli.internal.generate;

import java.util.EnumSet;
import java.util.Set;
import org.cga.runtime.Flaw;
import picocli.CommandLine.Option;

/** The flags that let a model be written although it is known to be wrong. */
public final class FlawOptions {
  private final Set<Flaw> accepted = EnumSet.noneOf(Flaw.class);

  @Option(
      names = "--allow-missing",
      description = "Write the model even though assets are missing or damaged.")
  void allowMissing(boolean allowed) {
    accept(Flaw.MISSING, allowed);
  }

  @Option(
      names = "--allow-cut-numbers",
      description = "Write it even though numbers in a table, such as 4,5, were read only in part.")
  void allowCutNumbers(boolean allowed) {
    accept(Flaw.CUT_NUMBERS, allowed);
  }

  @Option(
      names = "--allow-no-place",
      description = "Write it even though getGeoCoord gave 0 for an unknown longitude or latitude.")
  void allowNoPlace(boolean allowed) {
    accept(Flaw.NO_PLACE, allowed);
  }

  private void accept(Flaw flaw, boolean allowed) {
    if (allowed) {
      accepted.add(flaw);
    }
  }

  public Set<Flaw> accepted() {
    return accepted;
  }
}
