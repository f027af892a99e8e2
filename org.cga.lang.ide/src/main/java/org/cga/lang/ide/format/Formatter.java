package org.cga.lang.ide.format;

import java.util.List;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Indentation;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Tokens;

/**
 * Lays out a rule file. Branches and blocks get the lines and indentation that show what belongs to
 * what; elsewhere the author's line breaks stay. A definition with a syntax error stays as it is.
 */
public final class Formatter {
  private Formatter() {}

  /**
   * In source order; none for a file that is formatted. There are none either for broken text that
   * the lexer, which takes hints from line starts there, would read differently afterwards.
   */
  public static List<Edit> edits(RuleUnit unit) {
    return edits(unit, Indentation.stepOf(unit.source().text()));
  }

  /** With this text for one level of indentation. */
  public static List<Edit> edits(RuleUnit unit, String step) {
    String text = unit.source().text();
    List<Edit> edits = new Printer(unit, new LineLayout(unit), new Spacing(unit), step).edits();
    if (tokensOf(Edit.apply(text, edits)).equals(tokensOf(text))) {
      return edits;
    }
    if (unit.syntaxProblems().isEmpty()) {
      throw new IllegalStateException(
          "Formatting would change the code of " + unit.file().displayName());
    }
    return List.of();
  }

  private static List<String> tokensOf(String text) {
    return Tokens.of(text).lexemes().stream()
        .filter(token -> !token.kind().isHidden())
        .map(token -> token.kind() + token.text())
        .toList();
  }
}
