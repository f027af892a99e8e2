package org.cga.runtime.builtin.split;

import java.util.List;
import org.cga.runtime.builtin.split.SplitLayout.Slot;

/**
 * The parts of a split in order.
 *
 * @param narrowest the size of the smallest part; infinite if there is none
 */
public record SplitIntervals(List<Slot> slots, double narrowest) {
  static SplitIntervals of(List<Slot> slots) {
    double narrowest = Double.POSITIVE_INFINITY;
    for (Slot slot : slots) {
      narrowest = Math.min(narrowest, slot.size());
    }
    return new SplitIntervals(List.copyOf(slots), narrowest);
  }
}
