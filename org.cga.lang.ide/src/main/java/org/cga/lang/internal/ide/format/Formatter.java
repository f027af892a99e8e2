package org.cga.lang.internal.ide.format;

import org.cga.lang.internal.ide.text.Edit;
import java.util.List;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.lang.internal.syntax.Tokens;
/**
 * Lays out a rule file. Branches and blocks get the lines and indentation that show what belongs to
 * what; elsewhere the author's line breaks stay. A definition with a syntax error stays as it is.
 */
public final class Formatter {
  private Formatter() {}

  /**
   * In source order; none for a file that is formatted. There are none either if the lexer would
   * read the result differently, as it may in broken text, where it takes hints from line starts.
   */
  public static List<Edit> edits(RuleUnit unit) {
    String text = unit.source().text();
    List<Edit> edits = new Printer(unit, new Layout(unit), new Spacing(unit)).edits();
    return tokensOf(Edit.apply(text, edits)).equals(tokensOf(text)) ? edits : List.of();
  }

  private static List<String> tokensOf(String text) {
    return Tokens.of(text).lexemes().stream().filter(token -> !token.kind().isHidden()).map(token -> token.kind() + token.text()).toList();
  }
}
