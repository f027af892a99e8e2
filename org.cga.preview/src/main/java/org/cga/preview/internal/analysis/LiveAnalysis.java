package org.cga.preview.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.preview.internal.analysis.AnalysisRun.Answer;
import org.cga.preview.internal.analysis.AnalysisRun.Question;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewEvents;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.Workers;
import org.cga.render.scene.Overlay;
import org.cga.runtime.Model;
import org.cga.scene.analysis.Plan;
import org.cga.scene.analysis.Sampling;
import org.cga.scene.analysis.Topic;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** The analysis that the user has chosen, kept up with the live model. For the UI thread. */
public final class LiveAnalysis {
  /** How long edits must rest before it starts, so that it does not slow a drag. */
  private static final int REST_MILLISECONDS = 300;

  private final PreviewInput input;
  private final LiveModel live;
  private final ExecutorService thread = Workers.single("CGA analysis");
  private final List<Runnable> listeners = new ArrayList<>();
  private final Runnable start = this::start;
  private AnalysisChoice choice = AnalysisChoice.NONE;
  private Optional<Path> file = Optional.empty();
  private Optional<AnalysisRun> run = Optional.empty();
  private boolean placesEye;

  /** The latest, which are drawn until others come, as long as their models are shown. */
  private List<Answer> drawn = List.of();

  public LiveAnalysis(PreviewEvents events, PreviewInput input, LiveModel live) {
    this.input = input;
    this.live = live;
    events.observe(
        change -> {
          if (change == PreviewEvents.Change.MODEL) {
            followModel();
          }
        });
  }

  /** Tells the listener of each change, until the widget is gone. */
  public void attach(Widget owner, Runnable listener) {
    listeners.add(listener);
    owner.addDisposeListener(event -> listeners.remove(listener));
  }

  /** The same, but only when colours come or go. */
  public void onColours(Widget owner, Runnable listener) {
    AtomicReference<List<Answer>> known = new AtomicReference<>(drawn);
    attach(
        owner,
        () -> {
          if (!known.getAndSet(drawn).equals(drawn)) {
            listener.run();
          }
        });
  }

  public AnalysisChoice choice() {
    return choice;
  }

  /** The change may throw an {@link IllegalArgumentException}, and then nothing is changed. */
  public void choose(UnaryOperator<AnalysisChoice> change) {
    AnalysisChoice next = change.apply(choice);
    if (!next.equals(choice)) {
      choice = next;
      placesEye = choice.is(Topic.VIEW) && choice.eye().isEmpty();
      ask();
    }
  }

  /** Whether the next click into the preview places the eye. */
  boolean placesEye() {
    return placesEye;
  }

  void setPlacesEye(boolean wanted) {
    placesEye = wanted;
    tell();
  }

  /** Those of the first scenario that is shown. */
  public List<Model> models() {
    return live.model().map(DerivedModel::models).orElse(List.of());
  }

  /** The colours of a model, once they are found. */
  public Optional<Overlay> overlayOf(DerivedModel model) {
    return drawn.stream()
        .filter(answer -> answer.result().equals(model.result()))
        .map(Answer::overlay)
        .findFirst();
  }

  Optional<AnalysisRun> run() {
    return run;
  }

  public boolean isUnderWay() {
    return run.filter(AnalysisRun::isUnderWay).isPresent();
  }

  /** The next edit starts it again, as {@link #resume} does. */
  void stop() {
    run.ifPresent(AnalysisRun::cancel);
    drawn = List.of();
    tell();
  }

  void resume() {
    run = Optional.empty();
    ask();
  }

  /** A place and a layer of one file mean nothing in another. */
  private void followModel() {
    if (!input.file().equals(file)) {
      file = input.file();
      choice = choice.seenFrom(Optional.empty()).with(Sampling.USUAL);
      placesEye = false;
    }
    ask();
  }

  private void ask() {
    Optional<Question> question =
        live.model().filter(any -> choice.topic().isPresent()).flatMap(this::questionOn);
    if (!question.equals(run.map(AnalysisRun::question))) {
      run.ifPresent(AnalysisRun::cancel);
      run = question.map(it -> new AnalysisRun(it, this::takeAnswers));
      drawn =
          drawn.stream()
              .filter(old -> question.filter(it -> it.results().contains(old.result())).isPresent())
              .toList();
      Display.getCurrent().timerExec(run.isPresent() ? REST_MILLISECONDS : -1, start);
    }
    tell();
  }

  private Optional<Question> questionOn(DerivedModel model) {
    return choice
        .analysisOf(Plan.of(model.result()))
        .map(
            analysis ->
                new Question(
                    analysis,
                    Stream.concat(Stream.of(model), model.compared().stream())
                        .map(DerivedModel::result)
                        .toList()));
  }

  private void start() {
    run.ifPresent(thread::execute);
  }

  private void takeAnswers() {
    run.filter(it -> !it.isUnderWay()).ifPresent(it -> drawn = it.answers());
    tell();
  }

  private void tell() {
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
