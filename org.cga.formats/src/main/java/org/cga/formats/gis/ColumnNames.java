package org.cga.formats.gis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/**
 * Names for the columns of a table that ignores case. Where two properties would have one name,
 * each gets a mark that comes from its own key, so a name never passes from one to the other.
 */
public final class ColumnNames {
  private static final int MARK_RADIX = 36;
  private static final int MARKS = MARK_RADIX * MARK_RADIX * MARK_RADIX;

  private ColumnNames() {}

  /**
   * The name of each column, by its property.
   *
   * @param spelling a property's name as the format allows it
   * @param reserved the names of the format's own columns
   */
  public static Map<String, String> of(
      List<Column> columns, UnaryOperator<String> spelling, int longest, Set<String> reserved) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(reserved);
    Map<String, Integer> rivals = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Map<String, String> names = new LinkedHashMap<>();
    for (Column column : columns) {
      String name = spelling.apply(column.name());
      rivals.merge(name, 1, Integer::sum);
      if (name.equals(column.name()) && taken.add(name)) {
        names.put(name, name);
      }
    }
    for (Column column : columns.stream().filter(it -> !names.containsKey(it.name())).toList()) {
      String plain = spelling.apply(column.name());
      int mark = column.name().hashCode();
      String name = rivals.get(plain) == 1 ? plain : marked(plain, mark, longest);
      while (!taken.add(name)) {
        name = marked(plain, ++mark, longest);
      }
      names.put(column.name(), name);
    }
    return names;
  }

  static String marked(String name, int mark, int longest) {
    String suffix = "_" + Integer.toString(Math.floorMod(mark, MARKS), MARK_RADIX);
    return name.substring(0, Math.min(name.length(), longest - suffix.length())) + suffix;
  }
}
