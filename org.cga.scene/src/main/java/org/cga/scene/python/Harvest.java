package org.cga.scene.python;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Flaw;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Model;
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
  private final Supplier<SceneShape> current;
  private final StringJoiner json = new StringJoiner(",", "[", "]");
  private final List<Model> kept = new ArrayList<>();
  private final Set<String> warned = new HashSet<>();

  /** The supplier is asked once for each model, and gives its shape. */
  Harvest(RunSettings settings, Job.Progress progress, Supplier<SceneShape> current) {
    this.settings = settings;
    this.accepted = settings.acceptedFlaws();
    this.progress = progress;
    this.current = current;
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
    SceneShape shape = current.get();
    json.add(Json.of(model, shape.key(), shape.source().attributes()).toString());
    if (settings.keepsGeometry()) {
      kept.add(model);
    }
  }

  @Override
  public void onExportWarning(String message) {
    progress.warn(message);
  }

  @Override
  public boolean isCancelled() {
    return progress.isCancelled();
  }

  Job.Result<List<Model>> result() {
    return new Job.Result<>(json.toString(), kept);
  }
}
