package org.cga.preview.internal.reports;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Figures as people read them: rounded, with thousands set apart, and empty if not finite. */
final class Numbers {
  private Numbers() {}

  static String plain(double value) {
    return format("#,##0.##", value);
  }

  /** With fewer digits, the larger it is. */
  static String brief(double value) {
    return format(Math.abs(value) < 100 ? "#,##0.##" : "#,##0", value);
  }

  static String signed(double value, String text) {
    return value > 0 && !text.isEmpty() && !text.equals("0") ? "+" + text : text;
  }

  private static String format(String pattern, double value) {
    if (!Double.isFinite(value)) {
      return "";
    }
    String text =
        new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(Locale.ROOT)).format(value);
    return text.equals("-0") ? "0" : text;
  }
}
