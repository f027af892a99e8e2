package org.cga.scene.python;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Flaw;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Model;
import org.cga.scene.RunOutcome;
import org.cga.scene.SceneRun;
import org.cga.scene.SceneShape;

/**
 * Takes the models of one run for Python. It ends the run at the first that has failed or is known
 * to be wrong, unless the request allows that.
 */
final class Harvest implements GenerationListener {
  /** Each model has all of its own. */
  private static final int MOST_WARNINGS = 20;

  private final RunSettings settings;
  private final Set<Flaw> accepted;
  private final Job.Progress progress;
  private final SceneRun run;
  private final StringJoiner json = new StringJoiner(",", "[", "]");
  private final List<Model> kept = new ArrayList<>();
  private final Set<String> warned = new HashSet<>();

  private Harvest(SceneRun run, RunSettings settings, Job.Progress progress) {
    this.run = run;
    this.settings = settings;
    this.accepted = settings.acceptedFlaws();
    this.progress = progress;
  }

  /**
   * Derives, finishes and closes a run. The models stay in Java only if their meshes are wanted.
   */
  static Job.Result<List<Model>> of(SceneRun run, RunSettings settings, Job.Progress progress)
      throws IOException {
    try (run) {
      Harvest harvest = new Harvest(run, settings, progress);
      run.derive(harvest, () -> {});
      if (progress.isCancelled()) {
        throw new CancellationException();
      }
      RunOutcome outcome = run.finish();
      if (outcome instanceof RunOutcome.Flawed flawed) {
        String keywords =
            flawed.refusal().flaws().stream()
                .map(flaw -> RunSettings.keywordOf(flaw.flag()) + "=True")
                .collect(Collectors.joining(", "));
        throw new IllegalArgumentException(
            flawed.refusal().getMessage() + "; " + keywords + " writes it all the same");
      } else if (!(outcome instanceof RunOutcome.Written) && settings.writesFiles()) {
        throw new IllegalArgumentException("nothing is written, since no shape has a model");
      }
      return new Job.Result<>(harvest.json.toString(), harvest.kept);
    }
  }

  @Override
  public void onModel(Model model) {
    for (Diagnostic problem : model.diagnostics()) {
      Optional<Flaw> flaw = problem.flaw().filter(it -> !model.failed() && !accepted.contains(it));
      if (problem.isError() && !settings.allowsFailures()) {
        throw Refusal.ofModel(model, problem, RunSettings.ALLOW_FAILURES);
      } else if (flaw.isPresent()) {
        throw Refusal.ofModel(model, problem, RunSettings.keywordOf(flaw.get().flag()));
      } else if (warned.size() < MOST_WARNINGS && warned.add(problem.span() + problem.code())) {
        progress.warn(problem.toString());
      }
    }
    SceneShape shape = run.current();
    json.add(Json.of(model, shape.key(), shape.source().attributes()).toString());
    if (settings.keepsGeometry()) {
      kept.add(model);
    }
  }

  @Override
  public boolean isCancelled() {
    return progress.isCancelled();
  }
}
