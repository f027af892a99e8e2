package org.cga.scene.python;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.encode.Export;
import org.cga.scene.Pipeline;
import org.cga.scene.SceneShape;
import org.cga.scene.SettingsCheck;
import org.cga.scene.SettingsException;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.ShapeChoice;

/** Derives one program on the shapes of a request, as {@code cga generate} does a rule file. */
final class RuleRun {
  private RuleRun() {}

  static Job.Result<List<Model>> of(
      Program program, Request request, ContentLoader loader, Job.Progress progress)
      throws IOException {
    RunSettings run = new RunSettings(request);
    List<Export> exports = run.exports();
    Optional<List<InitialShape>> given = new GivenShapes(request, loader, progress).read();
    RuleSettings settings = settingsOf(request, program);
    List<SceneShape> shapes;
    if (given.isPresent()) {
      // Only the connections of this choice count: its file is never opened.
      ShapeChoice connections =
          new ShapeChoice.ShapeFile(Path.of(""), Map.of(), request.texts("map"));
      shapes =
          Pipeline.of(
                  program, settings.withShapes(connections), run.generator(loader), progress::warn)
              .admitAll(given.get())
              .stream()
              .filter(SceneShape::hasRules)
              .toList();
    } else {
      shapes =
          Pipeline.of(program, settings, run.generator(loader), progress::warn)
              .read(Integer.MAX_VALUE)
              .shapes();
    }
    if (shapes.isEmpty() && !exports.isEmpty()) {
      throw new IllegalArgumentException("nothing is written, since there is no initial shape");
    }
    Harvest harvest = new Harvest(run, progress, shapes.iterator()::next);
    run.generator(loader)
        .neighbourDistances(settings.distances())
        .build()
        .generate(
            program, shapes.stream().map(it -> it.assignment().shape()).toList(), exports, harvest);
    return harvest.result();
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
