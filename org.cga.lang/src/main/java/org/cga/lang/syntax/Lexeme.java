package org.cga.lang.syntax;

import java.util.Arrays;
import org.cga.lang.problem.Span;

/**
 * One token. Its text is what the parser sees, which differs from the file's where the lexer has
 * mended a slip; it is empty for marks, white space and comments.
 */
public record Lexeme(TokenKind kind, int start, int end, String text) {
  static Lexeme mark(TokenKind kind, int offset) {
    return new Lexeme(kind, offset, offset, "");
  }

  /** Whether this is the given keyword or sign. */
  public boolean is(String keywordOrSign) {
    return isKeywordOrSign() && text.equals(keywordOrSign);
  }

  public boolean isAny(String... keywordsOrSigns) {
    return isKeywordOrSign() && Arrays.asList(keywordsOrSigns).contains(text);
  }

  boolean isKeywordOrSign() {
    return kind == TokenKind.SIGN || kind == TokenKind.KEYWORD;
  }

  public boolean isName() {
    return kind == TokenKind.ID;
  }

  boolean isName(String name) {
    return isName() && text.equals(name);
  }

  public boolean opens() {
    return isAny("(", "[", "{");
  }

  public boolean closes() {
    return isAny(")", "]", "}");
  }

  /** Whether this is a name or a literal. */
  boolean isOperand() {
    return isName()
        || kind == TokenKind.NUMBER
        || kind == TokenKind.STRING
        || isAny("true", "false");
  }

  public Span span() {
    return new Span(start, end);
  }

  Lexeme as(TokenKind newKind) {
    return new Lexeme(newKind, start, end, text);
  }

  /** The name of this token's type in the generated parsers. */
  String typeName() {
    if (isKeywordOrSign()) {
      return text.equals("'") ? "'\\''" : "'" + text + "'";
    }
    return "RULE_" + kind;
  }
}
