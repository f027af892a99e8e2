package org.cga.scene;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.StreamSupport;
import org.cga.runtime.Assignment;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Flaw;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.encode.Addition;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.Exporter;
import org.cga.runtime.encode.FlawedExportException;
import org.cga.runtime.resource.RunFiles;
import org.cga.scene.document.Layer;
import org.cga.scene.document.Source;

/**
 * One pass of all shapes into some exports: {@link #derive}, then {@link #finish}. Only a few
 * shapes are held at a time, unless rules ask about neighbours or shapes share a target. Closing it
 * earlier leaves older files as they were, and no file that it reads is replaced. For the thread
 * that started it.
 */
public final class SceneRun implements Closeable {
  private final List<Program> programs;
  private final Generator generator;
  private final Targets targets;
  private final RunFiles files;
  private final AdmittedShapes shapes;
  private final Exporter exporter;
  private final SceneStreets streets;
  private final Supplier<Scenery> sceneryMaker;
  private final boolean exportsScenery;
  private Optional<Scenery> scenery = Optional.empty();
  private final Deque<SceneShape> underWay = new ArrayDeque<>();
  private int derived;
  private int failed;
  private Optional<Diagnostic> firstError = Optional.empty();

  private SceneRun(
      ScenePlan plan,
      Consumer<SceneProblem> problems,
      Generator generator,
      Targets targets,
      RunFiles files,
      AdmittedShapes shapes,
      Exporter exporter,
      LayerSources sources) {
    streets = sources.streets();
    programs = plan.allPrograms();
    List<Layer> ground = Scenery.layersOf(plan);
    exportsScenery =
        ground.stream()
            .anyMatch(it -> it.source() instanceof Source.Terrain terrain && terrain.exported());
    sceneryMaker =
        () -> {
          Scenery made = Scenery.of(ground, shapes.site(), sources.files(), generator);
          made.problems().forEach(problems);
          return made;
        };
    this.generator = generator;
    this.targets = targets;
    this.files = files;
    this.shapes = shapes;
    this.exporter = exporter;
  }

  static SceneRun start(
      ScenePlan plan,
      Generator generator,
      Targets targets,
      List<Export> exports,
      Consumer<SceneProblem> problems,
      Consumer<String> exportWarnings)
      throws IOException {
    List<Program> programs = plan.allPrograms();
    RunFiles files = RunFiles.start();
    AdmittedShapes shapes = null;
    try {
      programs.forEach(program -> program.info().sources().forEach(files::include));
      plan.scene().files().forEach(RunFiles::reads);
      LayerSources sources = new LayerSources(plan, generator.loader());
      shapes = AdmittedShapes.open(plan, sources::stream, problems);
      Exporter exporter = Exporter.start(exports, generator.loader(), exportWarnings);
      for (Layer missing : sources.missingSite()) {
        exporter.note(
            new Flaw.Finding(Flaw.MISSING, "the shapes lack the layer '" + missing.name() + "'"));
      }
      return new SceneRun(
          plan, problems, generator.forExports(exports), targets, files, shapes, exporter, sources);
    } catch (IOException | RuntimeException | Error failure) {
      files.close();
      if (shapes != null) {
        shapes.close();
      }
      throw failure;
    }
  }

  /** How many records there are in all, shapes or not, if that is known beforehand. */
  public OptionalInt size() {
    return shapes.size();
  }

  /** How many records so far are not derived. Each has had its warning by the end. */
  public int skipped() {
    return shapes.skipped();
  }

  /** The shape whose model the listener is being handed. */
  public SceneShape current() {
    return underWay.element();
  }

  /**
   * Hands each model to the listener and then to the exports.
   *
   * @param afterEach is run when the exports have taken a model
   * @throws CancellationException if the listener cancels
   */
  public void derive(GenerationListener listener, Runnable afterEach) throws IOException {
    Iterable<SceneShape> met =
        () -> targets.meet(shapes.toDerive().iterator(), listener::isCancelled);
    try {
      generator.generate(
          programs,
          () -> StreamSupport.stream(met.spliterator(), false).map(this::begin).iterator(),
          new Delivery(listener, afterEach));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  /** The terrain and the backdrops around the shapes, once those are derived. */
  public Scenery scenery() {
    scenery = scenery.or(() -> Optional.of(sceneryMaker.get()));
    return scenery.orElseThrow();
  }

  public SceneStreets streets() {
    return streets;
  }

  /** Gives the warnings that sum up all shapes, and puts the files in place unless it must not. */
  public RunOutcome finish() throws IOException {
    shapes.sumUp();
    if (derived == 0) {
      return new RunOutcome.NoShapes();
    }
    for (Model ground : exportsScenery ? scenery().exported() : List.<Model>of()) {
      exporter.add(ground);
    }
    try {
      return exporter.finish()
          ? new RunOutcome.Written(failed)
          : new RunOutcome.AllFailed(firstError.orElseThrow());
    } catch (FlawedExportException refusal) {
      return new RunOutcome.Flawed(refusal);
    }
  }

  @Override
  public void close() throws IOException {
    try (files;
        shapes) {
      exporter.close();
    }
  }

  private Assignment begin(SceneShape shape) {
    underWay.add(shape);
    return shape.assignment();
  }

  private void export(Model model, Addition addition) {
    derived++;
    failed += model.failed() ? 1 : 0;
    firstError =
        firstError.or(() -> model.diagnostics().stream().filter(Diagnostic::isError).findFirst());
    try {
      addition.append();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private final class Delivery implements GenerationListener {
    private final GenerationListener listener;
    private final Runnable afterEach;

    Delivery(GenerationListener listener, Runnable afterEach) {
      this.listener = listener;
      this.afterEach = afterEach;
    }

    @Override
    public void onModel(Model model) {
      prepare(model).run();
    }

    @Override
    public Runnable prepare(Model model) {
      Runnable delivery = listener.prepare(model);
      Addition addition = exporter.prepare(model);
      return () -> {
        delivery.run();
        export(model, addition);
        underWay.remove();
        afterEach.run();
      };
    }

    @Override
    public boolean isCancelled() {
      return listener.isCancelled();
    }
  }
}
