package org.cga.scene.python;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.Model;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.encode.Export;
import org.cga.scene.Pipeline;
import org.cga.scene.SettingsCheck;
import org.cga.scene.SettingsException;
import org.cga.scene.settings.RuleSettings;

/** Derives one program on the shapes of a request, as {@code cga generate} does a rule file. */
final class RuleRun {
  private RuleRun() {}

  static Job.Result<List<Model>> of(
      Program program, Request request, ContentLoader loader, Job.Progress progress)
      throws IOException {
    RunSettings run = new RunSettings(request);
    List<Export> exports = run.exports();
    GivenShapes given = new GivenShapes(request, loader, progress);
    RuleSettings settings = settingsOf(request, program).withShapes(given.choice());
    Pipeline pipeline = Pipeline.of(program, settings, run.generator(loader), progress::warn);
    Optional<ShapeSource> shapes = given.inMemory();
    return Harvest.of(
        shapes.isPresent()
            ? pipeline.startOn(shapes.get(), exports, progress::warn)
            : pipeline.start(exports, progress::warn),
        run,
        progress);
  }

  private static RuleSettings settingsOf(Request request, Program program)
      throws SettingsException {
    NeighbourDistances usual = NeighbourDistances.DEFAULT;
    RuleSettings settings =
        RuleSettings.DEFAULT
            .withStartRule(request.text("start"))
            .withStyle(request.text("style").orElse(Program.DEFAULT_STYLE))
            .withSeed(request.wholeNumber("seed").orElse(0))
            .withDefaultsAllowed(request.flag("allow_defaults"))
            .withDistances(
                new NeighbourDistances(
                    request.number("neighbour_distance").orElse(usual.occlusion()),
                    request.number("context_distance").orElse(usual.context())));
    return new SettingsCheck(program.info(), settings).withValues(request.values("attributes"));
  }
}
