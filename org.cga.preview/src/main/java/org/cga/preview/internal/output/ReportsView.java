package org.cga.preview.internal.output;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Columns;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.RowContent;
import org.cga.preview.internal.widgets.ShareBars;
import org.cga.runtime.Model;
import org.cga.runtime.Report;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** What the rules report, summed over all initial shapes, with a bar for each part of a whole. */
public final class ReportsView extends ViewPart {
  public static final String ID = "org.cga.preview.views.reports";

  private static final int SHARE_COLUMN = 3;

  private LiveModel live;

  private TreeViewer viewer;

  @Override
  public void createPartControl(Composite parent) {
    live = getSite().getService(LiveModel.class);
    viewer = Columns.tree(parent);
    viewer.setContentProvider(new RowContent<>(ReportRow.class, ReportRow::children));
    viewer.setAutoExpandLevel(2);
    addColumn("Report", SWT.LEFT, 26, ReportRow::name);
    addColumn("Count", SWT.RIGHT, 11, row -> Long.toString(row.report().count()));
    addColumn("Sum", SWT.RIGHT, 13, row -> row.statistic(Report.Statistics::sum));
    addColumn("Share", SWT.RIGHT, 17, ReportsView::percentage);
    addColumn("Mean", SWT.RIGHT, 11, row -> row.statistic(Report.Statistics::average));
    addColumn("Min", SWT.RIGHT, 11, row -> row.statistic(Report.Statistics::min));
    addColumn("Max", SWT.RIGHT, 11, row -> row.statistic(Report.Statistics::max));
    ShareBars.add(viewer.getTree(), SHARE_COLUMN, ReportRow.class, ReportRow::share);
    Actions.copyWith(getViewSite(), () -> Columns.selectedText(viewer.getTree()));
    getSite().getService(PreviewEvents.class).attach(viewer.getTree(), this::update);
  }

  @Override
  public void setFocus() {
    viewer.getTree().setFocus();
  }

  private void addColumn(String title, int style, int weight, Function<ReportRow, String> text) {
    Columns.add(viewer, title, style, weight, Columns.text(ReportRow.class, text));
  }

  private void update(PreviewEvents.Change change) {
    if (change == PreviewEvents.Change.MODEL) {
      Optional<DerivedModel> model = live.model();
      List<ReportRow> rows =
          model
              .filter(DerivedModel::isWhole)
              .map(whole -> ReportRow.of(whole.models()))
              .orElse(List.of());
      setContentDescription(
          model
              .flatMap(ReportsView::caveat)
              .orElse(rows.isEmpty() ? "What the rules report(key, value) appears here." : ""));
      viewer.setInput(rows);
    }
  }

  private static Optional<String> caveat(DerivedModel model) {
    if (!model.isWhole()) {
      return Optional.of(
          "No sums: the preview stopped before the last initial shape. Export a CSV or JSON report for all.");
    }
    long failed = model.models().stream().filter(Model::failed).count();
    return failed > 0
        ? Optional.of("These figures lack " + Labels.count(failed, "failed shape") + ".")
        : model.flaw().map(flaw -> "These figures may be wrong: " + flaw.cause() + ".");
  }

  private static String percentage(ReportRow row) {
    return row.grouped() ? Labels.number(100 * row.share(), 1) + " %" : "";
  }
}
