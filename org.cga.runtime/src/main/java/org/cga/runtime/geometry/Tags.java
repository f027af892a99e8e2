package org.cga.runtime.geometry;

import java.util.List;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The tags of one face, edge or vertex, sorted and without repeats. */
public record Tags(List<String> names) {
  public static final Tags NONE = new Tags(List.of());

  public Tags {
    names = List.copyOf(names.size() < 2 ? names : new TreeSet<>(names));
  }

  public static Tags of(String... names) {
    return new Tags(List.of(names));
  }

  public boolean isEmpty() {
    return names.isEmpty();
  }

  public Tags plus(Tags other) {
    if (other.isEmpty()) {
      return this;
    }
    if (isEmpty()) {
      return other;
    }
    if (names.containsAll(other.names)) {
      return this;
    }
    return new Tags(Stream.concat(names.stream(), other.names.stream()).toList());
  }

  public Tags without(Predicate<String> unwanted) {
    if (isEmpty() || names.stream().noneMatch(unwanted)) {
      return this;
    }
    return new Tags(names.stream().filter(unwanted.negate()).toList());
  }
}
