package org.cga.runtime.log;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/**
 * The log of this process. It tells of the runtime's own work; what is wrong with rules and files
 * goes to the caller instead. While it has no handler, warnings and errors go to the {@link
 * System.Logger} {@code org.cga}, and the rest is dropped. Thread-safe.
 */
public final class Log {
  private static final List<Subscription> SUBSCRIPTIONS = new CopyOnWriteArrayList<>();

  /** A handler's place in the log, which it keeps until this is closed. */
  public static final class Subscription implements AutoCloseable {
    private final Level least;
    private final LogHandler handler;

    private Subscription(Level least, LogHandler handler) {
      this.least = Objects.requireNonNull(least);
      this.handler = Objects.requireNonNull(handler);
    }

    @Override
    public void close() {
      SUBSCRIPTIONS.remove(this);
    }
  }

  private Log() {}

  /** Hands a handler the messages of one level and of all graver ones. */
  public static Subscription subscribe(Level least, LogHandler handler) {
    Subscription subscription = new Subscription(least, handler);
    SUBSCRIPTIONS.add(subscription);
    return subscription;
  }

  /** The message is made only if someone takes it. */
  public static void log(Level level, Supplier<String> message) {
    if (SUBSCRIPTIONS.isEmpty() && reaches(level, Level.WARNING)) {
      System.getLogger("org.cga").log(level, message);
    }
    for (Subscription subscription : SUBSCRIPTIONS) {
      if (reaches(level, subscription.least)) {
        subscription.handler.handle(level, message.get());
      }
    }
  }

  /** A message that is followed by a stack trace. */
  public static void log(Level level, String message, Throwable cause) {
    log(
        level,
        () -> {
          StringWriter trace = new StringWriter();
          cause.printStackTrace(new PrintWriter(trace));
          return message + ": " + trace;
        });
  }

  private static boolean reaches(Level level, Level least) {
    return level.getSeverity() >= least.getSeverity();
  }
}
