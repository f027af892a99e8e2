package org.cga.runtime.derive;

/**
 * The random generator: a 31-bit counter, scrambled for each draw. A shape's whole random state is
 * one such number, which rules can read and write as {@code seedian}.
 */
public final class Seeds {
  private static final int STEP = 0x1E3779B9;

  private Seeds() {}

  static int next(int state) {
    return (state + STEP) & Integer.MAX_VALUE;
  }

  /** The draw that belongs to a state: at least zero, and below one. */
  static double draw(int state) {
    return (scramble(state) >>> 11) * 0x1.0p-53;
  }

  /** A state that is unrelated to the given one, and differs for each branch number. */
  public static int fork(int state, int branch) {
    // Every shape is forked and few draw, so the thorough mixing is left to the draw.
    return (int)
        (((state + 1L) * 0xD1342543DE82EF95L + (branch + 1L) * 0x9E3779B97F4A7C15L) >>> 33);
  }

  /** The finaliser of SplitMix64. */
  private static long scramble(long value) {
    long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
    return bits ^ (bits >>> 31);
  }
}
