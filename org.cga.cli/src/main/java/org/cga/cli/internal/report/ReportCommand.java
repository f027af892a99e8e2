package org.cga.cli.internal.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.cli.internal.ProjectOptions;
import org.cga.cli.internal.RuleArguments;
import org.cga.cli.internal.SceneArguments;
import org.cga.cli.internal.TextTable;
import org.cga.cli.internal.WholeFile;
import org.cga.cli.internal.generate.FlawOptions;
import org.cga.cli.internal.generate.LimitOptions;
import org.cga.cli.internal.generate.ProblemPrinter;
import org.cga.cli.internal.generate.Progress;
import org.cga.runtime.Flaw;
import org.cga.runtime.Model;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.text.Suggestions;
import org.cga.scene.document.ReportChoices;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;
import org.cga.scene.live.LiveScene;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.live.SceneResult;
import org.cga.scene.query.SceneQuery;
import org.cga.scene.report.Grouping;
import org.cga.scene.report.ReportTable;
import org.cga.scene.report.Selection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes the tables of the Reports view. */
@Command(
    name = "report",
    description = "Sums up the reports of a scene, by group and for two scenarios side by side.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cga report town.scene.json --group-by zone --ratio FAR=FloorArea/LotArea",
      "  cga report town.scene.json --compare Dense --where 'floors > 3' -o dense.csv"
    })
public final class ReportCommand implements Callable<Integer> {
  @ParentCommand private ConsoleProvider cga;

