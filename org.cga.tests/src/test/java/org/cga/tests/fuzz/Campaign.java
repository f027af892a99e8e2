package org.cga.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.function.Executable;

/**
 * Runs numbered cases, and collects the first input for each kind of fault. The system property
 * {@code cga.fuzz.seconds} runs further cases for so long, from the number {@code cga.fuzz.first}.
 */
final class Campaign {
  private static final int FIRST = Integer.getInteger("cga.fuzz.first", 0);
  private static final long SECONDS = Long.getLong("cga.fuzz.seconds", 0);

  /** Far above what any case needs: it tells a hang, and measures no speed. */
  private static final Duration PATIENCE = Duration.ofSeconds(SECONDS > 0 ? 30 : 120);

  private final Map<String, String> inputsByFault = new TreeMap<>();

  /** What is done with a case's own random numbers. */
  interface Case {
    void run(Random random) throws IOException;
  }

  void run(int quickCount, Case body) throws IOException {
    long end = System.nanoTime() + Duration.ofSeconds(SECONDS).toNanos();
    int count = 0;
    while (SECONDS > 0 ? System.nanoTime() < end : count < quickCount) {
      body.run(new Random(new SplittableRandom(FIRST + count++).nextLong()));
    }
    if (SECONDS > 0) {
      System.out.println(count + " cases from number " + FIRST);
    }
    assertThat(inputsByFault.values()).isEmpty();
  }

  /** Notes whatever the check throws, with the input. */
  void attempt(Supplier<String> input, Executable check) {
    try {
      Assertions.assertTimeoutPreemptively(PATIENCE, check);
    } catch (Exception | AssertionError | VirtualMachineError fault) {
      Throwable cause = fault.getCause() == null ? fault : fault.getCause();
      String place =
          Arrays.stream(cause.getStackTrace())
              .map(StackTraceElement::toString)
              .filter(frame -> frame.contains("org.cga.") && !frame.contains(".fuzz."))
              .limit(3)
              .collect(Collectors.joining(" < "));
      String kind = place.isEmpty() ? String.valueOf(fault.getMessage()) : place;
      inputsByFault.computeIfAbsent(
          kind.replaceAll("[0-9]", ""),
          unused -> "%n%n%s%n  at %s%n%s".formatted(fault, place, input.get()));
    }
  }

  static <T> T anyOf(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
