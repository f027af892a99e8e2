package org.cga.cli.internal.generate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.RuleArguments;
import org.cga.cli.internal.SceneArguments;
import org.cga.lang.Compilation;
import org.cga.runtime.Flaw;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.encode.Export;
import org.cga.scene.Pipeline;
import org.cga.scene.RuleCompiler;
import org.cga.scene.RunOutcome;
import org.cga.scene.SceneProblem;
import org.cga.scene.SceneRun;
import org.cga.scene.SettingsException;
import org.cga.scene.analysis.Plan;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.settings.RuleSettings;

/**
 * One run of the {@link Pipeline} as the flags describe it: it shows what the rules print and what
 * goes wrong, and writes the summary and the tree.
 */
public final class Run {
  private final DerivationOptions options;
  private final Console console;
  private final Generator.Builder generator;
  private final ContentLoader loader;
  private final ProblemPrinter problems;
  private final Summary summary;
  private final ProfileTable profile = new ProfileTable();
  private Optional<Plan.Collector> collector = Optional.empty();
  private Optional<Plan> plan = Optional.empty();

  public Run(DerivationOptions options, Console console) {
    this(options, console, ContentLoader.standard(), false);
  }

  /** A run that, if told to, keeps the shape trees even though no flag asks for them. */
  public Run(DerivationOptions options, Console console, ContentLoader loader, boolean keepsTree) {
    this.loader = loader;
    this.options = options;
    this.console = console;
    this.generator =
        options
            .limits
            .generator()
            .loader(loader)
            .keepTree(keepsTree || options.tree.isPresent())
            .profile(options.profile);
    this.problems = new ProblemPrinter(console);
    this.summary = new Summary(options.summary.isPresent());
  }

  /** What read the assets, with its cache. */
  public ContentLoader loader() {
    return loader;
  }

  /** Makes it keep all that it derives, for {@link #plan}. */
  public Run keepingPlan() {
    collector = Optional.of(new Plan.Collector());
    return this;
  }

  /** What was derived. */
  public Plan plan() {
    return plan.orElseThrow();
  }

  /** Hands each model to the exports and to the consumer, and returns the exit status. */
  public int derive(List<Export> exports, Consumer<Model> consumer) throws IOException {
    return derive(exports, consumer, Optional.empty());
  }

  /** The same, and hands on the terrain and the backdrops too. */
  public int derive(
      List<Export> exports, Consumer<Model> consumer, Optional<Consumer<Model>> scenery)
      throws IOException {
    Optional<SceneDocument> scene = options.scene();
    SceneArguments.Problems layerProblems = new SceneArguments.Problems(console, warner("input"));
    Pipeline pipeline;
    try {
      pipeline = scene.isPresent() ? pipelineOf(scene.get(), layerProblems) : pipelineOfRuleFile();
    } catch (SettingsException mismatch) {
      throw CommandFailure.wrongUsage(mismatch.messageWithFlag());
    }
    List<Export> accepting =
        exports.stream().map(it -> it.accepting(options.flaws.accepted())).toList();
    summary.clock().lap(Stopwatch.Phase.COMPILE);
    RunOutcome outcome;
    try (SceneRun run = pipeline.start(accepting, warner("output"));
        Diagnoses diagnoses = new Diagnoses(options)) {
      Consumer<Model> taker =
          consumer.andThen(model -> collector.ifPresent(it -> it.add(run, model)));
      Progress progress = new Progress(console, run.size(), System::nanoTime);
      run.derive(
          new MeasuringListener(
              summary::measure,
              (model, measures) ->
                  receive(
                      model, measures, scene.map(any -> run.current().key()), diagnoses, taker)),
          () -> {
            summary.clock().lap(Stopwatch.Phase.ENCODE);
            progress.reached(summary.initialShapes() + run.skipped());
          });
      summary.skip(run.skipped());
      problems.finish();
      diagnoses.checkAgain();
      outcome = run.finish();
      scenery.ifPresent(ground -> run.scenery().models().forEach(ground));
      plan = collector.map(it -> it.finish(run));
      refusalOf(outcome, !exports.isEmpty()).ifPresent(it -> console.err().println("error: " + it));
      summary.clock().lap(Stopwatch.Phase.ENCODE);
      diagnoses.write(summary);
    }
    profile.print(console.err());
    console.err().println(summary.headline());
    return outcome instanceof RunOutcome.Written written
            && written.failedShapes() == 0
            && !layerProblems.hasError()
        ? 0
        : CommandFailure.BAD_INPUT;
  }

