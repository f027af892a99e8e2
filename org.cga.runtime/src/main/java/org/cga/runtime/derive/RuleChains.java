package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes long chains of rules readable. */
final class RuleChains {
  private static final int SHOWN_AT_EACH_END = 8;

  private RuleChains() {}

  /** The last cycle of rules in a chain, as {@code A --> B --> A}. */
  static Optional<String> cycle(List<String> chain) {
    Map<String, Integer> laterPositions = new HashMap<>();
    for (int position = chain.size() - 1; position >= 0; position--) {
      Integer later = laterPositions.put(chain.get(position), position);
      if (later != null) {
        return Optional.of(String.join(" --> ", chain.subList(position, later + 1)));
      }
    }
    return Optional.empty();
  }

  /** The chain, or if it is long its two ends round a note of how much is left out. */
  static List<String> shortened(List<String> chain) {
    int omitted = chain.size() - 2 * SHOWN_AT_EACH_END;
    if (omitted <= 1) {
      return chain;
    }
    List<String> shown = new ArrayList<>(chain.subList(0, SHOWN_AT_EACH_END));
    shown.add("(" + omitted + " more)");
    shown.addAll(chain.subList(chain.size() - SHOWN_AT_EACH_END, chain.size()));
    return shown;
  }
}
