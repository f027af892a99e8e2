package org.cga.preview.internal.view;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.cga.preview.internal.analysis.LiveAnalysis;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.Pause;
import org.cga.preview.internal.session.SelectedShapes;
import org.cga.preview.internal.session.ShapeTrees;
import org.cga.preview.internal.session.ShownDepth;
import org.cga.preview.internal.session.UiThread;
import org.cga.preview.internal.session.Workers;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.Scene;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Step;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.geometry.Vec3;
import org.eclipse.core.runtime.ILog;

/** Makes scenes and highlights off the UI thread. Only the latest request is worked on. */
final class SceneMaker {
  /** What is to be shown. With a pause, that is the model so far. */
  record Request(
      Optional<DerivedModel> model,
      int depthLimit,
      SelectedShapes selection,
      Optional<Pause> pause) {
    /** A shape that is chosen in another view may come later, so it is seen in the whole model. */
    static Request of(
        Optional<DerivedModel> model,
        int depthLimit,
        SelectedShapes selection,
        Optional<Pause> rest) {
      Optional<Pause> pause =
          rest.filter(
              it ->
                  selection.shapes().isEmpty()
                      || selection.origin() == SelectedShapes.Origin.PREVIEW);
      return new Request(pause.map(Pause::derived).or(() -> model), depthLimit, selection, pause);
    }

    /** The debugger's step, unless a selection takes its place. */
    Optional<Step> step() {
      return pause.filter(it -> selection.shapes().isEmpty()).flatMap(Pause::shownStep);
    }

    private Optional<Integer> leavesSoFar() {
      return pause.map(it -> it.leaves().size());
    }
  }

  /** A request, ready to be drawn. */
  record Prepared(Request request, Scene scene, Highlight highlight) {
    static final Prepared NOTHING =
        new Prepared(
            new Request(Optional.empty(), ShownDepth.ALL, SelectedShapes.NONE, Optional.empty()),
            Scene.EMPTY,
            Highlight.NONE);

    /** An analysis is of the finished model, so an earlier state of that stays plain. */
    Scene colouredBy(LiveAnalysis analysis) {
      return request
          .model
          .filter(any -> request.depthLimit == ShownDepth.ALL && request.pause.isEmpty())
          .flatMap(analysis::overlayOf)
          .map(scene::with)
          .orElse(scene);
    }
  }

  private final ExecutorService thread = Workers.single("CGA scene");
  private final AtomicReference<Request> waiting = new AtomicReference<>();
  private final ContentLoader loader;
  private final Consumer<Prepared> show;
  private final Consumer<String> explain;

  /** Used on the maker's thread only. */
  private Prepared last = Prepared.NOTHING;

  /** Both consumers are called on the UI thread: one with each result, one with any failure. */
  SceneMaker(ContentLoader loader, Consumer<Prepared> show, Consumer<String> explain) {
    this.loader = loader;
    this.show = show;
    this.explain = explain;
  }

  void make(Request request) {
    if (waiting.getAndSet(request) == null) {
      thread.execute(this::makeWaiting);
    }
  }

  void close() {
    thread.shutdownNow();
  }

  private void makeWaiting() {
    Request request = waiting.getAndSet(null);
    try {
      Scene scene = showsSameShapes(request, last.request) ? last.scene : sceneOf(request);
      Highlight highlight =
          request
              .step()
              .map(scene::highlight)
              .orElseGet(() -> scene.highlight(request.selection.shapes()));
      Prepared prepared = new Prepared(request, scene, highlight);
      last = prepared;
      UiThread.later(() -> show.accept(prepared));
    } catch (OutOfMemoryError exhausted) {
      UiThread.later(() -> explain.accept("The model is too large to be drawn."));
    } catch (RuntimeException fault) {
      if (!thread.isShutdown()) {
        ILog.of(SceneMaker.class).error("Preparing the preview failed", fault);
        UiThread.later(() -> explain.accept("Internal error, see the Error Log: " + fault));
      }
    }
  }

  private static boolean showsSameShapes(Request one, Request other) {
    return one.depthLimit == other.depthLimit
        && one.model.equals(other.model)
        && one.leavesSoFar().equals(other.leavesSoFar());
  }

  private Scene sceneOf(Request request) {
    Scene.Builder scene = Scene.builder(loader).reusing(last.scene);
    for (Model model : request.model.map(DerivedModel::models).orElse(List.of())) {
      List<ShapeNode> shapes =
          request
              .pause
              .filter(pause -> pause.model().tree().equals(model.tree()))
              .map(Pause::leaves)
              .orElseGet(() -> shownShapes(model, request.depthLimit));
      scene.add(model, shapes, Vec3.ZERO);
    }
    request.model.ifPresent(model -> model.result().scenery().forEach(scene::addScenery));
    return scene.build();
  }

  /** A model that failed is shown as far as it grew. */
  private static List<ShapeNode> shownShapes(Model model, int depthLimit) {
    if (depthLimit == ShownDepth.ALL && !model.failed()) {
      return model.leaves();
    }
    return model
        .tree()
        .map(root -> ShapeTrees.frontier(root, depthLimit, model.failed()))
        .orElse(List.of());
  }
}
