package org.cga.preview.internal.widgets;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;

/** Columns of tables and trees that fill their control and show rows of one type. */
public final class Columns {
  private Columns() {}

  /** Adds a column to a tree whose parent has a {@link TreeColumnLayout}. */
  public static TreeViewerColumn add(
      TreeViewer viewer, String title, int style, int weight, CellLabelProvider labels) {
    TreeViewerColumn column = new TreeViewerColumn(viewer, style);
    column.getColumn().setText(title);
    column.setLabelProvider(labels);
    TreeColumnLayout layout = (TreeColumnLayout) viewer.getTree().getParent().getLayout();
    layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
    return column;
  }

  /** A tree with headers, in a holder of its own. */
  public static TreeViewer tree(Composite parent) {
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(new TreeColumnLayout());
    TreeViewer viewer = new TreeViewer(holder, SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL);
    viewer.setUseHashlookup(true);
    viewer.getTree().setHeaderVisible(true);
    return viewer;
  }

  public static <T> ColumnLabelProvider text(Class<T> rowType, Function<T, String> text) {
    return ColumnLabelProvider.createTextProvider(row -> text.apply(rowType.cast(row)));
  }

  /** The selected rows of a viewer. */
  public static <T> List<T> selected(StructuredViewer viewer, Class<T> rowType) {
    return Stream.of(viewer.getStructuredSelection().toArray()).map(rowType::cast).toList();
  }

  /** The selected rows as lines of tab-separated cells. */
  public static String selectedText(Tree tree) {
    return Stream.of(tree.getSelection())
        .map(item -> IntStream.range(0, tree.getColumnCount()).mapToObj(item::getText))
        .map(cells -> cells.collect(Collectors.joining("\t")))
        .collect(Collectors.joining(System.lineSeparator()));
  }
}
