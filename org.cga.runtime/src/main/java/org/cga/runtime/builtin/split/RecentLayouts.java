package org.cga.runtime.builtin.split;

import java.util.Arrays;
import java.util.Optional;
import org.cga.runtime.closure.SplitPattern;
import org.cga.runtime.derive.Derivation;

/** The layouts that a derivation has just made: each floor and bay asks for the same ones again. */
final class RecentLayouts implements Derivation.Shared {
  private static final int PLACE_BITS = 6;

  private final Entry[] entries = new Entry[1 << PLACE_BITS];

  @SuppressWarnings("ArrayRecordComponent") // Entries are never compared or handed out.
  private record Entry(
      SplitPattern.Group pattern, double length, double[] sizes, SplitIntervals layout) {}

  @SuppressWarnings("ReferenceEquality") // A pattern stands for its place in the program.
  Optional<SplitIntervals> find(SplitPattern.Group pattern, double length, double[] sizes) {
    Entry entry = entries[placeOf(pattern, length)];
    boolean same =
        entry != null
            && entry.pattern == pattern
            && entry.length == length
            && Arrays.equals(entry.sizes, sizes);
    return same ? Optional.of(entry.layout) : Optional.empty();
  }

  void remember(SplitPattern.Group pattern, double length, double[] sizes, SplitIntervals layout) {
    entries[placeOf(pattern, length)] = new Entry(pattern, length, sizes, layout);
  }

  private static int placeOf(SplitPattern.Group pattern, double length) {
    int hash = System.identityHashCode(pattern) + Double.hashCode(length);
    return (hash * 0x9E3779B9) >>> (Integer.SIZE - PLACE_BITS);
  }
}
