package org.cga.cli.internal.test;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.cli.internal.ProjectOptions;
import org.cga.cli.internal.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Runs the expectations in rule files. */
@Command(
    name = "test",
    description = "Runs the rule files that have '// expect' comments, and checks what those say.",
    footerHeading = "%nComments:%n",
    footer = {
      "  // expect floors = 4               the rules print \"floors=4\"",
      "  // expect report Area.sum = 600    also n, min, max and avg",
      "  // expect model leaves = 12        also faces, vertices, area and bounds",
      "  // expect clean                    or: error line 7, warning line 7",
      "  // shape: corner                   use shapes/corner.obj, here or above",
      "  // args: --attr height=12          flags as for 'cga generate'"
    })
public final class TestCommand implements Callable<Integer> {
  @ParentCommand private ConsoleProvider cga;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Rule files, or folders to search.")
  private List<Path> places;

  @Option(names = "--junit", paramLabel = "FILE", description = "Write the results as JUnit XML.")
  private Optional<Path> junit = Optional.empty();

  @Mixin private ProjectOptions project;

  @Override
  public Integer call() throws IOException {
    List<TestCase> cases = TestCase.in(places);
    if (cases.isEmpty()) {
      throw CommandFailure.badInput("none of these rule files has an '// expect' comment");
    }
    PrintWriter out = cga.console().out();
    JUnitReport report = new JUnitReport();
    for (TestCase testCase : cases) {
      long start = System.nanoTime();
      List<String> failures = testCase.run(project);
      report.add(testCase.file(), failures, (System.nanoTime() - start) / 1e9);
      failures.forEach(failure -> out.println(testCase.file() + ": " + failure));
      out.flush();
    }
    if (junit.isPresent()) {
      WholeFile.write(junit.get(), report::write);
    }
    out.println((cases.size() - report.failed()) + " passed, " + report.failed() + " failed");
    return report.failed() == 0 ? 0 : CommandFailure.BAD_INPUT;
  }
}
