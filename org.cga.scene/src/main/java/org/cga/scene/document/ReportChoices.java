package org.cga.scene.document;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a scene's reports are shown.
 *
 * @param groupBy {@code layer}, {@code block}, {@code zone}, {@code shape} or a property
 * @param ratios further figures, by their names
 * @param keyNumbers the reports and ratios that stand out
 */
public record ReportChoices(
    Optional<String> groupBy, Map<String, Ratio> ratios, List<String> keyNumbers) {
  public static final ReportChoices NONE = new ReportChoices(Optional.empty(), Map.of(), List.of());

  /** The sum of one report divided by that of another. */
  public record Ratio(String dividend, String divisor) {}

  public ReportChoices {
    ratios = Maps.ordered(ratios);
    keyNumbers = List.copyOf(keyNumbers);
  }

  public ReportChoices withGroupBy(Optional<String> grouping) {
    return new ReportChoices(grouping, ratios, keyNumbers);
  }

  public ReportChoices withRatio(String name, Ratio ratio) {
    return new ReportChoices(groupBy, Maps.with(ratios, name, ratio), keyNumbers);
  }

  public ReportChoices withoutRatio(String name) {
    return new ReportChoices(groupBy, Maps.without(ratios, name), keyNumbers)
        .withKeyNumber(name, false);
  }

  public ReportChoices withKeyNumber(String name, boolean wanted) {
    Stream<String> names = Stream.concat(keyNumbers.stream(), Stream.of(name)).distinct();
    return new ReportChoices(
        groupBy, ratios, names.filter(it -> wanted || !it.equals(name)).toList());
  }
}
