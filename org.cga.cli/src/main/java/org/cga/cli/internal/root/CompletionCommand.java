package org.cga.cli.internal.root;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Prints the shell completion script. */
@Command(
    name = "completion",
    description = "Prints a script that makes bash or zsh complete commands, flags and files.",
    footerHeading = "%nIn ~/.bashrc or ~/.zshrc:%n",
    footer = "  source <(cga completion)")
final class CompletionCommand implements Runnable {
  @Spec private CommandSpec command;

  @Override
  public void run() {
    CommandLine cga = command.root().commandLine();
    String script = AutoComplete.bash(cga.getCommandName(), cga);
    // picocli does not see a file in an optional path, so let the shell fall back on file names.
    cga.getOut().print(script.replace("compopt +o default", "compopt -o default"));
  }
}
