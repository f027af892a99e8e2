package org.cga.runtime.program;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Joins lists of children. */
final class Parts {
  private Parts() {}

  static List<Part> join(List<? extends Part> first, List<? extends Part> second) {
    return Stream.<Part>concat(first.stream(), second.stream()).toList();
  }

  /** Each guard with its alternative, and then the alternative of {@code else}. */
  static List<Part> alternating(List<Term> guards, List<? extends Part> alternatives) {
    List<Part> parts = new ArrayList<>();
    for (int index = 0; index < guards.size(); index++) {
      parts.add(guards.get(index));
      parts.add(alternatives.get(index));
    }
    parts.add(alternatives.get(guards.size()));
    return parts;
  }
}
