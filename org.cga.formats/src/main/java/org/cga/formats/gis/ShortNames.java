package org.cga.formats.gis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.formats.internal.write.Names;

/** The names of dBASE columns, and the way back to the full ones. */
public final class ShortNames {
  public static final int LONGEST = 10;

  /** As GDAL has it. */
  static final String STREET_WIDTH = "streetWidt";

  /** GDAL keeps this many letters of a name that it numbers. */
  private static final int STEM = 8;

  private static final Pattern WORD = Pattern.compile("[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\\d+");

  private ShortNames() {}

  /**
   * It comes from the key alone, whatever else the table has. The longest words lose letters, so
   * FloorArea.Homes is FloAreHome.
   */
  public static String of(String key) {
    String plain = Names.identifier(key);
    if (plain.length() <= LONGEST || key.equals(ShapeProperties.STREET_WIDTH)) {
      return plain.length() <= LONGEST ? plain : STREET_WIDTH;
    }
    List<String> words =
        new ArrayList<>(
            WORD.matcher(plain).results().map(MatchResult::group).limit(LONGEST).toList());
    for (int excess = String.join("", words).length() - LONGEST; excess > 0; excess--) {
      int longest = 0;
      for (int index = 1; index < words.size(); index++) {
        longest = words.get(index).length() > words.get(longest).length() ? index : longest;
      }
      words.set(longest, words.get(longest).substring(0, words.get(longest).length() - 1));
    }
    for (int index = 1; index < words.size(); index++) {
      String word = words.get(index);
      words.set(index, word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1));
    }
    String name = Names.identifier(String.join("", words));
    return name.substring(0, Math.min(LONGEST, name.length()));
  }

  /**
   * The full name of each of a feature's columns that was shortened, here or by GDAL. GDAL cuts
   * names and numbers those that then repeat, so its columns are told apart by their order.
   *
   * @param full the long names that the feature had, in the order of their columns
   */
  static Map<String, String> fullNames(Set<String> columns, List<String> full) {
    Map<String, String> names = new HashMap<>();
    Map<String, List<String>> byStem = new HashMap<>();
    for (String name :
        full.stream().filter(it -> it.length() > LONGEST && !columns.contains(it)).toList()) {
      Optional<String> own =
          Stream.of(ColumnNames.marked(of(name), name.hashCode(), LONGEST), of(name))
              .filter(it -> columns.contains(it) && !it.equals(cut(name, LONGEST)))
              .findFirst();
      own.ifPresentOrElse(
          column -> names.put(column, name),
          () -> byStem.computeIfAbsent(cut(name, STEM), stem -> new ArrayList<>()).add(name));
    }
    byStem.forEach(
        (stem, group) -> {
          List<String> found =
              columns.stream()
                  .filter(it -> it.startsWith(stem))
                  .filter(
                      it ->
                          it.substring(STEM).matches("[_\\d]\\d")
                              || group.stream().anyMatch(name -> cut(name, LONGEST).equals(it)))
                  .toList();
          for (int index = 0; index < group.size() && found.size() >= group.size(); index++) {
            names.put(found.get(index), group.get(index));
          }
        });
    return names;
  }

  private static String cut(String name, int length) {
    return name.substring(0, length).replace(':', '_');
  }
}
