package org.cga.preview.internal.output;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.preview.internal.session.DebugState;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.ModelState;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.ShapeNode;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.preference.JFacePreferences;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;

/** What the rules print and what went wrong. Each line leads to its source and its shape. */
public final class ConsoleView extends ViewPart {
  public static final String ID = "org.cga.preview.views.console";

  /** Even a virtual table takes time for each row. The filter reaches the lines beyond. */
  private static final int MOST_LINES = 20_000;

  private static final int LONGEST_LINE = 2000;
  private static final int LONGEST_WRAPPED = 400;
  private static final int ICON_AND_PADDING = 30;

  private LiveModel live;
  private ShapeSelection shapeSelection;
  private DebugState debugState;
  private SourceLink sourceLink;

  private Table table;
  private Text filter;
  private Label wholeLine;
  private List<ConsoleLine> allLines = List.of();
  private List<ConsoleLine> shownLines = List.of();

  @Override
  public void createPartControl(Composite parent) {
    live = getSite().getService(LiveModel.class);
    shapeSelection = getSite().getService(ShapeSelection.class);
    debugState = getSite().getService(DebugState.class);
    sourceLink = getSite().getService(SourceLink.class);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    filter = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter what the rules print");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(filter);
    filter.addModifyListener(event -> showLines());

    Composite holder = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    table = new Table(holder, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL);
    for (int weight : List.of(62, 16, 22)) {
      layout.setColumnData(new TableColumn(table, SWT.LEFT), new ColumnWeightData(weight));
    }
    table.addListener(
        SWT.SetData,
        event -> {
          // While rows are removed, GTK still asks for some of them.
          if (event.index >= 0 && event.index < shownLines.size()) {
            fill((TableItem) event.item, shownLines.get(event.index));
          }
        });
    wholeLine = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).indent(6, 2).applyTo(wholeLine);
    table.getColumn(0).addListener(SWT.Resize, event -> UiThread.later(this::showWholeLine));
    table.addListener(SWT.Selection, event -> showWholeLine());
    table.addListener(SWT.Selection, event -> follow(false));
    table.addListener(SWT.DefaultSelection, event -> follow(true));
    table.addListener(SWT.MouseHover, event -> showWholeText(new Point(event.x, event.y)));
    Actions.copyWith(getViewSite(), this::selectedText);
    getSite().getService(PreviewEvents.class).attach(table, this::update);
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  private void update(PreviewEvents.Change change) {
    if ((change != PreviewEvents.Change.STATE && change != PreviewEvents.Change.PAUSE)
        || live.state() instanceof ModelState.Deriving) {
      return;
    }
    if (debugState.pause().isPresent() && live.state() instanceof ModelState.Derived) {
      allLines = ConsoleLine.of(debugState.pause().get());
      showLines();
      table.setTopIndex(table.getItemCount() - 1);
    } else {
      allLines = ConsoleLine.of(live.state());
      showLines();
    }
  }

  private void showLines() {
    String wanted = filter.getText().toLowerCase(Locale.ROOT);
    shownLines =
        wanted.isEmpty()
            ? allLines
            : allLines.stream().filter(line -> line.contains(wanted)).toList();
    table.deselectAll();
    table.setItemCount(Math.min(shownLines.size(), MOST_LINES));
    table.clearAll();
    showWholeLine();
    setContentDescription(
        shownLines.size() > MOST_LINES
            ? "The first %s of %s".formatted(MOST_LINES, Labels.count(shownLines.size(), "line"))
            : "");
  }

  /** Below the table, wraps the selected line or else the first problem, if its cell cuts it. */
  private void showWholeLine() {
    if (table.isDisposed()) {
      return;
    }
    Optional<ConsoleLine> line =
        table.getSelectionCount() == 1
            ? Optional.of(shownLines.get(table.getSelectionIndex()))
            : shownLines.stream().filter(each -> each.severity().isPresent()).findFirst();
    String text = line.filter(this::isCut).map(it -> start(it, LONGEST_WRAPPED)).orElse("");
    wholeLine.setText(Labels.plain(text));
    wholeLine.setVisible(!text.isEmpty());
    ((GridData) wholeLine.getLayoutData()).exclude = text.isEmpty();
    wholeLine.requestLayout();
  }

  private boolean isCut(ConsoleLine line) {
    GC gc = new GC(table);
    gc.setFont(line.severity().isPresent() ? table.getFont() : JFaceResources.getTextFont());
    int width = gc.textExtent(start(line, LONGEST_WRAPPED)).x;
    gc.dispose();
    return width + ICON_AND_PADDING > table.getColumn(0).getWidth();
  }

  private static String start(ConsoleLine line, int length) {
    return line.text().length() <= length ? line.text() : line.text().substring(0, length) + "…";
  }

  private static void fill(TableItem item, ConsoleLine line) {
    item.setText(0, start(line, LONGEST_LINE));
    item.setText(1, line.shape().map(ShapeNode::symbol).orElse(""));
    item.setText(2, line.span().map(Labels::place).orElse(""));
    item.setForeground(1, JFaceResources.getColorRegistry().get(JFacePreferences.QUALIFIER_COLOR));
    item.setForeground(2, JFaceColors.getHyperlinkText(item.getDisplay()));
    if (line.severity().isPresent()) {
      boolean error = line.severity().get() == Diagnostic.Severity.ERROR;
      String icon = error ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK;
      item.setImage(0, PlatformUI.getWorkbench().getSharedImages().getImage(icon));
    } else {
      item.setFont(0, JFaceResources.getTextFont());
    }
  }

  private void showWholeText(Point mouse) {
    TableItem item = table.getItem(mouse);
    table.setToolTipText(item == null ? null : Labels.plain(item.getText(0)));
  }

  private void follow(boolean focus) {
    if (table.getSelectionCount() != 1) {
      return;
    }
    ConsoleLine line = shownLines.get(table.getSelectionIndex());

    if (line.compiling()) {
      line.span().ifPresent(span -> sourceLink.revealCurrent(span, focus));
    } else {
      line.span().ifPresent(span -> sourceLink.reveal(span, focus));
      line.shape()
          .ifPresent(
              shape -> shapeSelection.select(SelectedShapes.of(shape, SelectedShapes.Origin.LINK)));
    }
  }

  private String selectedText() {
    return IntStream.of(table.getSelectionIndices())
        .mapToObj(index -> shownLines.get(index).text())
        .collect(Collectors.joining(System.lineSeparator()));
  }
}
