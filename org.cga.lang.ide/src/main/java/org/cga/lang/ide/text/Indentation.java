package org.cga.lang.ide.text;

import java.util.Optional;
import java.util.regex.Pattern;
import org.cga.lang.problem.Span;
import org.cga.lang.syntax.Lexeme;

/** How far a line is indented as the author begins it. */
public final class Indentation {
  private static final Pattern TAB_FIRST = Pattern.compile("(?m)^\t");

  private Indentation() {}

  /** One level: a tab in a text that indents with tabs, else four spaces. */
  public static String stepOf(String text) {
    return TAB_FIRST.matcher(text).find() ? "\t" : "    ";
  }

  /** For the line that a line break at this offset begins; {@code step} is one level. */
  public static String afterBreak(String text, int offset, String step) {
    TokenList tokens = new TokenList(text);
    int lineStart = Lines.start(text, offset);
    String present = Lines.indentation(text, offset);
    present = present.substring(0, Math.min(present.length(), offset - lineStart));
    int index = tokens.startingBefore(offset);
    Lexeme last = tokens.at(index);
    if (last.end() <= lineStart || last.end() > offset) {
      return present;
    }
    if (last.opens() || last.isAny("-->", "=", ":", "=:", ":=")) {
      return present + step;
    }
    if (last.is("|")) {
      return ofEntry(tokens, index).orElse(present);
    }
    return present;
  }

  /** For the line of a closing bracket that is first on it: that of the line that opened it. */
  public static Optional<Edit> ofClosingBracket(String text, int offset) {
    TokenList tokens = new TokenList(text);
    int index = tokens.startingBefore(offset + 1);
    Lexeme bracket = tokens.at(index);
    if (bracket.start() != offset
        || !bracket.closes()
        || tokens.partner(index) == TokenList.NONE
        || !Lines.isFirst(text, offset)) {
      return Optional.empty();
    }
    String wanted = Lines.indentation(text, tokens.at(tokens.partner(index)).start());
    return Optional.of(new Edit(new Span(Lines.start(text, offset), offset), wanted));
  }

  /** The indentation of the block entry that ends at this bar, if that entry begins a line. */
  private static Optional<String> ofEntry(TokenList tokens, int bar) {
    int index = bar - 1;
    while (index >= 0 && !tokens.at(index).isAny("{", "|")) {
      int partner = tokens.partner(index);
      index = (partner != TokenList.NONE && partner < index ? partner : index) - 1;
    }
    int start = tokens.at(index + 1).start();
    return Optional.of(Lines.indentation(tokens.text(), start))
        .filter(any -> Lines.isFirst(tokens.text(), start));
  }
}
