package org.cga.runtime;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The values reported under one key.
 *
 * @param numbers the statistics of the floats, and of the bools as one and zero
 * @param texts how often each string was reported, in alphabetical order
 */
public record Report(Optional<Statistics> numbers, Map<String, Long> texts) {
  /** The statistics of at least one number. */
  public record Statistics(long count, double sum, double min, double max) {
    public double average() {
      return sum / count;
    }

    Statistics plus(Statistics other) {
      return new Statistics(
          count + other.count, sum + other.sum, Math.min(min, other.min), Math.max(max, other.max));
    }
  }

  public Report {
    texts = Collections.unmodifiableMap(new TreeMap<>(texts));
  }

  /** The number of values of any type. */
  public long count() {
    long textCount = texts.values().stream().mapToLong(Long::longValue).sum();
    return textCount + numbers.map(Statistics::count).orElse(0L);
  }

  /** The report of the values of both. */
  public Report plus(Report other) {
    Map<String, Long> allTexts = new HashMap<>(texts);
    other.texts.forEach((text, count) -> allTexts.merge(text, count, Long::sum));
    return new Report(
        Stream.concat(numbers.stream(), other.numbers.stream()).reduce(Statistics::plus), allTexts);
  }
}
