package org.cga.preview.internal.debug;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cga.preview.internal.debug.breakpoints.PlacedBreakpoint;
import org.cga.preview.internal.debug.breakpoints.WorkspaceBreakpoints;
import org.cga.preview.internal.debug.model.Controls;
import org.cga.preview.internal.debug.model.DebugMove;
import org.cga.preview.internal.debug.model.RuleTarget;
import org.cga.preview.internal.session.DebugState;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.ModelState;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.SourceLink;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.Workers;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.StatusLine;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Model;
import org.cga.runtime.debug.Step;
import org.cga.scene.debug.Stop;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * One debugging session. It hands each new trace and each move to a thread of its own, and shows
 * the pauses that come back. Everything else happens on the UI thread.
 */
final class LiveSession implements Controls {
  private final PreviewEvents events;
  private final LiveModel live;
  private final ShapeSelection shapeSelection;
  private final DebugState debugState;
  private final SourceLink sourceLink;

  private final Consumer<Model> openViews;
  private final Runnable end;
  private final Stepper stepper;
  private final ExecutorService thread = Workers.single("CGA debugger");
  private final Consumer<PreviewEvents.Change> listener = this::update;
  private final StackMarks marks = new StackMarks();

  /** The model whose trace the stepper was last given. */
  private Optional<DerivedModel> traced = Optional.empty();

  private Optional<RuleTarget> target = Optional.empty();
  private int motions;

  /** False after a mere edit: the caret and the selection then stay where the user has them. */
  private boolean revealsNext;

  /**
   * @param goal the shape to stop for first, if any
   * @param openViews called before the first pause is shown
   * @param end asks the owner to close this session
   */
  LiveSession(
      PreviewEvents events,
      LiveModel live,
      ShapeSelection shapeSelection,
      DebugState debugState,
      SourceLink sourceLink,
      Optional<Stepper.Goal> goal,
      Consumer<Model> openViews,
      Runnable end) {
    this.events = events;
    this.live = live;
    this.shapeSelection = shapeSelection;
    this.debugState = debugState;
    this.sourceLink = sourceLink;

    this.openViews = openViews;
    this.end = end;
    this.stepper = new Stepper(goal);
  }

  void start() {
    events.attach(listener);
  }

  void close() {
    thread.shutdownNow();
    events.detach(listener);
    marks.clear();
    target.ifPresent(RuleTarget::close);
    debugState.setPause(Optional.empty());
  }

  private void update(PreviewEvents.Change change) {
    if (change != PreviewEvents.Change.STATE || thread.isShutdown()) {
      return;
    }
    ModelState state = live.state();
    if (state instanceof ModelState.Derived derived) {
      follow(derived.model());
    } else if (state instanceof ModelState.NoFile) {
      terminate();
    } else if (traced.isEmpty() && state instanceof ModelState.Broken broken) {
      Diagnostic error = broken.errors().get(0);
      refuse(Labels.place(error.span()) + ": " + error.message());
    } else if (traced.isEmpty() && state instanceof ModelState.Failed failed) {
      refuse(failed.reason());
    }
  }

  private void follow(DerivedModel derived) {
    if (traced.equals(Optional.of(derived))) {
      return;
    }
    Optional<Model> model =
        derived.models().stream().filter(each -> each.trace().isPresent()).findFirst();
    if (model.isPresent() && !model.get().trace().orElseThrow().steps().isEmpty()) {
      boolean isFirst = traced.isEmpty();
      traced = Optional.of(derived);
      List<PlacedBreakpoint> breakpoints = WorkspaceBreakpoints.placedIn(derived);
      work(() -> Optional.of(stepper.follow(derived, model.get(), breakpoints)), isFirst);
    } else if (traced.isEmpty()) {
      refuse(
          model.stream()
              .flatMap(each -> each.diagnostics().stream())
              .filter(Diagnostic::isError)
              .map(Diagnostic::message)
              .findFirst()
              .orElse("No rule is applied to any shape."));
    }
  }

  /** Says in the window's status line why there is no session. */
  private void refuse(String reason) {
    StatusLine.showError("Cannot debug. " + reason);
    terminate();
  }

  @Override
  public void move(DebugMove move) {
    UiThread.later(
        () -> {
          if (traced.isPresent() && !thread.isShutdown()) {
            List<PlacedBreakpoint> breakpoints = WorkspaceBreakpoints.placedIn(traced.get());
            work(() -> stepper.move(move, breakpoints), true);
          }
        });
  }

  void goTo(Step step) {
    if (traced.isPresent() && !thread.isShutdown()) {
      work(() -> Optional.of(stepper.goTo(step)), true);
    }
  }

  void runToCaret(ITextEditor editor) throws CoreException {
    Optional<PlacedBreakpoint> place =
        traced.isPresent() ? WorkspaceBreakpoints.atCaret(editor, traced.get()) : Optional.empty();
    if (place.isEmpty()) {
      StatusLine.showError("This file is no part of the model that is being debugged.");
    } else if (!thread.isShutdown()) {
      List<PlacedBreakpoint> breakpoints = WorkspaceBreakpoints.placedIn(traced.get());
      work(() -> Optional.of(stepper.runTo(place.get(), breakpoints)), true);
    }
  }

  @Override
  public void terminate() {
    UiThread.later(
        () -> {
          if (!thread.isShutdown()) {
            end.run();
          }
        });
  }

  private void work(Supplier<Optional<Pause>> motion, boolean isAskedFor) {
    int number = ++motions;
    revealsNext |= isAskedFor;
    thread.execute(
        () -> {
          try {
            motion
                .get()
                .ifPresentOrElse(
                    pause -> UiThread.later(() -> show(pause, number)), this::terminate);
          } catch (RuntimeException fault) {
            if (!thread.isShutdown()) {
              ILog.of(LiveSession.class).error("The debugger failed", fault);
              UiThread.later(() -> refuse("Internal error, see the Error Log: " + fault));
            }
          }
        });
  }

  /** Only the last motion is shown, so that a key that is held down builds up no backlog. */
  private void show(Pause pause, int motion) {
    if (thread.isShutdown() || motion < motions) {
      return;
    }
    if (target.isEmpty()) {
      openViews.accept(pause.model());
      target = Optional.of(RuleTarget.launch(this, pause));
    } else {
      target.get().thread().restAt(pause);
    }
    debugState.setPause(Optional.of(pause));
    if (revealsNext) {
      revealsNext = false;
      shapeSelection.select(SelectedShapes.NONE);
      pause.shownStep().ifPresent(step -> sourceLink.reveal(step.span(), false));
    }
    marks.show(pause);
  }

  @Override
  public void lookAt(Step frame, boolean again) {
    UiThread.later(
        () ->
            debugState
                .pause()
                .filter(pause -> !thread.isShutdown() && Stop.stackOf(pause.step()).contains(frame))
                .filter(pause -> again || !pause.frame().equals(frame))
                .ifPresent(
                    pause -> {
                      debugState.setPause(Optional.of(pause.withFrame(frame)));
                      shapeSelection.select(SelectedShapes.NONE);
                      sourceLink.reveal(frame.span(), false);
                      marks.show(pause);
                    }));
  }
}
