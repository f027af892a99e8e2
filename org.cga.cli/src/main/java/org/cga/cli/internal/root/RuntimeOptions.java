package org.cga.cli.internal.root;

import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cga.cli.internal.Console;
import org.cga.runtime.extension.ExtensionFolder;
import org.cga.runtime.log.Log;
import org.cga.runtime.log.LogHandler;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The flags that set up the runtime for any subcommand. Nothing but the user can give them. */
final class RuntimeOptions {
  /** The levels of the log, as they are typed. */
  enum Detail {
    ERROR,
    WARNING,
    INFO,
    DEBUG,
    TRACE
  }

  @Option(
      names = "--extensions",
      paramLabel = "DIR",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Load the encoders, decoders and adaptors in this folder's jars. Repeatable.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--log",
      paramLabel = "LEVEL",
      scope = CommandLine.ScopeType.INHERIT,
      description =
          "What the runtime tells of its work: error, warning (the default), info, debug or trace.")
  private Detail detail = Detail.WARNING;

  /** Runs the subcommand with the log and the extensions in place. */
  int execute(CommandLine.ParseResult parsed, Console console) {
    Log.Subscription log =
        Log.subscribe(Level.valueOf(detail.name()), LogHandler.writingTo(console.err()));
    try (log) {
      return executeWith(folders, parsed);
    } catch (IOException failure) {
      throw new CommandLine.ExecutionException(
          parsed.commandSpec().commandLine(), failure.getMessage(), failure);
    }
  }

  private static int executeWith(List<Path> folders, CommandLine.ParseResult parsed)
      throws IOException {
    if (folders.isEmpty()) {
      return new CommandLine.RunLast().execute(parsed);
    }
    // An unset variable in a script would mean the working folder, which may be a project.
    if (folders.get(0).toString().isEmpty()) {
      throw new CommandLine.ParameterException(
          parsed.commandSpec().commandLine(), "--extensions needs the name of a folder");
    }
    ExtensionFolder first = ExtensionFolder.load(folders.get(0));
    try (first) {
      return executeWith(folders.subList(1, folders.size()), parsed);
    }
  }
}
