package org.cga.formats.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.runtime.InitialShape;
import org.cga.runtime.value.ArrayValue;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** The values that a shape was given, which are written beside its results. */
public final class GivenValues {
  private static final String PREFIX = "input.";

  /** No attribute can have this name. */
  private static final String OLD_RESULTS = "/results";

  private GivenValues() {}

  /** Notes which of a shape's values an earlier run reported. */
  public static InitialShape.Builder withOldResults(InitialShape.Builder shape, List<String> keys) {
    return keys.isEmpty()
        ? shape
        : shape.attribute(
            OLD_RESULTS, ArrayValue.of(ValueType.STRING, keys.stream().map(Value::of).toList()));
  }

  public static List<String> oldResultsOf(InitialShape shape) {
    return shape.attributes().get(OLD_RESULTS) instanceof ArrayValue keys
        ? keys.elements().stream().map(Value::text).toList()
        : List.of();
  }

  public static Map<String, Value> of(InitialShape shape) {
    Map<String, Value> values = new LinkedHashMap<>(shape.attributes());
    values.remove(OLD_RESULTS);
    return values;
  }

  /**
   * The title of each given value in a table: {@code input.NAME} if the name is taken, be it by a
   * result or by another such title.
   */
  public static Map<String, String> titles(Set<String> given, Set<String> taken) {
    Map<String, String> titles = new HashMap<>();
    given.stream()
        .sorted((first, second) -> Integer.compare(first.length(), second.length()))
        .forEach(
            key -> {
              String title = key;
              while (taken.contains(title) || titles.containsValue(title)) {
                title = PREFIX + title;
              }
              titles.put(key, title);
            });
    return titles;
  }
}
