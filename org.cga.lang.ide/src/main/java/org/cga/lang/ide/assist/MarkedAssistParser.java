package org.cga.lang.ide.assist;

import java.util.List;
import org.antlr.runtime.TokenSource;
import org.cga.lang.ide.contentassist.antlr.CgaParser;
import org.cga.lang.ide.contentassist.antlr.internal.InternalCgaParser;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.TokenKind;
import org.cga.lang.syntax.Tokens;

/** The generated parser for content assist, on the hand-written lexer. */
final class MarkedAssistParser extends CgaParser {
  private List<Lexeme> lexemes = List.of();

  /** The marks before the caret depend on what follows it, so the lexer sees the whole text. */
  void lookAheadIn(Tokens text) {
    lexemes = text.lexemes();
  }

  /** The tokens before the name at the caret, and that name's marks unless it begins an element. */
  @Override
  protected TokenSource createTokenSource(String input) {
    int caret = input.length();
    return Tokens.source(
        lexemes.stream()
            .takeWhile(
                lexeme ->
                    lexeme.start() < caret
                        || (lexeme.kind().isMark() && lexeme.kind() != TokenKind.END))
            .toList(),
        InternalCgaParser.tokenNames);
  }
}
