package org.cga.runtime.link;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.cga.runtime.closure.Attribute;

/** The attributes that some code reads, itself or through the functions that it calls. */
final class Reads {
  private final Set<Attribute> attributes = new LinkedHashSet<>();
  private final Set<Reads> functions = new LinkedHashSet<>();

  void add(Attribute attribute) {
    attributes.add(attribute);
  }

  void add(Reads function) {
    functions.add(function);
  }

  Set<Attribute> all() {
    Set<Attribute> all = new LinkedHashSet<>();
    Set<Reads> seen = new HashSet<>(Set.of(this));
    Deque<Reads> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      Reads next = waiting.remove();
      all.addAll(next.attributes);
      next.functions.stream().filter(seen::add).forEach(waiting::add);
    }
    return all;
  }
}
