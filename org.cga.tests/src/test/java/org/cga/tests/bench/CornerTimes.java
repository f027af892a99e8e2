package org.cga.tests.bench;

import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;

/** How the time of an operation grows with the corners of an outline, warm and on one thread. */
final class CornerTimes {
  private static final int WARM_UP_ROUNDS = 5;
  private static final int ROUNDS = 7;

  private CornerTimes() {}

  /** The medians for 1,000 and for 10,000 corners, in milliseconds. */
  static double[] of(String rule, double ripple) {
    Program program = Workloads.compile("Lot --> " + rule);
    double[] small = new double[ROUNDS];
    double[] large = new double[ROUNDS];
    for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
      small[Math.max(0, round)] = time(program, 1_000, ripple);
      large[Math.max(0, round)] = time(program, 10_000, ripple);
    }
    return new double[] {CommandTimes.median(small), CommandTimes.median(large)};
  }

  private static double time(Program program, int corners, double ripple) {
    InitialShape lot = InitialShape.builder("ring", LargeOutlines.ring(corners, ripple)).build();
    Generator generator = Generator.builder().threads(1).build();
    long start = System.nanoTime();
    Workloads.sound(generator.generate(program, lot));
    return (System.nanoTime() - start) / 1e6;
  }
}
