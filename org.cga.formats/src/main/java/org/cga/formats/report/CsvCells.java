package org.cga.formats.report;

import java.util.regex.Pattern;
import org.cga.runtime.text.NumberText;

/** Writes the cells of a CSV file for spreadsheets. */
public final class CsvCells {
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\r\n\t]");

  /** With such a start, a spreadsheet would take text as a formula. */
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+@-]|[\t\r]");

  private CsvCells() {}

  /** Empty if it is not finite. */
  public static String number(double number) {
    return Double.isFinite(number) ? NumberText.format(number) : "";
  }

  public static String text(String text) {
    String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
