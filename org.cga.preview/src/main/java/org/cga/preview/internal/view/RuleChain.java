package org.cga.preview.internal.view;

import java.util.List;
import java.util.StringJoiner;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.ShapeTrees;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.ShapeNode;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;

/**
 * The chain of rules that led to the selected shape. A click selects that link of it; the rest of
 * the chain stays, so that the way back down is there too.
 */
final class RuleChain {
  private static final String SEPARATOR = " › ";
  private static final String CUT = "…";

  private final Composite holder;
  private final Link link;
  private List<ShapeNode> path = List.of();
  private int selected;

  RuleChain(Composite parent, ShapeSelection shapeSelection) {
    holder = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(3, 0).applyTo(holder);
    link = new Link(holder, SWT.NONE);
    GridDataFactory.swtDefaults().grab(false, true).applyTo(link);
    link.addListener(
        SWT.Selection,
        event ->
            shapeSelection.select(
                SelectedShapes.of(
                    path.get(Integer.parseInt(event.text)), SelectedShapes.Origin.PREVIEW)));
    holder.addListener(SWT.Resize, event -> fit());
  }

  Control control() {
    return holder;
  }

  void show(ShapeNode shape) {
    if (!path.contains(shape)) {
      path = ShapeTrees.pathTo(shape);
    }
    selected = path.indexOf(shape);
    fit();
  }

  /** Lets go of the shapes, and with them of their model. */
  void forget() {
    path = List.of();
  }

  /** Shows as much around the selected shape as there is room for. */
  private void fit() {
    if (path.isEmpty()) {
      return;
    }
    GC gc = new GC(link);
    int room = holder.getSize().x - gc.stringExtent(CUT + SEPARATOR + SEPARATOR + CUT).x;
    int first = selected;
    int last = selected;
    room -= widthOf(selected, gc);
    boolean grown = true;
    while (grown) {
      grown = false;
      if (first > 0 && widthOf(first - 1, gc) <= room) {
        room -= widthOf(--first, gc);
        grown = true;
      }
      if (last + 1 < path.size() && widthOf(last + 1, gc) <= room) {
        room -= widthOf(++last, gc);
        grown = true;
      }
    }
    gc.dispose();
    link.setText(textOf(first, last));
    holder.layout();
  }

  private int widthOf(int step, GC gc) {
    return gc.stringExtent(path.get(step).symbol() + SEPARATOR).x;
  }

  private String textOf(int first, int last) {
    StringJoiner text =
        new StringJoiner(
            SEPARATOR,
            first > 0 ? CUT + SEPARATOR : "",
            last + 1 < path.size() ? SEPARATOR + CUT : "");
    for (int step = first; step <= last; step++) {
      String symbol = path.get(step).symbol();
      text.add(step == selected ? symbol : Labels.link(Integer.toString(step), symbol));
    }
    return text.toString();
  }
}
