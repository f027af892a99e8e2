package org.cga.cli.internal.generate;

import java.time.Duration;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.LongSupplier;
import org.cga.cli.internal.Console;

/** Says every few seconds how far a run is. A short run says nothing. */
public final class Progress {
  private static final long INTERVAL = Duration.ofSeconds(5).toNanos();

  private final Console console;
  private final LongSupplier nanoClock;
  private final OptionalInt total;
  private final long start;
  private long lastSaid;

  public Progress(Console console, OptionalInt total, LongSupplier nanoClock) {
    this.console = console;
    this.total = total;
    this.nanoClock = nanoClock;
    start = nanoClock.getAsLong();
    lastSaid = start;
  }

  public void reached(long done) {
    long now = nanoClock.getAsLong();
    if (now - lastSaid < INTERVAL || done >= total.orElse(Integer.MAX_VALUE)) {
      return;
    }
    lastSaid = now;
    if (total.isEmpty()) {
      console.err().println(Console.count(done, "shape", "shapes") + " so far");
      return;
    }
    long secondsLeft = (long) Math.ceil((now - start) / 1e9 * (total.getAsInt() - done) / done);
    String left = secondsLeft < 120 ? secondsLeft + " s" : secondsLeft / 60 + " min";
    console
        .err()
        .printf(Locale.ROOT, "%,d of %,d shapes, about %s to go%n", done, total.getAsInt(), left);
  }
}
