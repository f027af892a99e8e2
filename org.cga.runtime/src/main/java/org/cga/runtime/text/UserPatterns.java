package org.cga.runtime.text;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.cga.runtime.supervision.Supervisor;

/** Regular expressions that rules supply. Matching one cannot hang a derivation. */
public final class UserPatterns {
  private static final long MOST_STEPS = 100_000_000;

  /** CGA's expressions are POSIX ones. Java has their classes too, but spells them otherwise. */
  private static final Pattern POSIX_CLASS =
      Pattern.compile(
          "\\[:(alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit):]");

  private UserPatterns() {}

  /** A pattern that is not valid, or that backtracks without end. */
  public static final class UnusablePattern extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private UnusablePattern(String message) {
      super(message);
    }
  }

  public static Pattern compile(String expression, int flags) {
    try {
      return Pattern.compile(
          POSIX_CLASS.matcher(expression).replaceAll(UserPatterns::inJava), flags);
    } catch (PatternSyntaxException invalid) {
      throw new UnusablePattern(
          "\"" + expression + "\" is no regular expression: " + invalid.getDescription());
    }
  }

  private static String inJava(MatchResult posixClass) {
    String name = posixClass.group(1);
    int capitals = name.equals("xdigit") ? 2 : 1;
    String spelt = name.substring(0, capitals).toUpperCase(Locale.ROOT) + name.substring(capitals);
    return Matcher.quoteReplacement("\\p{" + spelt + "}");
  }

  /** A matcher that throws {@link UnusablePattern} once it has taken too many steps. */
  public static Matcher matcher(Pattern pattern, String text) {
    return pattern.matcher(new MeteredText(text));
  }

  private static final class MeteredText implements CharSequence {
    private final String text;
    private long steps;

    MeteredText(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      Supervisor.checkIn();
      if (++steps > MOST_STEPS) {
        throw new UnusablePattern("the pattern takes more than " + MOST_STEPS + " steps to match");
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
