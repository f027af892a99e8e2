package org.cga.cli.internal.generate;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.cga.cli.internal.Console;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.resource.SourceSpan;

/**
 * Shows the problems of models. In a city the same one comes up often: it is shown once, and
 * counted.
 */
public final class ProblemPrinter {
  private static final int SHOWN_PER_PLACE = 5;

  private final Console console;
  private final Map<Place, Tally> places = new LinkedHashMap<>();

  private record Place(SourceSpan span, String code) {}

  private static final class Tally {
    final Set<String> shown = new HashSet<>();
    int hidden;
  }

  public ProblemPrinter(Console console) {
    this.console = console;
  }

  public void show(Model model) {
    for (Diagnostic problem : model.diagnostics()) {
      Tally tally =
          places.computeIfAbsent(new Place(problem.span(), problem.code()), unused -> new Tally());
      // Each failed shape is worth naming; a warning is not worth repeating.
      String identity = problem.isError() ? model.initialShape().name() : problem.message();
      if (tally.shown.size() < SHOWN_PER_PLACE && tally.shown.add(identity)) {
        show(problem, model.initialShape());
      } else {
        tally.hidden++;
      }
    }
  }

  private void show(Diagnostic problem, InitialShape shape) {
    console.err().println(problem);
    String chain =
        problem.ruleChain().isEmpty() ? "" : ": " + String.join(" --> ", problem.ruleChain());
    console.err().println("  in the shape '" + shape.name() + "'" + chain);
    LimitOptions.flagFor(problem)
        .ifPresent(
            flag -> console.err().println("  if that is intended, raise the limit with " + flag));
  }

  /** Says what was left out. */
  public void finish() {
    places.forEach(
        (place, tally) -> {
          if (tally.hidden > 0) {
            console
                .err()
                .println(
                    place.span
                        + ": "
                        + Console.count(tally.hidden, "more problem", "more problems")
                        + " of the kind ["
                        + place.code
                        + "]");
          }
        });
  }
}
