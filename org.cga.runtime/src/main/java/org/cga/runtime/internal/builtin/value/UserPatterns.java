package org.cga.runtime.internal.builtin.value;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.cga.runtime.internal.derive.Call;

/** Regular expressions that rules supply. Matching one cannot hang a derivation. */
public final class UserPatterns {
  private static final long MOST_STEPS = 100_000_000;

  private UserPatterns() {}

  public static Pattern compile(Call call, String expression) {
    try {
      return Pattern.compile(expression);
    } catch (PatternSyntaxException invalid) {
      throw call.failure(
          "bad-pattern",
          "\"" + expression + "\" is no regular expression: " + invalid.getDescription());
    }
  }

  /** A matcher that fails the call if it backtracks without end. */
  public static Matcher matcher(Call call, Pattern pattern, String text) {
    return pattern.matcher(new MeteredText(call, text));
  }

  private static final class MeteredText implements CharSequence {
    private final Call call;
    private final String text;
    private long steps;

    MeteredText(Call call, String text) {
      this.call = call;
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MOST_STEPS) {
        throw call.failure(
            "bad-pattern", "the pattern takes more than " + MOST_STEPS + " steps to match");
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
