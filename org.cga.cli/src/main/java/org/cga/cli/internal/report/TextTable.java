package org.cga.cli.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cga.scene.report.ReportTable;

/** Lays a table out for a terminal. */
final class TextTable {
  private TextTable() {}

  static String of(ReportTable table) {
    List<List<String>> lines = new ArrayList<>(List.of(table.titles()));
    for (ReportTable.Row row : table.rows()) {
      lines.add(
          Stream.concat(table.namesOf(row).stream(), row.numbers().stream().map(TextTable::text))
              .toList());
    }
    int[] widths = new int[table.titles().size()];
    for (List<String> line : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], line.get(column).length());
      }
    }
    int names = widths.length - table.valueTitles().size();
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder cells = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = line.get(column);
        String padding = " ".repeat(widths[column] - cell.length());
        cells.append(column < names ? cell + padding : padding + cell).append("  ");
      }
      text.append(cells.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private static String text(double number) {
    return Double.isFinite(number)
        ? String.format(Locale.ROOT, "%,.2f", Math.abs(number) < 0.005 ? 0 : number)
        : "";
  }
}
