package org.cga.cli.internal.root;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.cli.internal.CommandFailure;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.ConsoleProvider;
import org.cga.cli.internal.analyse.AnalyseCommand;
import org.cga.cli.internal.check.CheckCommand;
import org.cga.cli.internal.compile.CompileCommand;
import org.cga.cli.internal.convert.ConvertCommand;
import org.cga.cli.internal.dap.DapCommand;
import org.cga.cli.internal.format.FormatCommand;
import org.cga.cli.internal.formats.FormatsCommand;
import org.cga.cli.internal.generate.GenerateCommand;
import org.cga.cli.internal.info.InfoCommand;
import org.cga.cli.internal.lots.LotsCommand;
import org.cga.cli.internal.lots.StreetsCommand;
import org.cga.cli.internal.lsp.LspCommand;
import org.cga.cli.internal.pack.PackCommand;
import org.cga.cli.internal.render.RenderCommand;
import org.cga.cli.internal.report.ReportCommand;
import org.cga.cli.internal.test.TestCommand;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.RunFiles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The {@code cga} command: it lists the subcommands, and turns failures into messages. */
@Command(
    name = "cga",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    versionProvider = CgaCommand.Version.class)
public final class CgaCommand implements ConsoleProvider {
  private static final List<Class<?>> SUBCOMMANDS =
      List.of(
          IdeCommand.class,
          GenerateCommand.class,
          RenderCommand.class,
          ReportCommand.class,
          AnalyseCommand.class,
          CheckCommand.class,
          FormatCommand.class,
          ConvertCommand.class,
          InfoCommand.class,
          CompileCommand.class,
          PackCommand.class,
          LotsCommand.class,
          StreetsCommand.class,
          TestCommand.class,
          FormatsCommand.class,
          LspCommand.class,
          DapCommand.class,
          CompletionCommand.class);

  private static final Set<String> EDITING_COMMANDS = Set.of("format", "lsp", "dap");

  private final Console console;

  @Option(
      names = "--stack-trace",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show the Java stack trace of a failure.")
  private boolean stackTrace;

  @Mixin private RuntimeOptions runtime;

  private CgaCommand(Console console) {
    this.console = console;
  }

  /** Runs the command and returns its exit status. */
  public static int run(Console console, String... arguments) {
    CgaCommand command = new CgaCommand(console);
    CommandLine line = new CommandLine(command);
    subcommandsFor(arguments).forEach(line::addSubcommand);
    line.getCommandSpec()
        .usageMessage()
        .description("Checks, derives, draws, compiles and packages CGA rules.")
        .footerHeading("%nExamples:%n")
        .footer(
            "  cga ide",
            "  cga check examples",
            "  cga generate examples/rules/townhouse.cga --attr floors=5 -o house.glb",
            "  cga render examples/rules/townhouse.cga -o house.png",
            "",
            "'cga COMMAND --help' has the flags of a command, and more examples.");
    line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionStrategy(parsed -> command.runtime.execute(parsed, console))
        .setParameterExceptionHandler((problem, given) -> command.explainUsage(problem))
        .setExecutionExceptionHandler((problem, where, parsed) -> command.explain(problem));
    try {
      int status = execute(line, arguments);
      if (console.out().checkError()) {
        throw new IOException("standard output: cannot be written, so the output is incomplete");
      }
      return status;
    } catch (IOException | VirtualMachineError | LinkageError problem) {
      return command.explain(problem);
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  /** A command is one run, which replaces no file that it reads, unless editing is its job. */
  private static int execute(CommandLine line, String... arguments) {
    if (Stream.of(arguments)
        .filter(line.getSubcommands()::containsKey)
        .limit(1)
        .anyMatch(EDITING_COMMANDS::contains)) {
      return line.execute(arguments);
    }
    return RunFiles.during(() -> line.execute(arguments));
  }

  /** Reading the flags of all subcommands is slow, and only help and completion need them all. */
  private static List<Class<?>> subcommandsFor(String... arguments) {
    for (Class<?> subcommand : SUBCOMMANDS) {
      boolean isNamed =
          arguments.length > 0
              && arguments[0].equals(subcommand.getAnnotation(Command.class).name());
      if (isNamed && subcommand != CompletionCommand.class) {
        return List.of(subcommand);
      }
    }
    return SUBCOMMANDS;
  }

  @Override
  public Console console() {
    return console;
  }

  private int explainUsage(CommandLine.ParameterException problem) {
    CommandLine line = problem.getCommandLine();
    if (line.getParent() == null && line.getParseResult().originalArgs().isEmpty()) {
      line.usage(console.err());
    } else {
      console.err().println("error: " + problem.getMessage());
      CommandLine.UnmatchedArgumentException.printSuggestions(problem, console.err());
      console.err().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
    }
    return CommandFailure.WRONG_USAGE;
  }

  private int explain(Throwable problem) {
    console.err().println("error: " + describe(problem));
    if (stackTrace) {
      problem.printStackTrace(console.err());
    }
    if (problem instanceof RunFiles.Conflict || problem.getCause() instanceof RunFiles.Conflict) {
      return CommandFailure.WRONG_USAGE;
    }
    return problem instanceof CommandFailure failure ? failure.status() : CommandFailure.BAD_INPUT;
  }

  private static String describe(Throwable problem) {
    if (problem instanceof CommandFailure) {
      return problem.getMessage();
    }
    if (problem instanceof IOException failure) {
      return IoProblems.describe(failure);
    }
    if (problem instanceof UncheckedIOException failure) {
      return IoProblems.describe(failure.getCause());
    }
    if (problem instanceof OutOfMemoryError) {
      return "Java ran out of memory; give it more with, say, CGA_JAVA_OPTS=-Xmx8g";
    }
    return "cga failed through a fault of its own (--stack-trace shows where): " + problem;
  }

  /** Reads the version that the build wrote. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
      try (InputStream text = CgaCommand.class.getResourceAsStream("version.txt")) {
        return new String[] {new String(text.readAllBytes(), StandardCharsets.UTF_8).strip()};
      }
    }
  }
}
