package org.cga.lang.syntax;

import java.util.HexFormat;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Converts between string literals and their values. */
public class Literals extends AbstractDeclarativeValueConverterService {
  private static final String ESCAPES = "ntrbf\"'\\";
  private static final String ESCAPED = "\n\t\r\b\f\"'\\";

  @ValueConverter(rule = "STRING")
  public IValueConverter<String> strings() {
    return new IValueConverter<>() {
      @Override
      public String toValue(String literal, INode node) {
        return unquote(literal);
      }

      @Override
      public String toString(String value) {
        return quote(value);
      }
    };
  }

  /** A backslash that begins no escape is kept, as in the Windows path "assets\walls". */
  public static String unquote(String literal) {
    String body = literal.substring(1, literal.length() - 1).replace("\r\n", "\n");
    StringBuilder value = new StringBuilder(body.length());
    int index = 0;
    while (index < body.length()) {
      boolean backslash = body.charAt(index) == '\\' && index + 1 < body.length();
      int escape = backslash ? ESCAPES.indexOf(body.charAt(index + 1)) : -1;
      if (escape >= 0) {
        value.append(ESCAPED.charAt(escape));
        index += 2;
      } else if (backslash && isUnicodeEscape(body, index)) {
        value.append((char) HexFormat.fromHexDigits(body, index + 2, index + 6));
        index += 6;
      } else {
        value.append(body.charAt(index++));
      }
    }
    return value.toString();
  }

  public static String quote(String value) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      int escape = c == '\'' ? -1 : ESCAPED.indexOf(c);
      literal.append(escape >= 0 ? "\\" + ESCAPES.charAt(escape) : String.valueOf(c));
    }
    return literal.append('"').toString();
  }

  private static boolean isUnicodeEscape(String body, int index) {
    return index + 6 <= body.length()
        && body.charAt(index + 1) == 'u'
        && body.substring(index + 2, index + 6).chars().allMatch(HexFormat::isHexDigit);
  }
}
