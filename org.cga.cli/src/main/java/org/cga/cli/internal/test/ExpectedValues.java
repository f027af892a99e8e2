package org.cga.cli.internal.test;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.cli.internal.CommandFailure;
import org.cga.runtime.text.NumberText;

/** {@code // expect label = value | value}: the values that a label must have, in any order. */
record ExpectedValues(String label, String wanted) {
  private static final String NONE = "<none>";
  private static final double TOLERANCE = 1e-4;

  static ExpectedValues parse(String text) {
    int equals = text.indexOf('=');
    if (equals < 0) {
      throw CommandFailure.badInput(
          "'// expect " + text + "' should read '// expect LABEL = VALUE'");
    }
    return new ExpectedValues(
        text.substring(0, equals).strip(), text.substring(equals + 1).strip());
  }

  /** What is wrong, if anything. */
  Optional<String> judge(ActualValues outcome) {
    List<String> actual = outcome.valuesOf(label);
    boolean isBounds = label.equals("model bounds");
    List<String> expected =
        wanted.equals(NONE) ? List.of() : List.of(wanted.split(isBounds ? "\\s+" : " +\\| +", -1));
    if (actual.size() == expected.size()
        && (isBounds ? sameInOrder(actual, expected) : sameInAnyOrder(actual, expected))) {
      return Optional.empty();
    }
    String got =
        actual.isEmpty()
            ? NONE
            : actual.stream()
                .limit(expected.size() + 10L)
                .collect(Collectors.joining(isBounds ? " " : " | "));
    return Optional.of(label + ": expected " + wanted + ", got " + got);
  }

  private static boolean sameInOrder(List<String> actual, List<String> expected) {
    return IntStream.range(0, actual.size())
        .allMatch(index -> same(actual.get(index), expected.get(index)));
  }

  private static boolean sameInAnyOrder(List<String> actual, List<String> expected) {
    List<String> unmatched = new ArrayList<>(actual);
    for (String value : expected) {
      unmatched.stream()
          .filter(candidate -> same(candidate, value))
          .findFirst()
          .ifPresent(unmatched::remove);
    }
    return unmatched.isEmpty();
  }

  private static boolean same(String actual, String expected) {
    double first = NumberText.parse(actual).orElse(Double.NaN);
    double second = NumberText.parse(expected).orElse(Double.NaN);
    double scale = Math.max(1, Math.max(Math.abs(first), Math.abs(second)));
    return actual.equals(expected) || Math.abs(first - second) <= TOLERANCE * scale;
  }
}
