package org.cga.cli.internal.info;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.cli.internal.Json;
import org.cga.cli.internal.OutputFormat;
import org.cga.cli.internal.ProjectOptions;
import org.cga.cli.internal.RuleArguments;
import org.cga.runtime.Program;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Shows what a rule file declares. */
@Command(
    name = "info",
    description = "Shows the rules, attributes, styles, annotations and assets of a rule file.",
    footerHeading = "%nExamples:%n",
    footer = {"  cga info rules/house.cga", "  cga info house.rpk --format json"})
public final class InfoCommand implements Callable<Integer> {
  @ParentCommand private ConsoleProvider cga;

  @Parameters(paramLabel = "RULES", description = "A rule file or a rule package.")
  private Path rules;

  @Option(names = "--format", paramLabel = "FORMAT", description = "text (default) or json.")
  private OutputFormat format = OutputFormat.TEXT;

  @Mixin private ProjectOptions project;

  @Override
  public Integer call() throws IOException {
    Console console = cga.console();
    Program program = RuleArguments.compile(project.open(rules), console);
    Defaults defaults = new Defaults(program);
    if (format == OutputFormat.JSON) {
      new InfoJson(Json.pretty(console.out()), defaults).write(program);
      console.out().println();
    } else {
      new InfoText(console.out(), defaults).write(program);
    }
    return 0;
  }
}