  @Parameters(paramLabel = "SCENE", description = "A scene (.scene.json).")
  private Path file;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "The scenario (default: the base).")
  private Optional<String> scenario = Optional.empty();

  @Option(
      names = "--compare",
      paramLabel = "NAME",
      description = "A second scenario, or Base, with its difference from the first.")
  private Optional<String> compared = Optional.empty();

  @Option(
      names = "--group-by",
      paramLabel = "WHAT",
      description = "layer, block, zone, shape, a property, or none (default: as the scene says).")
  private Optional<String> groupBy = Optional.empty();

  @Option(
      names = "--ratio",
      paramLabel = "NAME=A/B",
      description =
          "A figure beside the scene's own: the sum of the report A by that of B. Repeatable.")
  private Map<String, String> ratios = new LinkedHashMap<>();

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description = "Count only the shapes of which this CGA expression holds.")
  private Optional<String> condition = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.csv",
      description = "Write the table with all digits, in place of printing it.")
  private Optional<Path> output = Optional.empty();

  @Mixin private FlawOptions flaws;
  @Mixin private ProjectOptions project;
  @Mixin private LimitOptions limits;

  @Override
  public Integer call() throws IOException {
    if (!SceneFile.isScene(file)) {
      throw CommandFailure.wrongUsage(
          file + " is no scene; for a rule file, use 'cga generate RULES -o FILE.csv'");
    }
    if (output.filter(it -> !it.toString().toLowerCase(Locale.ROOT).endsWith(".csv")).isPresent()) {
      throw CommandFailure.wrongUsage("-o takes a .csv file");
    }
    Console console = cga.console();
    SceneDocument scene = SceneFile.read(file);
    List<Optional<String>> scenarios = new ArrayList<>();
    scenarios.add(SceneArguments.scenario(scene, "--scenario", scenario));
    compared.ifPresent(any -> scenarios.add(SceneArguments.scenario(scene, "--compare", compared)));
    ReportChoices choices = withRatios(scene.reports());
    Optional<WholeFile> csvFile =
        output.isPresent() ? Optional.of(WholeFile.reserve(output.get())) : Optional.empty();
    List<SceneResult> results = derive(scene, scenarios, console);
    List<Selection> selections = results.stream().map(this::selectionOf).toList();
    boolean isWhole = show(results, console);
    refuseFlaws(selections);
    for (String unknown : ReportTable.unknownReports(selections, withRatios(ReportChoices.NONE))) {
      throw CommandFailure.wrongUsage("--ratio: " + unknown);
    }
    ReportTable table = ReportTable.of(selections, choices.withGroupBy(groupingOf(scene, results)));
    table.caveats().forEach(console::warn);
    if (results.stream()
        .flatMap(it -> it.shapes().stream())
        .noneMatch(it -> it.shape().hasRules() && !it.model().failed())) {
      throw CommandFailure.badInput("there is no table, since no shape has a model");
    }
    if (csvFile.isPresent()) {
      byte[] csv = table.toCsv().getBytes(StandardCharsets.UTF_8);
      csvFile.get().write(out -> out.write(csv));
    } else {
      console.out().print(TextTable.of(table.plain()));
    }
    return isWhole ? 0 : CommandFailure.BAD_INPUT;
  }

  private List<SceneResult> derive(
      SceneDocument scene, List<Optional<String>> scenarios, Console console) {
    ContentLoader loader = ContentLoader.standard();
    LiveScene live =
        new LiveScene(
            SceneArguments.compiler(project, it -> RuleArguments.show(it, console)),
            () -> limits.generator().loader(loader),
            0);
    return scenarios.stream().map(it -> live.update(scene, it, new Monitor(console))).toList();
  }

  /** Shows what went wrong, and tells whether all shapes are in the figures. */
  private static boolean show(List<SceneResult> results, Console console) {
    SceneArguments.Problems problems = new SceneArguments.Problems(console, console::warn);
    results.forEach(result -> result.problems().forEach(problems));
    ProblemPrinter printer = new ProblemPrinter(console);
    List<Model> models = results.stream().flatMap(result -> result.models().stream()).toList();
    models.forEach(printer::show);
    printer.finish();
    return !problems.hasError() && models.stream().noneMatch(Model::failed);
  }

  private void refuseFlaws(List<Selection> selections) {
    for (Selection selection : selections) {
      for (Flaw.Finding finding : selection.flaws()) {
        if (!flaws.accepted().contains(finding.flaw())) {
          throw CommandFailure.badInput(
              "there is no table, since %s (%s); %s writes it all the same"
                  .formatted(finding.flaw().cause(), finding.message(), finding.flaw().flag()));
        }
      }
    }
  }

  private Selection selectionOf(SceneResult result) {
    try {
      return condition
          .map(it -> SceneQuery.select(result, it, RuleArguments.compiler()::compile, () -> false))
          .map(keys -> Selection.of(result, keys))
          .orElseGet(() -> Selection.all(result));
    } catch (IllegalArgumentException wrong) {
      throw CommandFailure.wrongUsage("--where: " + wrong.getMessage());
    }
  }

  private ReportChoices withRatios(ReportChoices stored) {
    ReportChoices choices = stored;
    for (Map.Entry<String, String> ratio : ratios.entrySet()) {
      List<String> keys = List.of(ratio.getValue().split("/", -1));
      if (keys.size() != 2) {
        throw CommandFailure.wrongUsage("--ratio takes NAME=A/B, not '" + ratio + "'");
      }
      choices =
          choices.withRatio(
              ratio.getKey(), new ReportChoices.Ratio(keys.get(0).strip(), keys.get(1).strip()));
    }
    return choices;
  }

  private Optional<String> groupingOf(SceneDocument scene, List<SceneResult> results) {
    if (groupBy.isEmpty() || groupBy.get().equals("none")) {
      return groupBy.isEmpty() ? scene.reports().groupBy() : Optional.empty();
    }
    List<String> known = results.stream().flatMap(it -> Grouping.choicesFor(it).stream()).toList();
    if (!known.contains(groupBy.get())) {
      throw CommandFailure.wrongUsage(
          "--group-by: no shape has a '%s'%s"
              .formatted(groupBy.get(), Suggestions.didYouMean(groupBy.get(), known)));
    }
    return groupBy;
  }

  private static final class Monitor implements SceneMonitor {
    private final Console console;
    private Optional<Progress> progress = Optional.empty();

    Monitor(Console console) {
      this.console = console;
    }

    @Override
    public void progress(int done, int total) {
      progress.ifPresentOrElse(
          it -> it.reached(done),
          () ->
              progress =
                  Optional.of(new Progress(console, OptionalInt.of(total), System::nanoTime)));
    }
  }
}
