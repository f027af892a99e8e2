package org.cga.cli.internal.generate;

import java.io.PrintWriter;
import java.util.Locale;
import org.cga.runtime.debug.Profile;

/** The table that {@code --profile} asks for. */
final class ProfileTable {
  private Profile total = Profile.EMPTY;

  void add(Profile profile) {
    total = total.plus(profile);
  }

  /** Prints nothing if no profile was added. */
  void print(PrintWriter out) {
    if (total.rules().isEmpty()) {
      return;
    }
    double all = total.rules().stream().mapToDouble(Profile.RuleCost::nanoseconds).sum();
    out.printf(
        "%10s %6s %12s %12s %12s  %s%n", "ms", "share", "applied", "shapes", "faces", "rule");
    for (Profile.RuleCost cost : total.rules()) {
      out.printf(
          Locale.ROOT,
          "%10.1f %5.0f%% %,12d %,12d %,12d  %s  %s%n",
          cost.nanoseconds() / 1e6,
          100 * cost.nanoseconds() / all,
          cost.applications(),
          cost.shapes(),
          cost.faces(),
          cost.rule(),
          cost.span());
    }
  }
}
