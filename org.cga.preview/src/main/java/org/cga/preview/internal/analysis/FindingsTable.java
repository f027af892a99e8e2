package org.cga.preview.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.report.PlainTable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Lists the rows of an analysis. A header sorts them, and a row selects its shape. */
final class FindingsTable {
  static final PlainTable NONE = new PlainTable(List.of(), List.of(), List.of());

  /** Columns fit their title and so many rows, with a padding and a greatest width in pixels. */
  private static final int MEASURED_ROWS = 100;

  private static final int PADDING = 14;
  private static final int WIDEST = 170;

  private final Table table;
  private PlainTable content = NONE;
  private List<PlainTable.Row> rows = List.of();

  /** The parent has a grid layout. */
  FindingsTable(Composite parent, Consumer<List<ShapeKey>> select) {
    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, this::fill);
    table.addListener(SWT.Selection, event -> select.accept(selectedShapes()));
  }

  /** GTK also asks for rows that it is removing, with an index of -1. */
  private void fill(Event request) {
    if (request.index >= 0 && request.index < rows.size()) {
      ((TableItem) request.item).setText(cellsOf(rows.get(request.index)).toArray(String[]::new));
    }
  }

  Table control() {
    return table;
  }

  PlainTable content() {
    return content;
  }

  void show(PlainTable next) {
    if (!next.titles().equals(content.titles())) {
      table.removeAll();
      table.setSortColumn(null);
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      for (String title : next.titles()) {
        boolean isName = table.getColumnCount() < next.nameTitles().size();
        TableColumn column = new TableColumn(table, isName ? SWT.LEFT : SWT.RIGHT);
        column.setText(title);
        column.addListener(SWT.Selection, event -> sortBy(column));
      }
    }
    content = next;
    fitColumns();
    list();
  }

  private void fitColumns() {
    GC gc = new GC(table);
    int[] widths = new int[table.getColumnCount()];
    for (PlainTable.Row row : content.rows().stream().limit(MEASURED_ROWS).toList()) {
      List<String> cells = cellsOf(row).toList();
      Arrays.setAll(widths, at -> Math.max(widths[at], gc.stringExtent(cells.get(at)).x));
    }
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    for (int at = 0; at < widths.length; at++) {
      int title = gc.stringExtent(content.titles().get(at)).x;
      table.getColumn(at).setWidth(Math.min(WIDEST, Math.max(widths[at], title) + PADDING));
    }
    gc.dispose();
  }

  private void sortBy(TableColumn column) {
    boolean turns = column.equals(table.getSortColumn()) && table.getSortDirection() == SWT.UP;
    table.setSortColumn(column);
    table.setSortDirection(turns ? SWT.DOWN : SWT.UP);
    list();
  }

  private void list() {
    rows = new ArrayList<>(content.rows());
    if (table.getSortColumn() != null) {
      int column = table.indexOf(table.getSortColumn());
      int number = column - content.nameTitles().size();
      Comparator<PlainTable.Row> order =
          number < 0
              ? Comparator.comparing(row -> row.names().get(column), String.CASE_INSENSITIVE_ORDER)
              : Comparator.comparing(row -> row.numbers().get(number));
      rows.sort(table.getSortDirection() == SWT.UP ? order : order.reversed());
    }
    table.deselectAll();
    table.setItemCount(rows.size());
    table.clearAll();
  }

  private static Stream<String> cellsOf(PlainTable.Row row) {
    return Stream.concat(row.names().stream(), row.numbers().stream().map(PlainTable::rounded));
  }

  private Stream<PlainTable.Row> selected() {
    return IntStream.of(table.getSelectionIndices()).mapToObj(rows::get);
  }

  private List<ShapeKey> selectedShapes() {
    int shape = content.nameTitles().indexOf("Shape");
    return selected()
        .filter(any -> shape > 0)
        .map(row -> new ShapeKey(row.names().get(shape - 1), row.names().get(shape)))
        .toList();
  }

  /** The selected rows as lines of tab-separated cells. */
  String selectedText() {
    return selected()
        .map(row -> cellsOf(row).collect(Collectors.joining("\t")))
        .collect(Collectors.joining(System.lineSeparator()));
  }
}
