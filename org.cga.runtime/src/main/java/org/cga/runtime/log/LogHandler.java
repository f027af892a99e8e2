package org.cga.runtime.log;

import java.io.PrintWriter;
import java.io.Writer;
import java.lang.System.Logger.Level;
import java.util.Locale;

/**
 * Takes the messages of the {@link Log}. It is called from any thread, also from several at once.
 */
@FunctionalInterface
public interface LogHandler {
  void handle(Level level, String message);

  /** Writes each message at once, as {@code level: message}. Further lines of it are indented. */
  static LogHandler writingTo(Writer out) {
    PrintWriter lines = new PrintWriter(out, true);
    return (level, message) ->
        lines.println(
            level.getName().toLowerCase(Locale.ROOT)
                + ": "
                + message.strip().replaceAll("\\R", "$0  "));
  }
}
