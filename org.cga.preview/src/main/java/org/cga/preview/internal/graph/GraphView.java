package org.cga.preview.internal.graph;

import java.util.Optional;
import org.cga.lang.ide.graph.Framing;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.ModelState;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.SourceEdits;
import org.cga.preview.internal.session.UndoActions;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Labels;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;

/** The rules of the file in the editor as a graph, in which they can be edited too. */
public final class GraphView extends ViewPart {
  public static final String ID = "org.cga.preview.views.graph";

  private GraphFeed feed;
  private GraphSelection selection;
  private GraphCanvas canvas;
  private Prompt prompt;
  private EditRunner runner;
  private Label status;
  private Action neighbourhood;
  private String message = "";

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    Canvas control = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
    status = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(0, SWT.DEFAULT)
        .indent(4, 2)
        .applyTo(status);

    feed = new GraphFeed(this, control, this::sheetChanged);
    selection = new GraphSelection(getViewSite(), feed, control, this::selectionChanged);
    canvas = new GraphCanvas(getViewSite(), control, selection);
    prompt = new Prompt(canvas, this::tell);
    runner = new EditRunner(getSite().getService(SourceEdits.class), feed, control, this::tell);
    Gestures gestures = new Gestures(getViewSite(), feed, canvas, prompt, runner);
    GraphInput.install(feed, canvas, selection, gestures);
    addActions(getViewSite().getActionBars().getToolBarManager());
    UndoActions.install(getViewSite(), control);
    getSite().getService(PreviewEvents.class).attach(control, this::update);
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }

  public GraphCanvas canvas() {
    return canvas;
  }

  public GraphSelection selection() {
    return selection;
  }

  /** Empty while a gesture or a change of the text is yet to show. */
  public Optional<Sheet> settledSheet() {
    return feed.sheet().filter(any -> feed.isSettled() && !runner.isBusy());
  }

  private void addActions(IToolBarManager toolBar) {
    neighbourhood =
        Actions.toggle(
            "Show Only the Neighbourhood",
            false,
            near -> feed.setFraming(feed.framing().withWhole(!near)));
    toolBar.add(Actions.withIcon("neighbourhood", neighbourhood));
    toolBar.add(Actions.withIcon("frame", Actions.push("Fit the Graph", canvas::fit)));
  }

  private void update(PreviewEvents.Change change) {
    if (change == PreviewEvents.Change.SELECTION || change == PreviewEvents.Change.PAUSE) {
      selection.update();
    } else if (change == PreviewEvents.Change.STATE
        && !(getSite().getService(LiveModel.class).state() instanceof ModelState.Deriving)) {
      // There is a new model, or an imported file has an error.
      feed.refreshSoon();
    }
  }

  private void sheetChanged() {
    canvas.show(feed.sheet());
    if (feed.sheet().isEmpty()) {
      prompt.close();
      selection.forget();
    }
    feed.sheet().flatMap(sheet -> runner.takeNewNode(sheet.graph())).ifPresent(selection::point);
    selection.update();
    neighbourhood.setChecked(
        feed.sheet().filter(sheet -> !sheet.framing().showsAll(sheet.graph())).isPresent());
    neighbourhood.setEnabled(
        feed.sheet()
            .filter(sheet -> sheet.graph().nodes().size() <= Framing.MOST_SHOWN)
            .isPresent());
    tell(prompt.isOpen() ? message : "");
  }

  private void selectionChanged(boolean reveal) {
    selection.node().filter(any -> reveal).ifPresent(canvas::reveal);
    canvas.control().redraw();
  }

  /** A hint or a refusal; without one, the line below the graph says what is shown. */
  private void tell(String text) {
    message = text;
    String shown = Labels.plain(text.isEmpty() ? feed.obstacle().orElseGet(this::summary) : text);
    if (!shown.equals(status.getText())) {
      status.setText(shown);
      status.getParent().layout();
    }
  }

  private String summary() {
    if (feed.sheet().isEmpty()) {
      return feed.editor().isEmpty() ? "Open a rule file to see its rules." : "";
    }
    Sheet sheet = feed.sheet().get();
    String nodes = Labels.count(sheet.graph().nodes().size(), "node");
    String file = sheet.graph().source().file().name();
    return sheet
        .framing()
        .centreOf(sheet.graph())
        .filter(any -> !sheet.framing().showsAll(sheet.graph()))
        .map(
            it ->
                "%s: %d of %s, around %s"
                    .formatted(file, sheet.diagram().boxes().size(), nodes, it.title()))
        .orElse(file + ": " + nodes + ". Right-click to edit.");
  }
}
