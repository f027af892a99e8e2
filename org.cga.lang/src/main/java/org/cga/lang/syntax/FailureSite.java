package org.cga.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.cga.lang.problem.Span;

/** The surroundings of a parse failure, as the questions that its explanation asks. */
final class FailureSite {
  private final String text;
  private final ParseFailure failure;
  private final Lexeme offending;
  private final Lexeme ruleStart;
  private final Span element;
  private final List<Lexeme> tokens = new ArrayList<>();
  private final Brackets brackets;
  private final int found;
  private TokenKind elementMark = TokenKind.END;

  FailureSite(Tokens file, ParseFailure failure) {
    this.text = file.text();
    this.failure = failure;
    List<Lexeme> all = file.lexemes();
    offending = all.get(failure.token());
    int begin = failure.token();
    while (begin > 0 && all.get(begin - 1).kind() != TokenKind.END) {
      begin--;
    }
    if (all.get(begin).kind().isMark()) {
      elementMark = all.get(begin).kind();
    }
    int before = 0;
    int index = begin;
    for (; all.get(index).kind() != TokenKind.END; index++) {
      Lexeme lexeme = all.get(index);
      if (!lexeme.kind().isHidden() && !lexeme.kind().isMark()) {
        tokens.add(lexeme);
        before += index < failure.token() ? 1 : 0;
      }
    }
    found = before;
    element = new Span(all.get(begin).start(), all.get(index).start());
    brackets = new Brackets(tokens);
    Lexeme first = all.get(failure.ruleToken());
    ruleStart = first.kind() == TokenKind.SHARE ? all.get(failure.ruleToken() + 1) : first;
  }

  Span element() {
    return element;
  }

  /** The token at a distance from the offending one; beyond the element, an END mark. */
  Lexeme at(int distance) {
    int index = found + distance;
    if (index >= 0 && index < tokens.size()) {
      return tokens.get(index);
    }
    return Lexeme.mark(TokenKind.END, index < 0 ? element.start() : element.end());
  }

  Lexeme found() {
    return at(0);
  }

  Lexeme previous() {
    return at(-1);
  }

  /** The first token of the element. */
  Lexeme first() {
    return at(-found);
  }

  /** The first token of the construct that could not be finished. */
  Lexeme constructStart() {
    return ruleStart;
  }

  /** Whether the offending token is one of this kind, or stands behind such a mark. */
  boolean meets(TokenKind kind) {
    return offending.kind() == kind;
  }

  boolean atEnd() {
    return meets(TokenKind.END);
  }

  boolean expects(String sign) {
    return failure.expected().equals("'" + sign + "'");
  }

  boolean expects(TokenKind kind) {
    return failure.expected().equals("RULE_" + kind);
  }

  boolean reads(String... grammarRules) {
    return List.of(grammarRules).contains(failure.rule());
  }

  /** Whether the parser could not begin an expression. */
  boolean wantsValue() {
    return failure.expected().isEmpty()
        && reads("Expr", "Unprefixed", "Unary", "Primary", "AnnotationArgument");
  }

  /** Whether the parser could not begin a sequence of operations. */
  boolean wantsOperation() {
    return failure.expected().isEmpty()
        && reads("Production", "Sequence", "Step", "Entry", "Inline");
  }

  boolean inFunction() {
    return elementMark == TokenKind.FUNCTION;
  }

  /** Whether the failure lies among a rule's operations, not in an argument. */
  boolean amongOperations() {
    return elementMark == TokenKind.RULE && !isInside("(") && !inCondition() && hasBefore("-->");
  }

  /** Whether the failure lies between 'case' and its colon. */
  boolean inCondition() {
    for (int i = found - 1; i >= 0 && !tokens.get(i).is(":"); i--) {
      if (tokens.get(i).is("case")) {
        return true;
      }
    }
    return false;
  }

