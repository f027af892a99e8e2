package org.cga.preview.internal.assets;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cga.lang.ide.assets.AssetList;
import org.cga.preview.internal.widgets.Labels;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/**
 * Assets as rows of thumbnails, of which one can be selected. Its work grows only with its size on
 * screen.
 */
public final class AssetGrid {
  private static final int SIDE = 80;
  private static final int PADDING = 6;
  private static final int LEAST_WIDTH = SIDE + 3 * PADDING;

  private final Canvas canvas;
  private final ScrollBar bar;
  private final Thumbnails thumbnails;
  private final Runnable selectionChanged;
  private final int cellHeight;
  private List<AssetList.Entry> assets = List.of();
  private int selected = -1;

  AssetGrid(Composite parent, Studio studio, Runnable selectionChanged) {
    this.selectionChanged = selectionChanged;
    canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
    canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    bar = canvas.getVerticalBar();
    thumbnails = new Thumbnails(studio, canvas, SIDE);
    GC measuring = new GC(canvas);
    cellHeight = SIDE + 2 * PADDING + measuring.getFontMetrics().getHeight();
    measuring.dispose();
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(SWT.Resize, event -> fitScrollBar());
    bar.addListener(SWT.Selection, event -> canvas.redraw());
    canvas.addListener(SWT.MouseDown, event -> select(indexAt(event.x, event.y)));
    canvas.addListener(
        SWT.MouseMove, event -> canvas.setToolTipText(tipFor(indexAt(event.x, event.y))));
    canvas.addListener(SWT.KeyDown, this::keyPressed);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
  }

  public Canvas canvas() {
    return canvas;
  }

  public Optional<AssetList.Entry> selection() {
    return selected < 0 ? Optional.empty() : Optional.of(assets.get(selected));
  }

  /** The assets whose cells can be seen. */
  public List<AssetList.Entry> inSight() {
    int rows = (bar.getSelection() % cellHeight + canvas.getClientArea().height) / cellHeight + 1;
    return assets.subList(
        firstInSight(), Math.min(assets.size(), firstInSight() + rows * columns()));
  }

  /** The picture of an asset in sight, once it has been made. */
  public Optional<Image> pictureOf(AssetList.Entry asset) {
    return thumbnails.of(asset).flatMap(Thumbnails.Thumbnail::image);
  }

  /** The selection stays, if it is among them. */
  void show(List<AssetList.Entry> others) {
    Optional<String> path = selection().map(AssetList.Entry::path);
    assets = others;
    selected =
        path.map(wanted -> Iterables.indexOf(others, asset -> asset.path().equals(wanted)))
            .orElse(-1);
    fitScrollBar();
    selectionChanged.run();
  }

  void renewPictures() {
    thumbnails.renew();
    canvas.redraw();
  }

  void scrollToTop() {
    bar.setSelection(0);
  }

  /** Any index that no asset has selects nothing. */
  void select(int index) {
    selected = index < assets.size() ? index : -1;
    if (selected >= 0) {
      int top = selected / columns() * cellHeight;
      bar.setSelection(
          Math.min(
              top, Math.max(bar.getSelection(), top + cellHeight - canvas.getClientArea().height)));
    }
    canvas.setFocus();
    canvas.redraw();
    selectionChanged.run();
  }

  private void keyPressed(Event key) {
    int page = columns() * Math.max(1, canvas.getClientArea().height / cellHeight);
    int step =
        switch (key.keyCode) {
          case SWT.ARROW_LEFT -> -1;
          case SWT.ARROW_RIGHT -> 1;
          case SWT.ARROW_UP -> -columns();
          case SWT.ARROW_DOWN -> columns();
          case SWT.PAGE_UP -> -page;
          case SWT.PAGE_DOWN -> page;
          case SWT.HOME -> -assets.size();
          case SWT.END -> assets.size();
          default -> 0;
        };
    if (step != 0) {
      key.doit = false;
      select(Math.max(0, Math.min(assets.size() - 1, selected + step)));
    }
  }

