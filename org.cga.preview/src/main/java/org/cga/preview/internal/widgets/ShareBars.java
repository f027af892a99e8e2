package org.cga.preview.internal.widgets;

import java.util.function.ToDoubleFunction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Draws a bar in one column of a tree, as long as each row's share of a whole. */
public final class ShareBars {
  private static final int MARGIN = 4;
  private static final int ALPHA = 130;
  private static final RGB COLOR = new RGB(224, 142, 60);

  private ShareBars() {}

  public static <T> void add(Tree tree, int column, Class<T> rowType, ToDoubleFunction<T> share) {
    tree.addListener(
        SWT.PaintItem,
        event -> {
          if (event.index == column && rowType.isInstance(event.item.getData())) {
            paint(event, share.applyAsDouble(rowType.cast(event.item.getData())));
          }
        });
  }

  private static void paint(Event event, double share) {
    TreeItem item = (TreeItem) event.item;
    int room = item.getParent().getColumn(event.index).getWidth() - 2 * MARGIN;
    int left = item.getBounds(event.index).x + MARGIN;
    event.gc.setBackground(new Color(COLOR));
    event.gc.setAlpha(ALPHA);
    event.gc.fillRectangle(left, event.y + 2, (int) Math.round(room * share), event.height - 4);
    event.gc.setAlpha(255);
  }
}
