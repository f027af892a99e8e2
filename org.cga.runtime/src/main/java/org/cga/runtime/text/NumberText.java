package org.cga.runtime.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Floats as CGA writes and reads them, whatever the locale. */
public final class NumberText {
  /** A smaller number is printed with an exponent. */
  private static final double LEAST_PLAIN = 1e-6;

  private static final MathContext SIGNIFICANT_DIGITS = new MathContext(15, RoundingMode.HALF_EVEN);
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private NumberText() {}

  /** At most 15 significant digits, without trailing zeros; an exponent only far from one. */
  public static String format(double number) {
    double magnitude = Math.abs(number);
    if (magnitude < 1e18 && number == Math.rint(number)) {
      return Long.toString((long) number);
    }
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "nan" : number > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(number, SIGNIFICANT_DIGITS).stripTrailingZeros();
    boolean plain = magnitude >= LEAST_PLAIN && magnitude < 1e21;
    return plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
  }

  /** The number with which the text starts, after any blanks; nan if there is none. */
  public static double parseStart(String text) {
    String trimmed = text.strip();
    Matcher number = DECIMAL.matcher(trimmed);
    if (number.lookingAt()) {
      return Double.parseDouble(number.group());
    }
    return switch (trimmed.toLowerCase(Locale.ROOT)) {
      case "inf", "infinity" -> Double.POSITIVE_INFINITY;
      case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
      default -> Double.NaN;
    };
  }

  /** The number that all of the text is, blanks at its ends aside. */
  public static OptionalDouble parse(String text) {
    String trimmed = text.strip();
    return DECIMAL.matcher(trimmed).matches()
        ? OptionalDouble.of(Double.parseDouble(trimmed))
        : OptionalDouble.empty();
  }
}
