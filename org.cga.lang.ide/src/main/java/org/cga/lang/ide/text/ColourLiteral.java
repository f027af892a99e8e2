package org.cga.lang.ide.text;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.lang.problem.Span;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.TokenKind;

/** A string such as {@code "#ff8000"}; the span has the quotes. Channels run from 0 to 255. */
public record ColourLiteral(Span span, int red, int green, int blue, OptionalInt alpha) {
  private static final Pattern FORM = Pattern.compile("\"#((?:\\p{XDigit}{2}){3,4})\"");
  public static final int FULL = 255;

  public static List<ColourLiteral> in(TokenList tokens) {
    List<ColourLiteral> colours = new ArrayList<>();
    for (Lexeme token : tokens.code()) {
      if (token.kind() != TokenKind.STRING || tokens.isOpen(token)) {
        continue;
      }
      Matcher digits = FORM.matcher(token.text());
      if (digits.matches()) {
        byte[] channels = HexFormat.of().parseHex(digits.group(1));
        OptionalInt alpha =
            channels.length > 3 ? OptionalInt.of(channels[3] & FULL) : OptionalInt.empty();
        colours.add(
            new ColourLiteral(
                token.span(), channels[0] & FULL, channels[1] & FULL, channels[2] & FULL, alpha));
      }
    }
    return colours;
  }

  /** The edit that writes this colour in its place. */
  public Edit written() {
    String opacity = alpha.isPresent() ? "%02x".formatted(alpha.getAsInt()) : "";
    return new Edit(span, "\"#%02x%02x%02x%s\"".formatted(red, green, blue, opacity));
  }
}
