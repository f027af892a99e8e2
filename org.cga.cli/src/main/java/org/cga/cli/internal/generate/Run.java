package org.cga.cli.internal.generate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.RuleFiles;
import org.cga.lang.Compilation;
import org.cga.runtime.Flaw;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.Exporter;
import org.cga.runtime.encode.FlawedExportException;
import org.cga.scene.ShapeCheck;
import org.cga.scene.settings.RuleSettings;

/**
 * One derivation as the flags describe it: it compiles the rules, derives each initial shape, shows
 * what they print and what goes wrong, and writes the summary and the tree.
 */
public final class Run {
  private final DerivationOptions options;
  private final Console console;
  private final Generator.Builder generator;
  private final ContentLoader loader = ContentLoader.standard();
  private final ProblemPrinter problems;
  private final Summary summary;
  private final ProfileTable profile = new ProfileTable();

  public Run(DerivationOptions options, Console console) {
    this(options, console, false);
  }

  /** A run that, if told to, keeps the shape trees even though no flag asks for them. */
  public Run(DerivationOptions options, Console console, boolean keepsTree) {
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

  /** Hands each model to the exports and to the consumer, and returns the exit status. */
  public int derive(List<Export> exports, Consumer<Model> consumer) throws IOException {
    Compilation compilation = RuleFiles.compilation(options.project.open(options.rules), console);
    compilation.diagnostics().forEach(warning -> summary.countWarning(warning.code()));
    Program program = compilation.program().orElseThrow();
    RuleSettings given = options.settings.settingsFor(program.info());
    RuleSettings settings =
        given.withShapes(options.shapes.choice(given.shapes(), loader.extensions()));
    RuleOptions.checkConnections(program.info(), settings);
    ShapeCheck check = new ShapeCheck(program.info(), settings);
    List<Export> accepting =
        exports.stream().map(it -> it.accepting(options.flaws.accepted())).toList();
    summary.clock().lap(Stopwatch.Phase.COMPILE);
    boolean isRefused;
    try (ShapeSource source = settings.openShapes(program, loader, warner("input"));
        Exporter exporter = Exporter.start(accepting, loader, warner("output"));
        Diagnoses diagnoses = new Diagnoses(options)) {
      Progress progress = new Progress(console, source.size(), System::nanoTime);
      generator
          .neighbourDistances(settings.distances())
          .build()
          .generate(
              program,
              () ->
                  StreamSupport.stream(source.spliterator(), false)
                      .map(check::admit)
                      .filter(Optional::isPresent)
                      .map(shape -> settings.applyTo(shape.get()))
                      .iterator(),
              new MeasuringListener(
                  summary::measure,
                  (model, measures) -> {
                    receive(model, measures, exporter, diagnoses, consumer);
                    progress.reached(summary.initialShapes() + source.skipped());
                  }));
      summary.skip(source.skipped() + check.skipped());
      problems.finish();
      check.warnings().forEach(warner("input"));
      diagnoses.checkAgain();
      isRefused = !finish(exporter, !exports.isEmpty());
      summary.clock().lap(Stopwatch.Phase.ENCODE);
      diagnoses.write(summary);
    }
    profile.print(console.err());
    console.err().println(summary.headline());
    return isRefused || summary.failed() > 0 ? CommandFailure.BAD_INPUT : 0;
  }

  /** Warnings about files have no code of their own, and are counted under this one. */
  private Consumer<String> warner(String code) {
    return message -> {
      summary.countWarning(code);
      console.warn(message);
    };
  }

  /** Puts the files in place, or says why not. */
  private boolean finish(Exporter exporter, boolean hasExports) throws IOException {
    String refusal;
    try {
      if (summary.initialShapes() == 0) {
        refusal = "there is no initial shape to derive";
      } else if (exporter.finish() || !hasExports) {
        return true;
      } else {
        refusal = "nothing is written, since every initial shape failed";
      }
    } catch (FlawedExportException flawed) {
      String flags = flawed.flaws().stream().map(Flaw::flag).collect(Collectors.joining(" "));
      refusal = flawed.getMessage() + "; " + flags + " writes it all the same";
    }
    console.err().println("error: " + refusal);
    return false;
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
      Exporter exporter,
      Diagnoses diagnoses,
      Consumer<Model> consumer) {
    summary.clock().lap(Stopwatch.Phase.DERIVE);
    model.printed().forEach(line -> console.out().print(line.text() + "\n"));
    console.out().flush();
    problems.show(model);
    model.profile().ifPresent(profile::add);
    consumer.accept(model);
    try {
      summary.add(model, measures);
      exporter.add(model);
      diagnoses.add(model);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    summary.clock().lap(Stopwatch.Phase.ENCODE);
  }
}
