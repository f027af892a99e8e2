package org.cga.cli.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.cga.cli.internal.Console;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void speaksEveryFewSecondsButNotAtTheEnd() {
    StringWriter err = new StringWriter();
    AtomicLong clock = new AtomicLong();
    Progress progress =
        new Progress(
            new Console(new PrintWriter(new StringWriter()), new PrintWriter(err)),
            OptionalInt.of(1500),
            clock::get);
    for (int done = 100; done <= 1500; done += 100) {
      clock.addAndGet(TimeUnit.SECONDS.toNanos(1));
      progress.reached(done);
    }
    assertThat(err.toString().lines())
        .containsExactly(
            "500 of 1,500 shapes, about 10 s to go", "1,000 of 1,500 shapes, about 5 s to go");
  }
}
