package org.cga.preview.internal.debug;

import java.nio.file.Path;
import java.util.Optional;
import org.cga.preview.internal.debug.model.Move;
import org.cga.preview.internal.session.LiveModel;
import org.cga.runtime.ShapeNode;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.texteditor.ITextEditor;

/** Starts and ends the one debugging session. Call it on the UI thread. */
public final class Debugger {
  private static final Debugger INSTANCE = new Debugger();

  private final LiveModel live = LiveModel.get();
  private final DebugLayout layout = new DebugLayout();
  private Optional<LiveSession> session = Optional.empty();

  private Debugger() {}

  public static Debugger get() {
    return INSTANCE;
  }

  /**
   * Debugs the model that this file is part of, on the initial shape of the selection or else on
   * the first. It stops at the first breakpoint, or at the first step if there is none.
   */
  public void debug(Path ruleFile) {
    layout.showPreview();
    if (live.model().filter(model -> model.isMadeFrom(ruleFile)).isEmpty()) {
      live.show(ruleFile);
    }
    begin(live.selection().shapes().stream().findFirst(), Optional.empty());
  }

  /** Stops at the step that made a shape of the live model. */
  public void debugShape(ShapeNode shape) {
    live.model()
        .ifPresent(model -> begin(Optional.of(shape), Optional.of(new Stepper.Goal(model, shape))));
  }

  private void begin(Optional<ShapeNode> onLotOf, Optional<Stepper.Goal> goal) {
    int position =
        onLotOf
            .flatMap(shape -> live.model().map(model -> model.positionOf(shape)))
            .or(live::traced)
            .orElse(0);
    session.ifPresent(LiveSession::close);
    LiveSession started =
        new LiveSession(
            live, goal, model -> layout.open(!model.printed().isEmpty()), this::terminate);
    session = Optional.of(started);
    live.setTraced(Optional.of(position));
    started.start();
  }

  public void move(Move move) {
    session.ifPresent(running -> running.move(move));
  }

  /** Runs on to the line with the caret. */
  public void runToCaret(ITextEditor editor) throws CoreException {
    if (session.isPresent()) {
      session.get().runToCaret(editor);
    }
  }

  public void terminate() {
    if (session.isPresent()) {
      LiveSession ended = session.get();
      session = Optional.empty();
      ended.close();
      live.setTraced(Optional.empty());
      layout.close();
    }
  }
}
