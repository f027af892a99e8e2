package org.cga.preview.internal.view;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cga.preview.internal.output.ConsoleView;
import org.cga.preview.internal.session.DebugState;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.ModelState;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.Progress;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.widgets.Labels;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.resource.SourceSpan;
import org.cga.scene.live.DerivedShape;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IServiceLocator;
import org.eclipse.ui.statushandlers.StatusManager;

/** The line under the preview: how the model stands, or what is selected. Errors link to source. */
final class StatusBar {
  /** Quick derivations pass without a flicker. */
  private static final int BUSY_DELAY_MILLISECONDS = 400;

  private final LiveModel live;
  private final ShapeSelection shapeSelection;
  private final DebugState debugState;
  private final SourceLink sourceLink;

  private final Composite bar;
  private final CLabel message;
  private final RuleChain chain;
  private final StackLayout leftSide = new StackLayout();
  private final Link action;
  private final Runnable showBusy = this::showBusy;
  private Runnable linked = () -> {};

  StatusBar(Composite parent, IServiceLocator services) {
    live = services.getService(LiveModel.class);
    shapeSelection = services.getService(ShapeSelection.class);
    debugState = services.getService(DebugState.class);
    sourceLink = services.getService(SourceLink.class);

    bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 0).applyTo(bar);
    Composite left = new Composite(bar, SWT.NONE);
    left.setLayout(leftSide);
    message = new CLabel(left, SWT.NONE);
    message.setText(" ");
    chain = new RuleChain(left, shapeSelection);
    int height = message.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    GridDataFactory.fillDefaults().grab(true, false).hint(0, height).applyTo(left);
    action = new Link(bar, SWT.NONE);
    action.addListener(SWT.Selection, event -> linked.run());
    services.getService(PreviewEvents.class).attach(bar, this::update);
  }

  Control control() {
    return bar;
  }

  private void update(PreviewEvents.Change change) {
    if (change != PreviewEvents.Change.STATE
        && change != PreviewEvents.Change.SELECTION
        && change != PreviewEvents.Change.PAUSE) {
      return;
    }
    ModelState state = live.state();
    bar.getDisplay()
        .timerExec(state instanceof ModelState.Deriving ? BUSY_DELAY_MILLISECONDS : -1, showBusy);
    if (state instanceof ModelState.NoFile) {
      show("Open a rule file or a scene to see its model.", Optional.empty());
    } else if (state instanceof ModelState.Failed failed) {
      show(failed.reason(), Optional.of(ISharedImages.IMG_OBJS_ERROR_TSK));
    } else if (state instanceof ModelState.Stopped) {
      String kept = live.model().isPresent() ? " The model is out of date." : "";
      show("Stopped." + kept, Optional.of(ISharedImages.IMG_OBJS_WARN_TSK));
      offer("Go on", live::resume);
    } else if (state instanceof ModelState.Broken broken) {
      showError(
          live.model().isPresent() ? "Showing the last good model: " : "", broken.errors().get(0));
    } else if (state instanceof ModelState.Derived derived) {
      showModel(derived.model());
    }
  }

  private void showError(String consequence, Diagnostic error) {
    show(consequence + error.message(), Optional.of(ISharedImages.IMG_OBJS_ERROR_TSK));
    offer(Labels.place(error.span()), () -> sourceLink.revealCurrent(error.span(), true));
  }

  private void showModel(DerivedModel model) {
    List<Diagnostic> problems = model.diagnostics();
    Optional<Diagnostic> error = problems.stream().filter(Diagnostic::isError).findFirst();
    List<ShapeNode> selected = shapeSelection.current().shapes();
    if (debugState.pause().isPresent() && selected.isEmpty()) {
      showPause(debugState.pause().get());
    } else if (!model.ruleErrors().isEmpty()) {
      showError(
          model.hasBrokenRules() ? "Not up to date: " : "Not right: an import is missing  ·  ",
          model.ruleErrors().get(0));
    } else if (!selected.isEmpty()
        && shapeSelection.current().origin() == SelectedShapes.Origin.SCENE) {
      showInitialShapes(shapeSelection.initialShapes());
    } else if (error.isPresent()) {
      show(error.get().message(), Optional.of(ISharedImages.IMG_OBJS_ERROR_TSK));
      offerSource(error.get().span());
    } else if (selected.size() == 1) {
      chain.show(selected.get(0));
      raise(chain.control());
      offerSource(selected.get(0).span());
    } else if (!selected.isEmpty()) {
      show(describe(selected), Optional.empty());
      offerSource(selected.get(0).span());
    } else if (!model.isWhole()) {
      show("In part: " + model.lacks().get(0), Optional.of(ISharedImages.IMG_OBJS_ERROR_TSK));
      offer(Labels.count(model.lacks().size(), "error"), StatusBar::showConsole);
    } else if (problems.isEmpty() && model.notes().isEmpty()) {
      show(summary(model), Optional.empty());
    } else {
      String mark =
          model
              .flaw()
              .map(flaw -> "Not right: " + flaw.cause() + "  ·  ")
              .orElse(model.simplified() == 0 ? "" : "In part  ·  ");
      show(mark + summary(model), Optional.of(ISharedImages.IMG_OBJS_WARN_TSK));
      offer(
          Labels.count(problems.size() + model.notes().size(), "warning"), StatusBar::showConsole);
    }
  }

  private void showInitialShapes(List<DerivedShape> shapes) {
    Optional<Diagnostic> error =
        shapes.stream()
            .flatMap(it -> it.model().diagnostics().stream())
            .filter(Diagnostic::isError)
            .findFirst();
    String title =
        shapes.size() == 1
            ? shapes.get(0).key().toString()
            : Labels.count(shapes.size(), "initial shape");
    show(
        title + error.map(it -> "  ·  " + it.message()).orElse(""),
        error.map(any -> ISharedImages.IMG_OBJS_ERROR_TSK));
    error.ifPresent(it -> offerSource(it.span()));
  }

  private void showPause(Pause pause) {
    boolean isProblem = pause.kind() == Pause.Kind.PROBLEM;
    show(pause.message(), Optional.of(ISharedImages.IMG_OBJS_ERROR_TSK).filter(icon -> isProblem));
    pause.shownStep().ifPresent(step -> offerSource(step.span()));
  }

  private static String describe(List<ShapeNode> shapes) {
    ShapeNode first = shapes.get(0);
    boolean alike = shapes.stream().allMatch(shape -> shape.symbol().equals(first.symbol()));
    return (alike ? first.symbol() + "  ·  " : "") + Labels.count(shapes.size(), "shape");
  }

  private static String summary(DerivedModel model) {
    long leaves = model.models().stream().mapToLong(each -> each.leaves().size()).sum();
    return String.join(
        "  ·  ",
        model.request().file().getFileName().toString(),
        Labels.count(leaves, "leaf", "leaves"),
        Labels.count(model.index().leafFaces(), "face"),
        Labels.number(model.elapsed().toMillis() / 1000.0, 2) + " s");
  }

  private void showBusy() {
    if (!bar.isDisposed() && live.state() instanceof ModelState.Deriving) {
      Progress progress = live.progress();
      show(
          progress.total() > 1
              ? String.format(
                  Locale.ROOT, "Deriving… %,d of %,d", progress.done(), progress.total())
              : "Deriving…",
          Optional.empty());
      bar.getDisplay().timerExec(BUSY_DELAY_MILLISECONDS, showBusy);
      offer("Stop", live::stop);
    }
  }

  private void show(String text, Optional<String> icon) {
    message.setText(Labels.plain(text.replace('\n', ' ')));
    message.setImage(icon.map(PlatformUI.getWorkbench().getSharedImages()::getImage).orElse(null));
    action.setText("");
    chain.forget();
    raise(message);
  }

  private void raise(Control control) {
    leftSide.topControl = control;
    bar.layout(true, true);
  }

  private void offerSource(SourceSpan span) {
    offer(Labels.place(span), () -> sourceLink.reveal(span, true));
  }

  private void offer(String text, Runnable work) {
    linked = work;
    action.setText(Labels.link("", text));
    bar.layout();
  }

  private static void showConsole() {
    try {
      PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage().showView(ConsoleView.ID);
    } catch (PartInitException problem) {
      StatusManager.getManager().handle(problem.getStatus(), StatusManager.SHOW);
    }
  }
}
