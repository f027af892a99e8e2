package org.cga.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cga.scene.report.PlainTable;

/** Lays a table out for a terminal. */
public final class TextTable {
  private TextTable() {}

  public static String of(PlainTable table) {
    List<List<String>> lines = new ArrayList<>(List.of(table.titles()));
    for (PlainTable.Row row : table.rows()) {
      lines.add(
          Stream.concat(row.names().stream(), row.numbers().stream().map(PlainTable::rounded))
              .toList());
    }
    int[] widths = new int[table.titles().size()];
    for (List<String> line : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], line.get(column).length());
      }
    }
    int names = table.nameTitles().size();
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
}
