package org.cga.city.internal.citygen;

import java.util.List;
import java.util.Optional;

/** One of several things to choose from, with a weight that counts against those of the others. */
public record Weighted<T>(double weight, T item) {
  /** The item for a draw from 0 up to 1; empty if no weight is above zero. */
  static <T> Optional<T> pick(List<Weighted<T>> options, double draw) {
    double remaining = draw * options.stream().mapToDouble(Weighted::weight).sum();
    Optional<T> picked = Optional.empty();
    for (Weighted<T> option : options) {
      if (option.weight > 0 && remaining >= 0) {
        picked = Optional.of(option.item);
        remaining -= option.weight;
      }
    }
    return picked;
  }
}