  private Pipeline pipelineOfRuleFile() throws IOException {
    if (options.scenario.isPresent()) {
      throw CommandFailure.wrongUsage("--scenario needs a scene, not a rule file");
    }
    Compilation compilation =
        RuleArguments.compilation(options.project.open(options.rules), console);
    countWarnings(compilation);
    Program program = compilation.program().orElseThrow();
    RuleSettings given = options.settings.settingsFor(program.info());
    RuleSettings settings =
        given.withShapes(options.shapes.choice(given.shapes(), loader.extensions()));
    return Pipeline.of(program, settings, generator, warner("input"));
  }

  private Pipeline pipelineOf(SceneDocument scene, Consumer<SceneProblem> layerProblems)
      throws SettingsException {
    if (options.shapes.anyGiven()) {
      throw CommandFailure.wrongUsage(
          "the flags that choose shapes do not go with a scene, which has its layers");
    }
    Optional<String> scenario = SceneArguments.scenario(scene, "--scenario", options.scenario);
    RuleCompiler compiler =
        SceneArguments.compiler(
            options.project,
            compilation -> {
              RuleArguments.show(compilation, console);
              countWarnings(compilation);
            });
    Pipeline stored =
        Pipeline.of(
            scene, scenario, compiler, options.limits.generator().loader(loader), problem -> {});
    SceneDocument flagged = options.settings.over(scene, scenario, stored.programsByLayer());
    return Pipeline.of(flagged, scenario, compiler, generator, layerProblems);
  }

  private void countWarnings(Compilation compilation) {
    compilation.diagnostics().stream()
        .filter(it -> !it.isError())
        .forEach(warning -> summary.countWarning(warning.code()));
  }

  /** Warnings about files have no code of their own, and are counted under this one. */
  private Consumer<String> warner(String code) {
    return message -> {
      summary.countWarning(code);
      console.warn(message);
    };
  }

  private static Optional<String> refusalOf(RunOutcome outcome, boolean hasExports) {
    if (outcome instanceof RunOutcome.NoShapes) {
      return Optional.of("there is no initial shape to derive");
    }
    if (outcome instanceof RunOutcome.AllFailed && hasExports) {
      return Optional.of("nothing is written, since every initial shape failed");
    }
    if (outcome instanceof RunOutcome.Flawed flawed) {
      String flags =
          flawed.refusal().flaws().stream().map(Flaw::flag).collect(Collectors.joining(" "));
      return Optional.of(flawed.refusal().getMessage() + "; " + flags + " writes it all the same");
    }
    return Optional.empty();
  }

  /** Measures each model on the thread that derived it, while it is still in that core's cache. */
  private record MeasuringListener(
      Function<Model, Measures> measure, BiConsumer<Model, Measures> receiver)
      implements GenerationListener {
    @Override
    public void onModel(Model model) {
      prepare(model).run();
    }

    @Override
    public Runnable prepare(Model model) {
      Measures measures = measure.apply(model);
      return () -> receiver.accept(model, measures);
    }
  }

  private void receive(
      Model model,
      Measures measures,
      Optional<ShapeKey> key,
      Diagnoses diagnoses,
      Consumer<Model> consumer) {
    summary.clock().lap(Stopwatch.Phase.DERIVE);
    model.printed().forEach(line -> console.out().print(line.text() + "\n"));
    console.out().flush();
    problems.show(model);
    model.profile().ifPresent(profile::add);
    consumer.accept(model);
    try {
      summary.add(model, measures, key);
      diagnoses.add(model);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
