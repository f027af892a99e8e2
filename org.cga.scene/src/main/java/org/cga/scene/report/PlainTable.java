package org.cga.scene.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.formats.report.CsvCells;

/** Columns of names, and then columns of numbers. */
public record PlainTable(List<String> nameTitles, List<String> numberTitles, List<Row> rows) {
  /** A number that is not finite is an empty cell. */
  public record Row(List<String> names, List<Double> numbers) {}

  public List<String> titles() {
    return Stream.concat(nameTitles.stream(), numberTitles.stream()).toList();
  }

  public PlainTable withRows(List<Row> others) {
    return new PlainTable(nameTitles, numberTitles, others);
  }

  /** A number as it is shown to a reader. */
  public static String rounded(double number) {
    return Double.isFinite(number)
        ? String.format(Locale.ROOT, "%,.2f", Math.abs(number) < 0.005 ? 0 : number)
        : "";
  }

  /** Numbers have all their digits. */
  public String toCsv() {
    Stream<Stream<String>> body =
        rows.stream()
            .map(
                row ->
                    Stream.concat(
                        row.names.stream().map(CsvCells::text),
                        row.numbers.stream().map(CsvCells::number)));
    return Stream.concat(Stream.of(titles().stream().map(CsvCells::text)), body)
        .map(cells -> cells.collect(Collectors.joining(",", "", "\r\n")))
        .collect(Collectors.joining());
  }
}
