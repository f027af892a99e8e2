package org.cga.cli.internal.root;

import java.nio.file.Path;
import org.cga.cli.internal.CommandFailure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists {@code ide} in the help and the completion. The launcher scripts start the workbench. */
@Command(name = "ide", description = "Opens the workbench.")
final class IdeCommand implements Runnable {
  @Parameters(
      arity = "0..1",
      paramLabel = "PROJECT",
      description = "A project folder, a rule file or a scene; by default the examples.")
  Path project;

  @Option(
      names = "--scenario",
      paramLabel = "NAME",
      description = "The scenario of the scene to show.")
  String scenario;

  @Override
  public void run() {
    throw CommandFailure.wrongUsage(
        "only the cga script opens the workbench, with 'ide' as its first word");
  }
}
