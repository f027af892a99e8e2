package org.cga.cli.internal;

import java.io.PrintWriter;
import java.util.Locale;

/** Where a command writes: results to {@code out}, and messages and progress to {@code err}. */
public record Console(PrintWriter out, PrintWriter err) {
  public void warn(String message) {
    err.println("warning: " + message);
  }

  /** Such as "1 leaf" or "2,001 leaves". */
  public static String count(long number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }
}
