package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.cga.preview.internal.session.DerivationQueue.Cause;
import org.cga.preview.internal.session.PreviewEvents.Change;
import org.cga.runtime.decode.ContentLoader;
import org.cga.scene.document.ShapeKey;

/** The model of the input. It is derived again after each change, and the last good one is kept. */
public final class LiveModel {
  private final PreviewEvents events;
  private final PreviewInput input;
  private final DebugState debugState;
  private final DerivationQueue queue;
  private final List<BiConsumer<DerivedModel, DerivedModel>> successions = new ArrayList<>();
  private final Drags drags = Drags.ofDisplay();
  private ModelState state = new ModelState.NoFile();
  private Optional<DerivedModel> model = Optional.empty();
  private Optional<ShapeKey> detailed = Optional.empty();

  public LiveModel(
      PreviewEvents events, PreviewInput input, DebugState debugState, ContentLoader loader) {
    this.events = events;
    this.input = input;
    this.debugState = debugState;
    queue = new DerivationQueue(loader, this::accept);
    input.onClear(this::forget);
    input.onChange(this::derive);
    debugState.onNewTrace(() -> derive(Cause.SETTING));
  }

  public ModelState state() {
    return state;
  }

  /** The last model that was derived. It is that of the present text only if the state says so. */
  public Optional<DerivedModel> model() {
    return model;
  }

  public Progress progress() {
    return queue.progress();
  }

  /** Reads and derives everything again, since any file may have changed. */
  public void sourcesChanged() {
    queue.forget();
    derive(Cause.EDIT);
  }

  /**
   * Derives again what these rule files, maps or assets have a say in. Text that the mouse drags
   * never pauses, so it is followed as a slider is.
   */
  void filesChanged(Collection<Path> files) {
    queue.filesChanged(files);
    derive(drags.current().isPresent() ? Cause.SETTING : Cause.EDIT);
  }

  /** Goes on after {@link #stop}. The shapes that were finished are not derived again. */
  public void resume() {
    derive(Cause.SETTING);
  }

  /** Gives one shape its whole model, though the scene is too large for all to have theirs. */
  void showInDetail(ShapeKey shape) {
    detailed = Optional.of(shape);
    derive(Cause.SETTING);
  }

  /** Gives up the derivation that is under way. */
  public void stop() {
    if (state instanceof ModelState.Deriving) {
      queue.cancel();
      state = new ModelState.Stopped();
      events.fire(Change.STATE);
    }
  }

  /** Gives a model and the one that replaces it, before any listener is told of that. */
  void onSuccession(BiConsumer<DerivedModel, DerivedModel> carryOver) {
    successions.add(carryOver);
  }

  private void forget() {
    queue.forget();
    detailed = Optional.empty();
    state = new ModelState.NoFile();
    model = Optional.empty();
  }

  private void derive(Cause cause) {
    input
        .subject()
        .ifPresent(
            subject -> {
              queue.submit(
                  new DerivationRequest(
                      subject.file(),
                      subject.document(),
                      subject.shownScenarios(),
                      input.variants(),
                      debugState.traced(),
                      detailed),
                  cause);
              state = new ModelState.Deriving();
              events.fire(Change.STATE);
            });
  }

  private void accept(ModelState outcome, boolean latest) {
    state = latest ? outcome : state;
    if (outcome instanceof ModelState.Derived derived) {
      model.ifPresent(old -> successions.forEach(each -> each.accept(old, derived.model())));
      model = Optional.of(derived.model());
      events.fire(Change.MODEL);
      events.fire(Change.SELECTION);
    }
    events.fire(Change.STATE);
  }
}
