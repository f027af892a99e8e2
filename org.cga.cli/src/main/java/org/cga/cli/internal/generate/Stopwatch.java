package org.cga.cli.internal.generate;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;

/** Shares out the wall-clock time of a run among its phases. */
final class Stopwatch {
  /** What time is spent on. Deriving is the time spent waiting for the next model. */
  enum Phase {
    COMPILE,
    DERIVE,
    ENCODE
  }

  private final Map<Phase, Long> nanoseconds = new EnumMap<>(Phase.class);
  private long lastLap = System.nanoTime();

  /** Books the time since the last lap on a phase. */
  void lap(Phase phase) {
    long now = System.nanoTime();
    nanoseconds.merge(phase, now - lastLap, Long::sum);
    lastLap = now;
  }

  double seconds(Phase phase) {
    return nanoseconds.getOrDefault(phase, 0L) / 1e9;
  }

  double totalSeconds() {
    return Stream.of(Phase.values()).mapToDouble(this::seconds).sum();
  }
}
