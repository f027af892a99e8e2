package org.cga.formats.internal.gis.shapefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.cga.formats.internal.gis.ShapeProperties;
import org.cga.formats.internal.write.Names;

/** The name of a dBASE column. It comes from its own key alone, whatever else the table has. */
final class ShortNames {
  static final int LONGEST = 10;

  private static final Pattern WORD = Pattern.compile("[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\\d+");

  private ShortNames() {}

  /** The longest words lose letters, so FloorArea.Homes is FloAreHome. */
  static String of(String key) {
    String plain = Names.identifier(key);
    if (plain.length() <= LONGEST || ShapeProperties.SHORT_NAMES.containsKey(key)) {
      return ShapeProperties.SHORT_NAMES.getOrDefault(key, plain);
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
}
