package org.cga.preview.internal.view;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.Deriver;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.Selection;
import org.cga.preview.internal.session.ShapeTrees;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.Workers;
import org.cga.render.internal.Highlight;
import org.cga.render.internal.Scene;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.runtime.geometry.Vec3;
import org.eclipse.core.runtime.ILog;

/** Makes scenes and highlights off the UI thread. Only the latest wish is worked on. */
final class SceneMaker {
  /** What is to be shown. With a pause, that is the model so far. */
  record Wish(
      Optional<DerivedModel> model, int depthLimit, Selection selection, Optional<Pause> pause) {
    /** A shape that is chosen in another view may come later, so it is seen in the whole model. */
    static Wish of(LiveModel live) {
      Selection selection = live.selection();
      Optional<Pause> pause =
          live.pause()
              .filter(
                  it ->
                      selection.shapes().isEmpty()
                          || selection.origin() == Selection.Origin.PREVIEW);
      return new Wish(
          pause.map(Pause::derived).or(live::model), live.depthLimit(), selection, pause);
    }

    /** The debugger's step, unless a selection takes its place. */
    Optional<Step> step() {
      return pause.filter(it -> selection.shapes().isEmpty()).flatMap(Pause::shownStep);
    }

    private Optional<Integer> leavesSoFar() {
      return pause.map(it -> it.leaves().size());
    }
  }

  /** A wish, ready to be drawn. */
  record Staged(Wish wish, Scene scene, Highlight highlight) {
    static final Staged NOTHING =
        new Staged(
            new Wish(Optional.empty(), LiveModel.ALL_DEPTHS, Selection.NONE, Optional.empty()),
            Scene.EMPTY,
            Highlight.NONE);
  }

  private final ExecutorService thread = Workers.single("CGA scene");
  private final AtomicReference<Wish> waiting = new AtomicReference<>();
  private final Consumer<Staged> show;
  private final Consumer<String> explain;

  /** Used on the maker's thread only. */
  private Staged last = Staged.NOTHING;

  /** Both consumers are called on the UI thread: one with each result, one with any failure. */
  SceneMaker(Consumer<Staged> show, Consumer<String> explain) {
    this.show = show;
    this.explain = explain;
  }

  void make(Wish wish) {
    if (waiting.getAndSet(wish) == null) {
      thread.execute(this::makeWaiting);
    }
  }

  void close() {
    thread.shutdownNow();
  }

  private void makeWaiting() {
    Wish wish = waiting.getAndSet(null);
    try {
      Scene scene = showsSameShapes(wish, last.wish) ? last.scene : sceneOf(wish);
      Highlight highlight =
          wish.step()
              .map(scene::highlight)
              .orElseGet(() -> scene.highlight(wish.selection.shapes()));
      Staged staged = new Staged(wish, scene, highlight);
      last = staged;
      UiThread.later(() -> show.accept(staged));
    } catch (OutOfMemoryError exhausted) {
      UiThread.later(() -> explain.accept("The model is too large to be drawn."));
    } catch (RuntimeException fault) {
      if (!thread.isShutdown()) {
        ILog.of(SceneMaker.class).error("Preparing the preview failed", fault);
        UiThread.later(() -> explain.accept("Internal error, see the Error Log: " + fault));
      }
    }
  }

  private static boolean showsSameShapes(Wish one, Wish other) {
    return one.depthLimit == other.depthLimit
        && one.model.equals(other.model)
        && one.leavesSoFar().equals(other.leavesSoFar());
  }

  private static Scene sceneOf(Wish wish) {
    Scene.Builder scene = Scene.builder(Deriver.LOADER);
    for (Model model : wish.model.map(DerivedModel::models).orElse(List.of())) {
      List<ShapeNode> shapes =
          wish.pause
              .filter(pause -> pause.model().tree().equals(model.tree()))
              .map(Pause::leaves)
              .orElseGet(() -> shownShapes(model, wish.depthLimit));
      scene.add(model, shapes, Vec3.ZERO);
    }
    return scene.build();
  }

  /** A model that failed is shown as far as it grew. */
  private static List<ShapeNode> shownShapes(Model model, int depthLimit) {
    if (depthLimit == LiveModel.ALL_DEPTHS && !model.failed()) {
      return model.leaves();
    }
    return model
        .tree()
        .map(root -> ShapeTrees.frontier(root, depthLimit, model.failed()))
        .orElse(List.of());
  }
}
