package org.cga.preview.internal.reports;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.preview.internal.widgets.Columns;
import org.cga.preview.internal.widgets.RowContent;
import org.cga.scene.report.Figure;
import org.cga.scene.report.ReportTable;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TreeColumn;

/** A {@link ReportTable}: a row for the total of each figure, with its groups under it. */
final class FigureTree {
  /** More groups would stall the window, and nobody reads them there. An export has all. */
  private static final int MOST_GROUPS = 500;

  private record Line(String figure, String label, List<Double> numbers, List<Line> groups) {}

  private final TreeViewer viewer;
  private List<String> titles = List.of();

  FigureTree(Composite parent) {
    viewer = Columns.tree(parent);
    viewer.setContentProvider(new RowContent<>(Line.class, Line::groups));
  }

  TreeViewer viewer() {
    return viewer;
  }

  /** The figures that were open stay so, and the named one is selected. */
  void show(ReportTable table, Optional<String> selected) {
    Set<String> open =
        Stream.of(viewer.getExpandedElements())
            .map(it -> ((Line) it).figure)
            .collect(Collectors.toSet());
    if (!titles.equals(table.valueTitles())) {
      viewer.setInput(List.of());
      titles = table.valueTitles();
      makeColumns(table.scenarios().size());
    }
    List<Line> lines = table.figures().stream().map(figure -> lineOf(table, figure)).toList();
    viewer.setInput(lines);
    viewer.setExpandedElements(lines.stream().filter(it -> open.contains(it.figure)).toArray());
    viewer.setSelection(
        new StructuredSelection(
            lines.stream().filter(it -> selected.equals(Optional.of(it.figure))).toList()),
        true);
  }

  Optional<String> selectedFigure() {
    return Columns.selected(viewer, Line.class).stream().map(Line::figure).findFirst();
  }

  private static Line lineOf(ReportTable table, Figure figure) {
    List<ReportTable.Row> rows = table.rowsOf(figure);
    int hidden = rows.size() - 1 - MOST_GROUPS;
    Stream<Line> groups =
        rows.stream()
            .skip(1)
            .limit(MOST_GROUPS)
            .map(row -> new Line(figure.name(), row.group(), row.numbers(), List.of()));
    Line rest = new Line(figure.name(), hidden + " more in an export", List.of(), List.of());
    return new Line(
        figure.name(),
        figure.name(),
        rows.get(0).numbers(),
        Stream.concat(groups, Stream.of(rest).filter(any -> hidden > 0)).toList());
  }

  private void makeColumns(int scenarios) {
    Stream.of(viewer.getTree().getColumns()).forEach(TreeColumn::dispose);
    Columns.add(viewer, "Report", SWT.LEFT, 24, Columns.text(Line.class, Line::label));
    for (int index = 0; index < titles.size(); index++) {
      int column = index;
      Columns.add(
          viewer,
          titles.get(column),
          SWT.RIGHT,
          12,
          Columns.text(Line.class, line -> cell(line, column, column >= scenarios)));
    }
    viewer.getTree().getParent().layout(true);
  }

  private static String cell(Line line, int column, boolean isChange) {
    if (line.numbers.isEmpty()) {
      return "";
    }
    double number = line.numbers.get(column);
    return isChange ? Numbers.signed(number, Numbers.plain(number)) : Numbers.plain(number);
  }
}
