package org.cga.formats.internal.ifc;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.formats.internal.write.TextOutput;

/** Strings and numbers as ISO 10303-21 writes them. */
final class StepText {
  private static final Pattern ESCAPE =
      Pattern.compile(
          "''|\\\\\\\\|\\\\X\\\\(\\p{XDigit}{2})|\\\\S\\\\(.)|\\\\X2\\\\(\\p{XDigit}*+)\\\\X0\\\\|\\\\X4\\\\(\\p{XDigit}*+)\\\\X0\\\\");

  private StepText() {}

  /** A real has a point, even a whole one. */
  static String real(double number) {
    String text = TextOutput.format(number);
    return text.contains(".") ? text : text + ".";
  }

  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .forEach(
            letter -> {
              if (letter > 0xffff) {
                quoted.append("\\X4\\%08X\\X0\\".formatted(letter));
              } else if (letter < ' ' || letter > '~') {
                quoted.append("\\X2\\%04X\\X0\\".formatted(letter));
              } else {
                quoted.append(
                    Character.toString(letter).repeat(letter == '\'' || letter == '\\' ? 2 : 1));
              }
            });
    return quoted.append("'").toString();
  }

  /** The text between the quotes. */
  static String unquote(String body) {
    return ESCAPE.matcher(body).replaceAll(found -> Matcher.quoteReplacement(meaningOf(found)));
  }

  private static String meaningOf(MatchResult escape) {
    if (escape.group(1) != null) {
      return Character.toString(Integer.parseInt(escape.group(1), 16));
    } else if (escape.group(2) != null) {
      return Character.toString(escape.group(2).charAt(0) + 128);
    } else if (escape.group(3) == null && escape.group(4) == null) {
      return escape.group().substring(1);
    }
    String digits = escape.group(3) != null ? escape.group(3) : escape.group(4);
    return new String(
        HexFormat.of().parseHex(digits, 0, digits.length() & ~1),
        Charset.forName(escape.group(3) != null ? "UTF-16BE" : "UTF-32BE"));
  }
}
