package org.cga.lang.ide.text;

import java.math.BigDecimal;
import java.util.Optional;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.TokenKind;
import org.cga.runtime.text.NumberText;

/**
 * A number in the text, with the plus or minus before it.
 *
 * @param isOperand whether that sign stands between two operands, so that it cannot be left out
 */
public record WrittenNumber(String text, Lexeme digits, Optional<Lexeme> sign, boolean isOperand) {
  /** The one that a caret touches. Those in strings and comments are none. */
  public static Optional<WrittenNumber> at(TokenList tokens, int offset) {
    return tokens
        .touching(offset, TokenKind.NUMBER)
        .map(
            digits -> {
              int index = tokens.firstOf(digits.span());
              Lexeme left = tokens.at(index - 2);
              return new WrittenNumber(
                  tokens.text(),
                  digits,
                  Optional.of(tokens.at(index - 1)).filter(it -> it.isAny("-", "+")),
                  left.closes()
                      || left.isName()
                      || left.kind() == TokenKind.NUMBER
                      || left.kind() == TokenKind.STRING);
            });
  }

  /** The value of the digits. */
  public double magnitude() {
    return NumberText.parseStart(digits.text());
  }

  /**
   * Gives the digits a value. A negative one turns the sign over: {@code a - 1} into {@code a + 2}.
   */
  public Edit changedTo(double value) {
    return changedTo(value < 0, NumberText.format(Math.abs(value)));
  }

  /**
   * Adds so many times the last digit, as a reader sees it: to -1 in {@code t(-1, 0, 0)}, but to 1
   * in {@code a - 1}. The number keeps its decimals, and gets any further ones that are asked for.
   */
  public Edit stepped(int steps, int furtherDecimals) {
    BigDecimal present = new BigDecimal(digits.text());
    int decimals = Math.max(0, present.scale()) + furtherDecimals;
    BigDecimal value = present.add(BigDecimal.valueOf(isNegated() ? -steps : steps, decimals));
    return steps == 0
        ? new Edit(digits.span(), text.substring(digits.start(), digits.end()))
        : changedTo(value.signum() < 0, value.abs().toPlainString());
  }

  private boolean isNegated() {
    return !isOperand && sign.filter(it -> it.is("-")).isPresent();
  }

  private Edit changedTo(boolean turnsOver, String newDigits) {
    boolean losesSign = isNegated() && (turnsOver || NumberText.parseStart(newDigits) == 0);
    if (!turnsOver && !losesSign) {
      return new Edit(digits.span(), newDigits);
    }
    if (sign.isEmpty()) {
      return new Edit(digits.span(), "-" + newDigits);
    }
    String newSign = losesSign ? "" : sign.get().is("-") ? "+" : "-";
    return new Edit(
        sign.get().span().through(digits.span()),
        newSign + text.substring(sign.get().end(), digits.start()) + newDigits);
  }
}
