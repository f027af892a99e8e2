package org.cga.preview.internal.debug.why;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Function;
import org.cga.preview.internal.debug.Debugger;
import org.cga.preview.internal.session.DebugState;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.Workers;
import org.cga.preview.internal.widgets.Actions;
import org.cga.preview.internal.widgets.Columns;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.RowContent;
import org.cga.runtime.debug.EvaluationException;
import org.cga.scene.debug.Reason;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;

/** Unfolds what the debugger's step evaluates, or any expression there, into its causes. */
public final class WhyView extends ViewPart {
  public static final String ID = "org.cga.preview.views.why";

  /** Rows are unfolded, level by level, while no more than so many show. */
  private static final int ROWS_UNFOLDED = 12;

  private final ExecutorService thread = Workers.single("CGA why");
  private DebugState debugState;
  private Text question;
  private Label remark;
  private TreeViewer tree;
  private Optional<Future<?>> underWay = Optional.empty();
  private int questions;

  /** A reason at one place in the tree: an argument is a cause wherever its parameter is read. */
  private static final class Row {
    private final Reason reason;
    private List<Row> causes;

    Row(Reason reason) {
      this.reason = reason;
    }

    List<Row> causes() {
      if (causes == null) {
        causes = reason.causes().stream().map(Row::new).toList();
      }
      return causes;
    }
  }

  /** The file is named only where it is an imported one. */
  private String from(Row row) {
    Reason reason = row.reason;
    String place =
        reason.origin().isEmpty() ? reason.source().map(Labels::place).orElse("") : reason.origin();
    return debugState
        .pause()
        .map(pause -> pause.derived().program().file())
        .filter(
            main -> reason.source().filter(it -> it.file().uri().equals(main.uri())).isPresent())
        .map(main -> place.replace(main.name() + ":", "line "))
        .orElse(place);
  }

  @Override
  public void createPartControl(Composite parent) {
    debugState = getSite().getService(DebugState.class);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    question = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
    question.setMessage("What this step evaluates, or type any expression");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(question);
    question.addModifyListener(event -> answer());
    remark = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).indent(6, 4).applyTo(remark);

    tree = Columns.tree(parent);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getTree().getParent());
    Columns.add(tree, "Expression", SWT.LEFT, 56, column(row -> row.reason.text()));
    Columns.add(tree, "Value", SWT.LEFT, 18, column(row -> row.reason.value()));
    Columns.add(tree, "From", SWT.LEFT, 26, column(this::from));
    ColumnViewerToolTipSupport.enableFor(tree);
    tree.getTree().setLinesVisible(true);
    tree.setContentProvider(new RowContent<>(Row.class, Row::causes));
    tree.getTree().addListener(SWT.Selection, event -> selected().ifPresent(this::reveal));
    tree.addDoubleClickListener(event -> selected().ifPresent(this::goTo));
    Actions.copyWith(getViewSite(), () -> Columns.selectedText(tree.getTree()));
    parent.addListener(SWT.Dispose, event -> thread.shutdownNow());
    getSite()
        .getService(PreviewEvents.class)
        .attach(
            parent,
            change -> {
              if (change == PreviewEvents.Change.PAUSE) {
                answer();
              }
            });
  }

  @Override
  public void setFocus() {
    question.setFocus();
  }

  /** Explains an expression at this and later steps; an empty one, what each step evaluates. */
  public void ask(String expression) {
    question.setText(expression);
  }

  /** A cell that is cut shows whole under the mouse. */
  private static ColumnLabelProvider column(Function<Row, String> text) {
    return new ColumnLabelProvider() {
      @Override
      public String getText(Object row) {
        return text.apply((Row) row);
      }

      @Override
      public String getToolTipText(Object row) {
        return Labels.plain(getText(row));
      }
    };
  }

  private void answer() {
    int number = ++questions;
    underWay.ifPresent(work -> work.cancel(true));
    String expression = question.getText().strip();
    Optional<Pause> pause = debugState.pause();
    if (pause.isEmpty()) {
      show(number, List.of(), "Press F11 in a rule file to see why its values are what they are.");
    } else if (expression.isEmpty()) {
      List<Reason> reasons = Reason.of(pause.get().frame(), pause.get().origins());
      show(number, reasons, reasons.isEmpty() ? "This step has nothing to work out." : "");
    } else {
      underWay = Optional.of(thread.submit(() -> explain(number, expression, pause.get())));
    }
  }

  private void explain(int number, String expression, Pause pause) {
    try {
      Reason reason = Reason.of(pause.frame(), expression, pause.origins());
      UiThread.later(() -> show(number, List.of(reason), ""));
    } catch (EvaluationException invalid) {
      UiThread.later(() -> show(number, List.of(), invalid.getMessage()));
    } catch (CancellationException outdated) {
      // A later question has taken its place.
    } catch (RuntimeException fault) {
      ILog.of(WhyView.class).error("Explaining an expression failed", fault);
    }
  }

  private void show(int number, List<Reason> reasons, String message) {
    if (number != questions || remark.isDisposed()) {
      return;
    }
    remark.setText(Labels.plain(message));
    remark.setVisible(!message.isEmpty());
    ((GridData) remark.getLayoutData()).exclude = message.isEmpty();
    remark.requestLayout();
    List<Row> level = reasons.stream().map(Row::new).toList();
    tree.setInput(level);
    int rows = level.size();
    for (int depth = 0; !level.isEmpty(); depth++) {
      List<Row> below = level.stream().flatMap(row -> row.causes().stream()).toList();
      rows += below.size();
      if (rows > ROWS_UNFOLDED && (depth > 0 || level.size() > 1)) {
        break;
      }
      level.forEach(row -> tree.setExpandedState(row, true));
      level = below;
    }
  }

  private Optional<Reason> selected() {
    return Columns.selected(tree, Row.class).stream().findFirst().map(row -> row.reason);
  }

  private void reveal(Reason reason) {
    reason.source().ifPresent(span -> getSite().getService(SourceLink.class).reveal(span, false));
  }

  private void goTo(Reason reason) {
    getSite().getService(Debugger.class).goTo(reason.step());
  }
}
