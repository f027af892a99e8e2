package org.cga.preview.internal.profile;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.cga.lang.ui.projects.RuleLimit;
import org.cga.preview.internal.session.DerivedModel;
import org.cga.runtime.Assignment;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.debug.Profile;
import org.cga.runtime.decode.ContentLoader;
import org.cga.scene.SceneShape;
import org.cga.scene.live.DerivedShape;
import org.eclipse.core.runtime.IProgressMonitor;

/** Derives a model once more to time its rules, without the tree that the other views need. */
final class Measurement implements GenerationListener {
  private final IProgressMonitor monitor;
  private Profile total = Profile.EMPTY;

  private Measurement(IProgressMonitor monitor) {
    this.monitor = monitor;
  }

  /** Empty if the monitor cancels it. Not for the UI thread. */
  static Optional<Profile> of(
      DerivedModel derived, ContentLoader loader, IProgressMonitor monitor) {
    Measurement measurement = new Measurement(monitor);
    // One thread, so that no rule is charged for waiting on a processor.
    Generator.Builder generator = RuleLimit.generator().profile(true).threads(1).loader(loader);
    List<Assignment> shapes =
        derived.shapes().stream()
            .map(DerivedShape::shape)
            .filter(SceneShape::hasRules)
            .map(SceneShape::assignment)
            .toList();
    try {
      generator
          .neighbourDistances(derived.request().scene().options().distances())
          .build()
          .generate(
              shapes.stream().map(Assignment::program).distinct().toList(), shapes, measurement);
      return Optional.of(measurement.total);
    } catch (CancellationException superseded) {
      return Optional.empty();
    }
  }

  @Override
  public void onModel(Model model) {
    total = total.plus(model.profile().orElseThrow());
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }
}
