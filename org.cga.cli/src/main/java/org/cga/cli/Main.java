package org.cga.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.cga.cli.internal.Console;
import org.cga.cli.internal.root.CgaCommand;
import org.cga.lang.Language;

/** Starts the {@code cga} command. */
public final class Main {
  private static final Set<String> COMMANDS_THAT_READ_RULES =
      Set.of(
          "generate", "render", "analyse", "check", "format", "info", "pack", "test", "lsp", "dap");

  private Main() {}

  public static void main(String[] arguments) {
    // Legends are written with Java 2D, which must not look for a display.
    System.setProperty("java.awt.headless", "true");
    if (arguments.length > 0 && COMMANDS_THAT_READ_RULES.contains(arguments[0])) {
      Language.prepareInBackground();
    }
    PrintWriter out =
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
    PrintWriter err =
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    System.exit(CgaCommand.run(new Console(out, err), arguments));
  }
}
