package org.cga.cli.internal.lsp;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.cga.cli.internal.CommandFailure;
import org.cga.lang.ide.lsp.RuleServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs the language server. */
@Command(
    name = "lsp",
    description =
        "Speaks the Language Server Protocol on standard input and output, for editors such as Neovim and VS Code.")
public final class LspCommand implements Callable<Integer> {
  @Option(
      names = "--library",
      paramLabel = "DIR",
      description =
          "A further project, known under its folder's name, such as your ESRI.lib. Repeatable.")
  private List<Path> libraries = new ArrayList<>();

  @Override
  public Integer call() {
    for (Path folder : libraries) {
      if (!Files.isDirectory(folder)) {
        throw CommandFailure.badInput(folder + ": there is no such folder");
      }
    }
    return RuleServer.serve(System.in, System.out, libraries) ? 0 : CommandFailure.BAD_INPUT;
  }
}
