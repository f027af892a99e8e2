package org.cga.cli.internal.generate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.StreamSupport;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.RuleFiles;
import org.cga.cli.internal.WholeFile;
import org.cga.formats.internal.district.StartRuleCheck;
import org.cga.formats.internal.settings.RuleSettings;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.Exporter;
import org.cga.runtime.encode.FolderOutput;

/**
 * One derivation as the flags describe it: it compiles the rules, derives each initial shape, shows
 * what they print and what goes wrong, and writes the summary and the tree.
 */
public final class Run {
  private final DerivationOptions options;
  private final Console console;
  private final Generator generator;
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
            .keepTree(keepsTree || options.tree.isPresent())
            .profile(options.profile)
            .build();
    this.problems = new ProblemPrinter(console);
    this.summary = new Summary(options.summary.isPresent());
  }

  /** What read the assets, with its cache. */
  public ContentLoader loader() {
    return generator.loader();
  }

  /** Hands each model to the exports and to the consumer, and returns the exit status. */
  public int derive(List<Export> exports, Consumer<Model> consumer) throws IOException {
    Program program = RuleFiles.compile(options.project.open(options.rules), console);
    RuleSettings given = options.settings.settingsFor(program.info());
    RuleSettings settings =
        given.withShapes(options.shapes.choice(given.shapes(), loader().extensions()));
    PropertyCheck properties = RuleOptions.propertyCheck(program.info(), settings);
    StartRuleCheck startRules = new StartRuleCheck(program.info());
    UnaryOperator<InitialShape> settle =
        shape -> settings.applyTo(properties.withoutMisfits(shape));
    summary.clock().lap(Stopwatch.Phase.COMPILE);
    try (ShapeSource source = settings.openShapes(program, loader(), console::warn);
        Exporter exporter = Exporter.start(allExports(exports), loader(), console::warn)) {
      Progress progress = new Progress(console, source.size(), System::nanoTime);
      generator.generate(
          program,
          () -> startable(source, settle, startRules),
          new MeasuringListener(
              summary::measure,
              (model, measures) -> {
                receive(model, measures, exporter, consumer);
                progress.reached(summary.initialShapes() + source.skipped());
              }));
      properties.finish(console);
      summary.skip(source.skipped());
      problems.finish();
      startRules.warnings().forEach(console::warn);
      if (summary.initialShapes() == 0) {
        throw CommandFailure.badInput("there is no initial shape to derive");
      }
      exporter.finish();
      summary.clock().lap(Stopwatch.Phase.ENCODE);
    }
    if (options.summary.isPresent()) {
      WholeFile.write(options.summary.get(), summary::write);
    }
    profile.print(console.err());
    console.err().println(summary.headline());
    return summary.failed() == 0 ? 0 : CommandFailure.BAD_INPUT;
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

  private List<Export> allExports(List<Export> exports) {
    List<Export> all = new ArrayList<>(exports);
    options.tree.ifPresent(
        file ->
            all.add(
                Export.of(
                    new TreeEncoder(),
                    FolderOutput.beside(file),
                    String.valueOf(file.getFileName()))));
    return all;
  }

  /** The settled shapes, without those that ask for a start rule which the program lacks. */
  private Iterator<InitialShape> startable(
      ShapeSource source, UnaryOperator<InitialShape> settle, StartRuleCheck startRules) {
    return StreamSupport.stream(source.spliterator(), false)
        .map(settle)
        .filter(shape -> canStart(shape, startRules))
        .iterator();
  }

  private boolean canStart(InitialShape shape, StartRuleCheck startRules) {
    boolean canStart = startRules.canStart(shape);
    summary.skip(canStart ? 0 : 1);
    return canStart;
  }

  private void receive(
      Model model, Measures measures, Exporter exporter, Consumer<Model> consumer) {
    summary.clock().lap(Stopwatch.Phase.DERIVE);
    model.printed().forEach(line -> console.out().print(line.text() + "\n"));
    console.out().flush();
    problems.show(model);
    model.profile().ifPresent(profile::add);
    consumer.accept(model);
    try {
      summary.add(model, measures);
      exporter.add(model);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    summary.clock().lap(Stopwatch.Phase.ENCODE);
  }
}
