package org.cga.scene.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.scene.document.ReportChoices;

/**
 * The reports of some shapes: in all and by group, for one scenario or for two that are compared.
 *
 * @param scenarios the titles of one or two
 * @param caveats sentences on why the figures may be incomplete or wrong
 */
public record ReportTable(
    List<String> scenarios, Optional<String> groupBy, List<Figure> figures, List<String> caveats) {
  /** The title of the scene without a scenario. */
  public static final String BASE = "Base";

  /** The name of the group of all shapes. */
  public static final String TOTAL = "(all)";

  /** After a key in a ratio, this stands for how often it was reported. */
  public static final String COUNT = ".n";

  public static final ReportTable EMPTY =
      new ReportTable(List.of(BASE), Optional.empty(), List.of(), List.of());

  /** A figure in a group, with a number for each of the {@link #valueTitles}. */
  public record Row(String figure, String group, List<Double> numbers) {}

  /** For one selection, or for a second as compared with the first. */
  public static ReportTable of(List<Selection> selections, ReportChoices choices) {
    return new ReportTable(
        selections.stream().map(Selection::title).toList(),
        choices.groupBy(),
        new Tabulation(selections, choices.groupBy()).figures(choices.ratios()),
        Caveats.of(selections, choices));
  }

  /** A message for each report that a ratio names and no shape has. */
  public static List<String> unknownReports(List<Selection> selections, ReportChoices choices) {
    return Caveats.unknownReports(selections, choices);
  }

  public boolean compares() {
    return scenarios.size() > 1;
  }

  public Optional<Figure> figure(String name) {
    return figures.stream().filter(figure -> figure.name().equals(name)).findFirst();
  }

  /** The heads of the columns of numbers. */
  public List<String> valueTitles() {
    return compares()
        ? Stream.concat(scenarios.stream(), Stream.of("Difference", "Change %")).toList()
        : scenarios;
  }

  /** The total of a figure, and then its groups. */
  public List<Row> rowsOf(Figure figure) {
    List<Row> rows = new ArrayList<>(List.of(row(figure, TOTAL, figure.total())));
    figure.groups().forEach((group, values) -> rows.add(row(figure, group, values)));
    return rows;
  }

  public List<Row> rows() {
    return figures.stream().flatMap(figure -> rowsOf(figure).stream()).toList();
  }

  /** With columns for the figure, the group if there are groups, and the numbers. */
  public PlainTable plain() {
    List<String> names = Stream.concat(Stream.of("Report"), groupBy.stream()).toList();
    return new PlainTable(
        names,
        valueTitles(),
        rows().stream()
            .map(
                it ->
                    new PlainTable.Row(
                        List.of(it.figure, it.group).subList(0, names.size()), it.numbers))
            .toList());
  }

  public String toCsv() {
    return plain().toCsv();
  }

  private Row row(Figure figure, String group, Figure.Values values) {
    List<Double> numbers = new ArrayList<>(values.byScenario());
    if (compares()) {
      numbers.add(values.difference());
      numbers.add(values.change());
    }
    return new Row(figure.name(), group, List.copyOf(numbers));
  }
}
