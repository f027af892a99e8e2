package org.cga.runtime.text;

import java.util.regex.Pattern;

/** Messages are written as clauses, so that they can be joined; users read them as sentences. */
public final class Sentences {
  private static final Pattern STARTS_WITH_WORD = Pattern.compile("[a-z]+ ");

  private Sentences() {}

  /** The clause with a full stop, and with a capital unless it starts with a name or a path. */
  public static String of(String clause) {
    boolean capital = STARTS_WITH_WORD.matcher(clause).lookingAt();
    String text = capital ? Character.toUpperCase(clause.charAt(0)) + clause.substring(1) : clause;
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }
}