  private void fitScrollBar() {
    int height = Math.max(1, canvas.getClientArea().height);
    int whole = Math.max(height, (assets.size() + columns() - 1) / columns() * cellHeight);
    bar.setValues(
        Math.min(bar.getSelection(), whole - height), 0, whole, height, cellHeight / 3, height);
    canvas.redraw();
  }

  private int columns() {
    return Math.max(1, canvas.getClientArea().width / LEAST_WIDTH);
  }

  private int cellWidth() {
    return Math.max(LEAST_WIDTH, canvas.getClientArea().width / columns());
  }

  private int firstInSight() {
    return Math.min(assets.size(), bar.getSelection() / cellHeight * columns());
  }

  private int indexAt(int x, int y) {
    return (y + bar.getSelection()) / cellHeight * columns()
        + Math.min(columns() - 1, x / cellWidth());
  }

  private String tipFor(int index) {
    if (index < 0 || index >= assets.size()) {
      return null;
    }
    AssetList.Entry asset = assets.get(index);
    return Labels.plain(
        thumbnails
            .of(asset)
            .map(Thumbnails.Thumbnail::failure)
            .filter(failure -> !failure.isEmpty())
            .orElse(asset.path()));
  }

  private void paint(GC gc) {
    List<AssetList.Entry> shown = inSight();
    thumbnails.look(shown);
    for (int index = firstInSight(); index < firstInSight() + shown.size(); index++) {
      Rectangle cell =
          new Rectangle(
              index % columns() * cellWidth(),
              index / columns() * cellHeight - bar.getSelection(),
              cellWidth(),
              cellHeight);
      boolean isSelected = index == selected;
      gc.setBackground(
          isSelected ? systemColour(SWT.COLOR_LIST_SELECTION) : canvas.getBackground());
      gc.setForeground(
          isSelected ? systemColour(SWT.COLOR_LIST_SELECTION_TEXT) : canvas.getForeground());
      gc.fillRectangle(cell);
      paintCell(gc, assets.get(index), cell);
    }
  }

  /** Until there is a picture, and for a file that has none, a frame holds its extension. */
  private void paintCell(GC gc, AssetList.Entry asset, Rectangle cell) {
    int middle = cell.x + cell.width / 2;
    int centre = cell.y + PADDING + SIDE / 2;
    centred(
        gc, shortened(gc, asset.name(), cell.width - PADDING), middle, cell.y + PADDING + SIDE + 2);
    Optional<Image> picture = pictureOf(asset);
    if (picture.isPresent()) {
      Rectangle size = picture.get().getBounds();
      gc.drawImage(picture.get(), middle - size.width / 2, centre - size.height / 2);
      return;
    }
    gc.setForeground(systemColour(SWT.COLOR_WIDGET_DISABLED_FOREGROUND));
    gc.drawRectangle(middle - SIDE / 2, centre - SIDE / 2, SIDE - 1, SIDE - 1);
    String extension =
        asset.name().substring(asset.name().lastIndexOf('.') + 1).toUpperCase(Locale.ROOT);
    centred(
        gc,
        thumbnails.of(asset).isPresent() ? "no picture" : extension,
        middle,
        centre - gc.getFontMetrics().getHeight() / 2);
  }

  /** Names in one folder often differ only in their ends, so the middle goes. */
  private static String shortened(GC gc, String name, int width) {
    String shown = name;
    for (int kept = Math.min(name.length() - 1, width / 4);
        kept > 2 && gc.stringExtent(shown).x > width;
        kept--) {
      shown = name.substring(0, kept / 2) + "…" + name.substring(name.length() - (kept + 1) / 2);
    }
    return shown;
  }

  private static void centred(GC gc, String text, int middle, int top) {
    gc.drawString(text, middle - gc.stringExtent(text).x / 2, top, true);
  }

  private Color systemColour(int id) {
    return canvas.getDisplay().getSystemColor(id);
  }
}
