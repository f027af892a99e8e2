package org.cga.preview.internal.reports;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.preview.internal.widgets.Columns;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.RowContent;
import org.cga.preview.internal.widgets.ShareBars;
import org.cga.runtime.Report;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** The count, sum, mean and range of each report, with a bar for each part of a whole. */
final class StatisticsTree {
  private static final int SHARE_COLUMN = 3;

  private final TreeViewer viewer;

  StatisticsTree(Composite parent) {
    viewer = Columns.tree(parent);
    viewer.setContentProvider(new RowContent<>(ReportRow.class, ReportRow::children));
    viewer.setAutoExpandLevel(2);
    addColumn("Report", SWT.LEFT, 26, ReportRow::name);
    addColumn("Count", SWT.RIGHT, 11, row -> Long.toString(row.report().count()));
    addColumn("Sum", SWT.RIGHT, 13, row -> row.statistic(Report.Statistics::sum));
    addColumn("Share", SWT.RIGHT, 17, StatisticsTree::percentage);
    addColumn("Mean", SWT.RIGHT, 11, row -> row.statistic(Report.Statistics::average));
    addColumn("Min", SWT.RIGHT, 11, row -> row.statistic(Report.Statistics::min));
    addColumn("Max", SWT.RIGHT, 11, row -> row.statistic(Report.Statistics::max));
    ShareBars.add(viewer.getTree(), SHARE_COLUMN, ReportRow.class, ReportRow::share);
  }

  TreeViewer viewer() {
    return viewer;
  }

  void show(List<ReportRow> rows) {
    viewer.setInput(rows);
  }

  /** The figure that the selected row stands for, or the first of those under it. */
  Optional<String> selectedFigure() {
    return Columns.selected(viewer, ReportRow.class).stream().map(ReportRow::figure).findFirst();
  }

  private void addColumn(String title, int style, int weight, Function<ReportRow, String> text) {
    Columns.add(viewer, title, style, weight, Columns.text(ReportRow.class, text));
  }

  private static String percentage(ReportRow row) {
    return row.grouped() ? Labels.number(100 * row.share(), 1) + " %" : "";
  }
}
