package org.cga.cli.internal.analyse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.cli.internal.FlagValues;
import org.cga.cli.internal.TextTable;
import org.cga.cli.internal.WholeFile;
import org.cga.cli.internal.generate.DerivationOptions;
import org.cga.cli.internal.generate.Run;
import org.cga.scene.analysis.Findings;
import org.cga.scene.analysis.Plan;
import org.cga.scene.analysis.Topic;
import org.cga.scene.report.PlainTable;
import org.cga.scene.sun.SunDay;
import org.cga.scene.sun.SunPosition;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Derives rules and gives the table of an analysis. */
@Command(
    name = "analyse",
    description =
        "Derives a scene or rules, and prints the table of an analysis. 'cga render --analyse' draws it.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  cga analyse sun-hours town.scene.json --date 2025-03-20 -o sun.csv",
      "  cga analyse view town.scene.json --eye 120,-40",
      "  cga analyse betweenness town.scene.json --scenario Dense",
      "  cga analyse sun town.scene.json --date 2025-06-21 --time-zone Europe/Helsinki"
    })
public final class AnalyseCommand implements Callable<Integer> {
  private static final String SUN = "sun";

  @ParentCommand private ConsoleProvider cga;

  @Parameters(
      index = "0",
      paramLabel = "ANALYSIS",
      description =
          "sun-hours, view, integration, local-integration, betweenness; or sun, for where it stands.")
  private String name;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.csv",
      description = "Also write the table, with a row for every shape or street.")
  private Optional<Path> output = Optional.empty();

  @Mixin private AnalysisOptions analysis;
  @Mixin private DerivationOptions options;

  @Override
  public Integer call() throws IOException {
    Optional<Topic> topic =
        Optional.of(name)
            .filter(word -> !word.equalsIgnoreCase(SUN))
            .map(word -> FlagValues.word("analyse, besides sun,", Topic.class, word));
    analysis.check(topic, topic.isEmpty());
    if (output.filter(it -> !it.toString().toLowerCase(Locale.ROOT).endsWith(".csv")).isPresent()) {
      throw CommandFailure.wrongUsage(
          "-o takes a .csv file; 'cga render --analyse' makes pictures");
    }
    Optional<WholeFile> file =
        output.isPresent() ? Optional.of(WholeFile.reserve(output.get())) : Optional.empty();
    Console console = cga.console();
    // What the rules print must not get into the table.
    Run run = new Run(options, new Console(console.err(), console.err())).keepingPlan();
    int status = run.derive(List.of(), model -> {});
    Plan plan = run.plan();
    PlainTable table;
    if (topic.isPresent()) {
      Findings findings = analysis.findings(topic.get(), plan, console);
      findings.caption().forEach(console.err()::println);
      console.out().print(TextTable.of(findings.summary()));
      table = findings.table();
    } else {
      table = positions(analysis.dayOver(plan.models(), console));
      console.out().print(TextTable.of(table));
    }
    if (file.isPresent()) {
      byte[] csv = table.toCsv().getBytes(StandardCharsets.UTF_8);
      file.get().write(out -> out.write(csv));
    }
    return status;
  }

  /** At the time that is given, or else at each hour. */
  private PlainTable positions(SunDay day) {
    cga.console().err().println(day.place() + ", " + day.date() + ", " + day.clock());
    IntStream minutes =
        analysis.minute().map(IntStream::of).orElse(IntStream.range(0, 24).map(hour -> 60 * hour));
    return new PlainTable(
        List.of("Time"),
        List.of("Bearing", "Elevation", "Bearing on the map"),
        minutes
            .mapToObj(
                minute -> {
                  SunPosition sun = day.positionAt(minute);
                  return new PlainTable.Row(
                      List.of(SunDay.timeText(minute)),
                      List.of(sun.bearing(), sun.elevation(), sun.gridBearing(day.place())));
                })
            .toList());
  }
}
