package org.cga.scene.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cga.runtime.text.Suggestions;
import org.cga.scene.SceneProblem;
import org.cga.scene.document.ReportChoices;

/** Says why the figures of a table may not be what they seem. */
final class Caveats {
  private Caveats() {}

  static List<String> of(List<Selection> selections, ReportChoices choices) {
    List<String> caveats = new ArrayList<>();
    for (Selection selection : selections) {
      String where = selections.size() > 1 ? " in " + selection.title() : "";
      long failed = selection.shapes().stream().filter(it -> it.model().failed()).count();
      if (failed > 0) {
        caveats.add(
            String.format(
                Locale.ROOT,
                "These figures lack %,d failed %s%s.",
                failed,
                failed == 1 ? "shape" : "shapes",
                where));
      }
      Stream.concat(
              selection.result().problems().stream()
                  .filter(SceneProblem::isError)
                  .map(SceneProblem::text),
              selection.flaws().stream().map(finding -> finding.flaw().cause()))
          .findFirst()
          .ifPresent(
              cause -> caveats.add("These figures may be wrong" + where + ": " + cause + "."));
    }
    unknownReports(selections, choices).forEach(it -> caveats.add("The ratio " + it + "."));
    return caveats;
  }

  /** For each operand of a ratio that no shape at all reports, the ratio's name and a clause. */
  static List<String> unknownReports(List<Selection> selections, ReportChoices choices) {
    if (choices.ratios().isEmpty()) {
      return List.of();
    }
    Set<String> known = new TreeSet<>();
    selections.stream()
        .flatMap(selection -> selection.result().models().stream())
        .flatMap(model -> model.reports().entrySet().stream())
        .forEach(
            report -> {
              report.getValue().numbers().ifPresent(any -> known.add(report.getKey()));
              known.add(report.getKey() + ReportTable.COUNT);
            });
    List<String> unknown = new ArrayList<>();
    choices
        .ratios()
        .forEach(
            (name, ratio) ->
                Stream.of(ratio.dividend(), ratio.divisor())
                    .filter(key -> !known.contains(key))
                    .map(
                        key ->
                            "'%s' names '%s', for which no shape reports a number%s"
                                .formatted(name, key, Suggestions.didYouMean(key, known)))
                    .forEach(unknown::add));
    return unknown;
  }
}
