package org.cga.preview.internal.hierarchy;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Which rows are expanded, in terms that hold for the next model too. */
record Expansion(Map<Key, Expansion> expanded, boolean opensLoneRows) {
  /** A new model opens down to where it first branches. */
  static final Expansion FIRST_LEVEL = new Expansion(Map.of(), true);

  private static final int MOST_LONE_ROWS = 6;

  /** The nth row of this name among its siblings. */
  record Key(String name, int occurrence) {}

  static Expansion of(List<Row> rows, Predicate<Row> isExpanded) {
    Map<Key, Expansion> expanded = new HashMap<>();
    byKey(rows)
        .forEach(
            (key, row) -> {
              if (isExpanded.test(row)) {
                expanded.put(key, of(row.children(), isExpanded));
              }
            });
    return new Expansion(expanded, false);
  }

  /** Expands parents before their children. */
  void applyTo(List<Row> rows, Consumer<Row> expand) {
    if (opensLoneRows) {
      List<Row> level = rows;
      for (int depth = 0; depth < MOST_LONE_ROWS && level.size() == 1; depth++) {
        expand.accept(level.get(0));
        level = level.get(0).children();
      }
    }
    byKey(rows)
        .forEach(
            (key, row) -> {
              if (expanded.containsKey(key)) {
                expand.accept(row);
                expanded.get(key).applyTo(row.children(), expand);
              }
            });
  }

  private static Map<Key, Row> byKey(List<Row> rows) {
    Map<String, Integer> occurrences = new HashMap<>();
    Map<Key, Row> byKey = new LinkedHashMap<>();
    for (Row row : rows) {
      byKey.put(new Key(row.name(), occurrences.merge(row.name(), 1, Integer::sum)), row);
    }
    return byKey;
  }
}
