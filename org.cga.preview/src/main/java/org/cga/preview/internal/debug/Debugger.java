package org.cga.preview.internal.debug;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.preview.internal.debug.model.DebugMove;
import org.cga.preview.internal.session.DebugState;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.SourceLink;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.scene.document.SceneFile;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.texteditor.ITextEditor;

/** Starts and ends the one debugging session. Call it on the UI thread. */
public final class Debugger {
  /** No shape has this key, so the first is traced. */
  private static final ShapeKey FIRST_SHAPE = new ShapeKey("", "");

  private final PreviewEvents events;
  private final PreviewInput input;
  private final LiveModel live;
  private final ShapeSelection shapeSelection;
  private final DebugState debugState;
  private final SourceLink sourceLink;
  private final DebugLayout layout;
  private Optional<LiveSession> session = Optional.empty();

  public Debugger(
      PreviewEvents events,
      PreviewInput input,
      LiveModel live,
      ShapeSelection shapeSelection,
      DebugState debugState,
      SourceLink sourceLink,
      String previewId) {
    this.events = events;
    this.input = input;
    this.live = live;
    this.shapeSelection = shapeSelection;
    this.debugState = debugState;
    this.sourceLink = sourceLink;
    layout = new DebugLayout(previewId);
  }

  /**
   * Debugs the model that this file is part of, or the scene that is shown. It takes the selected
   * initial shape, or else the first that the file has a part in. It stops at the first breakpoint,
   * or at the first step if there is none.
   */
  public void debug(Path ruleFile) {
    layout.showPreview();
    if (!SceneFile.isScene(ruleFile)
        && live.model().filter(model -> model.isMadeFrom(ruleFile)).isEmpty()) {
      input.show(ruleFile);
    }
    List<DerivedShape> candidates =
        live.model().stream()
            .flatMap(
                model ->
                    SceneFile.isScene(ruleFile)
                        ? model.shapes().stream()
                        : model.shapesMadeFrom(ruleFile))
            .filter(shape -> shape.shape().hasRules())
            .toList();
    Set<ShapeKey> keys = candidates.stream().map(DerivedShape::key).collect(Collectors.toSet());
    Stream<DerivedShape> lit =
        shapeSelection.current().shapes().stream()
            .limit(1)
            .flatMap(shape -> live.model().flatMap(model -> model.initialShapeOf(shape)).stream());
    begin(
        Stream.concat(shapeSelection.initialShapes().stream(), lit)
            .map(DerivedShape::key)
            .filter(keys::contains)
            .findFirst()
            .or(() -> debugState.traced().filter(keys::contains))
            .or(() -> candidates.stream().findFirst().map(DerivedShape::key)),
        Optional.empty());
  }

  /** Stops at the step that made a shape of the live model. */
  public void debugShape(ShapeNode shape) {
    live.model()
        .ifPresent(
            model ->
                begin(
                    model.initialShapeOf(shape).map(DerivedShape::key),
                    Optional.of(new Stepper.Goal(model, shape))));
  }

  private void begin(Optional<ShapeKey> shape, Optional<Stepper.Goal> goal) {
    session.ifPresent(LiveSession::close);
    LiveSession started =
        new LiveSession(
            events,
            live,
            shapeSelection,
            debugState,
            sourceLink,
            goal,
            model -> layout.open(!model.printed().isEmpty()),
            this::terminate);
    session = Optional.of(started);
    debugState.setTraced(Optional.of(shape.orElse(FIRST_SHAPE)));
    started.start();
  }

  public void move(DebugMove move) {
    session.ifPresent(running -> running.move(move));
  }

  /** Rests at a step of the present trace. */
  public void goTo(Step step) {
    session.ifPresent(running -> running.goTo(step));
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
      debugState.setTraced(Optional.empty());
      layout.close();
    }
  }
}
