package org.cga.lang.ide.text;

/** Finds names by the words that they are made of. */
public final class CamelCaseMatcher {
  private CamelCaseMatcher() {}

  /** Whether the typed letters begin a name or its words, as "sePr" does in setupProjection. */
  public static boolean match(String name, String typed) {
    return typed.isEmpty() || continues(name, 0, typed, 0);
  }

  private static boolean continues(String name, int position, String typed, int letter) {
    if (!name.regionMatches(true, position, typed, letter, 1)) {
      return false;
    }
    if (letter + 1 == typed.length()) {
      return true;
    }
    int nextWord = position + 2;
    while (nextWord < name.length() && !startsAt(name, nextWord)) {
      nextWord++;
    }
    return continues(name, position + 1, typed, letter + 1)
        || (typed.charAt(letter) != '.' && continues(name, nextWord, typed, letter + 1));
  }

  /** Whether a word other than the first begins at an index. */
  public static boolean startsAt(String name, int index) {
    char before = name.charAt(index - 1);
    return before == '_'
        || before == '.'
        || (Character.isUpperCase(name.charAt(index)) && !Character.isUpperCase(before));
  }
}
