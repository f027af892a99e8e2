package org.cga.lang.ui.internal.packages;

import java.util.List;
import org.cga.formats.packages.PackagePlan;
import org.cga.runtime.Diagnostic;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;

/** Lists what a package will hold and why, below whatever is missing from it. */
final class PlanTable {
  private static final int HEIGHT = 220;

  private final Table table;

  PlanTable(Composite parent, int columnSpan) {
    Composite holder = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults()
        .span(columnSpan, 1)
        .grab(true, true)
        .hint(0, HEIGHT)
        .applyTo(holder);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    table = new Table(holder, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    for (String title : List.of("File", "Why")) {
      TableColumn column = new TableColumn(table, SWT.LEFT);
      column.setText(title);
      layout.setColumnData(column, new ColumnWeightData(title.equals("File") ? 2 : 3));
    }
  }

  void clear() {
    table.removeAll();
  }

  void show(PackagePlan plan) {
    clear();
    for (Diagnostic problem : plan.problems()) {
      String place = problem.span().file().name() + ":" + problem.span().line();
      addRow(
          problem.isError() ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK,
          place,
          problem.message());
    }
    plan.items()
        .forEach(item -> addRow(ISharedImages.IMG_OBJ_FILE, plan.entryOf(item), item.reason()));
  }

  private void addRow(String icon, String file, String reason) {
    TableItem row = new TableItem(table, SWT.NONE);
    row.setImage(PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    row.setText(new String[] {file, reason});
  }
}
