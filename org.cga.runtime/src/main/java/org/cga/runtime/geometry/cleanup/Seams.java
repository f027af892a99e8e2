package org.cga.runtime.geometry.cleanup;

import java.util.function.IntToDoubleFunction;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Uvs;

/** Tells where texture coordinates jump. */
final class Seams {
  private Seams() {}

  static boolean agree(Corner one, Corner other) {
    return differ(one.uvs(), other.uvs(), set -> 0) == 0;
  }

  /** In how many sets the coordinates are further apart than rounding and the allowance explain. */
  static int differ(Uvs one, Uvs other, IntToDoubleFunction allowanceInSet) {
    int count = 0;
    for (int set = 0; set < Uvs.SET_COUNT; set++) {
      double gap = one.get(set).distanceTo(other.get(set));
      if (one.has(set) != other.has(set)
          || gap > Tolerances.SAME_UV + allowanceInSet.applyAsDouble(set)) {
        count++;
      }
    }
    return count;
  }
}
