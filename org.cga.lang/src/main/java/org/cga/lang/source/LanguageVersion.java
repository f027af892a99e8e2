package org.cga.lang.source;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A version of CGA, such as 2019.1. */
public record LanguageVersion(int year, int release) {
  public static final LanguageVersion LATEST = new LanguageVersion(2025, 1);

  /** What a file without a version statement is taken to be. */
  public static final LanguageVersion UNSTATED = new LanguageVersion(2009, 1);

  private static final Pattern FORM = Pattern.compile("\\s*(\\d{4})(?:\\.(\\d{1,4})\\b.*)?\\s*");

  public static Optional<LanguageVersion> parse(String text) {
    Matcher matcher = FORM.matcher(text);
    if (!matcher.matches()) {
      return Optional.empty();
    }
    int release = matcher.group(2) == null ? 0 : Integer.parseInt(matcher.group(2));
    return Optional.of(new LanguageVersion(Integer.parseInt(matcher.group(1)), release));
  }

  public boolean isBefore(LanguageVersion other) {
    return year < other.year || (year == other.year && release < other.release);
  }

  @Override
  public String toString() {
    return year + "." + release;
  }
}
