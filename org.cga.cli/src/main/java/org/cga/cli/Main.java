package org.cga.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.cga.cli.internal.CgaCommand;
import org.cga.cli.internal.Console;

/** Starts the {@code cga} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    PrintWriter out =
        new PrintWriter(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.UTF_8);
    PrintWriter err =
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    System.exit(CgaCommand.run(new Console(out, err), arguments));
  }
}