  /** Whether the failure lies in a calculation that ends in a percent sign and a colon. */
  boolean isInComputedShare() {
    if (!found().isAny("+", "-", "*", "/") && !at(1).isAny("+", "-", "*", "/", "]")) {
      return false;
    }
    int distance = 1;
    while (!at(distance).isAny(":", "|", "case", "else") && at(distance).kind() != TokenKind.END) {
      distance++;
    }
    return at(distance - 1).kind() == TokenKind.PERCENT;
  }

  /** Whether the failure lies in the closed parentheses after the name that is being defined. */
  boolean isInParameters() {
    int opening = innermostOpen();
    return opening > 0
        && opening <= 2
        && tokens.get(opening).is("(")
        && !tokens.get(opening - 1).is("with")
        && brackets.partner(opening) != Brackets.NONE
        && !found().closes()
        && found().kind() != TokenKind.KEYWORD
        && !hasBefore("=")
        && !hasBefore("-->");
  }

  /** The text of the branch that ends at the failure, without its condition. */
  String sinceLastColon() {
    int index = found - 1;
    while (index > 0 && !tokens.get(index).is(":")) {
      int partner = brackets.partner(index);
      index = (partner != Brackets.NONE && partner < index ? partner : index) - 1;
    }
    return text.substring(tokens.get(Math.max(0, index)).end(), previous().end()).strip();
  }

  boolean hasBefore(String sign) {
    return tokens.subList(0, found).stream().anyMatch(token -> token.is(sign));
  }

  boolean hasAfter(String sign) {
    return tokens.subList(found, tokens.size()).stream().anyMatch(token -> token.is(sign));
  }

  /** The last name before the failure that passes a test. */
  Optional<Lexeme> nameBefore(Predicate<String> test) {
    return tokens.subList(0, found).stream()
        .filter(token -> token.isName() && test.test(token.text()))
        .reduce((earlier, later) -> later);
  }

  /** Whether the unfinished construct is the first thing in a part of a block. */
  boolean constructOpensPart() {
    int index = tokens.indexOf(ruleStart);
    return index > 0 && tokens.get(index - 1).isAny("{", "|");
  }

  boolean isInside(String opener) {
    int index = innermostOpen();
    return index != Brackets.NONE && tokens.get(index).is(opener);
  }

  /** The innermost bracket that is open here, if nothing in the element closes it. */
  Optional<Lexeme> unclosedBracket() {
    int index = innermostOpen();
    boolean unclosed = index != Brackets.NONE && brackets.partner(index) == Brackets.NONE;
    return unclosed ? Optional.of(tokens.get(index)) : Optional.empty();
  }

  boolean foundClosesNothing() {
    return found().closes() && brackets.partner(found) == Brackets.NONE;
  }

  /** The first token of the name or call that ends just before the offending token. */
  Lexeme previousOperandStart() {
    int index = found - 1;
    if (previous().is(")") && brackets.partner(index) > 0) {
      index = brackets.partner(index) - 1;
    }
    return at(index - found);
  }

  /** Whether a token stands in the first column. */
  boolean beginsLine(Lexeme token) {
    return token.start() == 0 || "\r\n".indexOf(text.charAt(token.start() - 1)) >= 0;
  }

  /** Whether only blanks, and at least one, stand before a token on its line. */
  boolean isIndented(Lexeme token) {
    int offset = token.start();
    while (offset > 0 && " \t".indexOf(text.charAt(offset - 1)) >= 0) {
      offset--;
    }
    return offset < token.start() && offset > 0 && "\r\n".indexOf(text.charAt(offset - 1)) >= 0;
  }

  boolean touches(Lexeme left, Lexeme right) {
    return left.end() == right.start();
  }

  String textAfter(Lexeme token, int length) {
    return text.substring(token.end(), Math.min(text.length(), token.end() + length));
  }

  private int innermostOpen() {
    int index = found - 1;
    while (index >= 0 && !tokens.get(index).opens()) {
      int partner = brackets.partner(index);
      index = (partner == Brackets.NONE ? index : partner) - 1;
    }
    return index;
  }
}
