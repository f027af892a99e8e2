package org.cga.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;

/**
 * Cuts text into tokens, every character in exactly one. A slip with one obvious meaning, such as a
 * curly quote, is reported and read as what was meant, so that it causes no further messages.
 */
final class Scanner {
  private static final Set<String> RESERVED =
      Set.of("attr", "const", "import", "case", "else", "true", "false");

  /** Longer signs come before those they begin with. */
  private static final List<String> SIGNS =
      List.of(
          "(", ")", ",", "{", "}", "[", "]", "||", "|", ":=", ":", "==", "=:", "=", "'", "~", "+",
          "-", "*", "/", "%", "&&", "!=", "!", "<=", "<", ">=", ">", "@", ";", ".||", ".&&", ".==",
          ".!=", ".<=", ".>=", ".<", ".>", ".!", ".+", ".-", ".*", "./", ".%", ".");

  private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212";
  private static final String CURLY_QUOTES = "\u201c\u201d\u201e\u201f\u2033\uff02";
  private static final String CURLY_TICKS = "\u2018\u2019\u2032\u00b4`";
  private static final String FULL_WIDTH =
      "\uff08\uff09\uff0c\uff1a\uff1b\uff5b\uff5d\uff5c\uff5e\uff1d";
  private static final int FULL_WIDTH_SHIFT = 0xfee0;
  private static final Pattern ARROW =
      Pattern.compile("[-" + DASHES + "](?: ?[-" + DASHES + "]){0,4} ?>|-?[\u2192\u27f6]");

  private final String text;
  private final Matcher arrow;
  private final List<Lexeme> lexemes = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();
  private final List<Span> unclosed = new ArrayList<>();
  private int position;

  Scanner(String text) {
    this.text = text;
    this.arrow = ARROW.matcher(text);
    while (position < text.length()) {
      scanToken();
    }
  }

  List<Lexeme> lexemes() {
    return lexemes;
  }

  List<Problem> problems() {
    return problems;
  }

  /** Strings and comments without an end: they swallow code, which the parser then misses. */
  List<Span> unclosed() {
    return unclosed;
  }

  private void scanToken() {
    char first = text.charAt(position);
    if (isSpace(first)) {
      int end = position;
      while (end < text.length() && isSpace(text.charAt(end))) {
        end++;
      }
      add(TokenKind.WS, end, "");
    } else if (isNameStart(first)) {
      scanName();
    } else if (first == '#' || text.startsWith("//", position)) {
      add(TokenKind.SL_COMMENT, lineEnd(position), "");
    } else if (text.startsWith("/*", position)) {
      scanBlockComment();
    } else if (isDigit(position) || (first == '.' && isDigit(position + 1))) {
      scanNumber();
    } else if (first == '"') {
      scanString();
    } else if (CURLY_QUOTES.indexOf(first) >= 0) {
      scanCurlyString();
    } else if (!scanArrow(first) && !scanLookalike(first)) {
      scanSign();
    }
  }

  private void scanName() {
    int end = position;
    while (isNameStart(charAt(end)) || isDigit(end) || isOwnDot(end)) {
      end++;
    }
    String name = text.substring(position, end);
    add(RESERVED.contains(name) ? TokenKind.KEYWORD : TokenKind.ID, end, name);
  }

  private void scanNumber() {
    int end = digitsEnd(position);
    if (isOwnDot(end)) {
      end = digitsEnd(end + 1);
    }
    if (charAt(end) == 'e' || charAt(end) == 'E') {
      int digits = charAt(end + 1) == '-' || charAt(end + 1) == '+' ? end + 2 : end + 1;
      if (isDigit(digits)) {
        end = digitsEnd(digits);
      }
    }
    add(TokenKind.NUMBER, end, text.substring(position, end));
  }

  /** Whether a dot belongs to the name or number before it, not to an element-wise operator. */
  private boolean isOwnDot(int offset) {
    return charAt(offset) == '.' && signAt(offset).equals(".");
  }

  private void scanBlockComment() {
    int close = text.indexOf("*/", position + 2);
    if (close < 0) {
      Span opening = new Span(position, position + 2);
      problems.add(new Problem(Code.SYNTAX, opening, "This comment is never closed with '*/'."));
      unclosed.add(new Span(position, text.length()));
    }
    add(TokenKind.ML_COMMENT, close < 0 ? text.length() : close + 2, "");
  }

  private void scanString() {
    int close = closingQuote(position + 1);
    int lineEnd = lineEnd(position);
    if (close >= 0 && (close < lineEnd || endsLongString(close))) {
      add(TokenKind.STRING, close + 1, text.substring(position, close + 1));
      return;
    }
    for (int offset = position + 1; offset < lineEnd; offset++) {
      if (CURLY_QUOTES.indexOf(text.charAt(offset)) >= 0) {
        addCurlyString(offset);
        return;
      }
    }
    Span span = new Span(position, lineEnd);
    String line = text.substring(position, lineEnd);
    String hint =
        line.contains("\\\"")
            ? " The quote after '\\' is part of the text; write '\\\\' for a backslash."
            : "";
    problems.add(new Problem(Code.SYNTAX, span, "This string has no closing quote." + hint));
    unclosed.add(span);
    add(TokenKind.STRING, lineEnd, line + '"');
  }

  /**
   * Strings may run over several lines, but a quote on a later line more often opens the next
   * string after a forgotten one. A closing quote is followed by a blank or a sign, and a quote
   * that it leaves open on its line must begin another long string.
   */
  private boolean endsLongString(int quote) {
    int close = quote;
    while (close >= 0 && mayFollowString(close + 1)) {
      int open = quoteLeftOpen(close + 1);
      if (open < 0) {
        return true;
      }
      close = closingQuote(open + 1);
    }
    return false;
  }

  private boolean mayFollowString(int offset) {
    return offset == text.length()
        || isSpace(text.charAt(offset))
        || "),+:;]|}#/=!@".indexOf(text.charAt(offset)) >= 0;
  }

  /** The quote that opens a string which the rest of a line does not close, or -1. */
  private int quoteLeftOpen(int from) {
    int end = lineEnd(from);
    int open = -1;
    for (int next = closingQuote(from); next >= 0 && next < end; next = closingQuote(next + 1)) {
      open = open < 0 ? next : -1;
    }
    return open;
  }

  private int closingQuote(int from) {
    int offset = from;
    while (offset < text.length() && text.charAt(offset) != '"') {
      offset += text.charAt(offset) == '\\' ? 2 : 1;
    }
    return offset < text.length() ? offset : -1;
  }

  private void scanCurlyString() {
    int lineEnd = lineEnd(position);
    for (int offset = position + 1; offset < lineEnd; offset++) {
      if (text.charAt(offset) == '"' || CURLY_QUOTES.indexOf(text.charAt(offset)) >= 0) {
        addCurlyString(offset);
        return;
      }
    }
    add(TokenKind.OTHER, position + 1, text.substring(position, position + 1));
  }

  private void addCurlyString(int close) {
    String straight = '"' + text.substring(position + 1, close) + '"';
    Span span = new Span(position, close + 1);
    String message =
        "This string has curly quotes, as web pages print them. CGA needs straight ones: "
            + straight;
    problems.add(
        new Problem(Code.SYNTAX, span, message)
            .with(new Fix("Use straight quotes", span, straight)));
    add(TokenKind.STRING, close + 1, straight);
  }

  private boolean scanArrow(char first) {
    if ((first != '-' && first < 0x2000) || !arrow.region(position, text.length()).lookingAt()) {
      return false;
    }
    if (arrow.group().equals("-->")) {
      add(TokenKind.SIGN, arrow.end(), "-->");
    } else {
      mend(arrow.end(), "-->", "A rule's arrow is written '-->', not '" + arrow.group() + "'.");
    }
    return true;
  }

  private boolean scanLookalike(char first) {
    String meant;
    if (CURLY_TICKS.indexOf(first) >= 0) {
      mend(
          position + 1,
          "'",
          "A relative size takes a straight tick ('), not the curly " + first + ".");
      return true;
    } else if (DASHES.indexOf(first) >= 0) {
      meant = "-";
    } else if (FULL_WIDTH.indexOf(first) >= 0) {
      meant = String.valueOf((char) (first - FULL_WIDTH_SHIFT));
    } else {
      return false;
    }
    mend(
        position + 1,
        meant,
        "'" + first + "' only looks like the plain '" + meant + "' that CGA needs.");
    return true;
  }

  private void mend(int end, String sign, String message) {
    problems.add(new Problem(Code.SYNTAX, new Span(position, end), message).replacedBy(sign));
    add(TokenKind.SIGN, end, sign);
  }

  private void scanSign() {
    String sign = signAt(position);
    if (sign.isEmpty()) {
      int end = text.offsetByCodePoints(position, 1);
      add(TokenKind.OTHER, end, text.substring(position, end));
    } else {
      add(TokenKind.SIGN, position + sign.length(), sign);
    }
  }

  private String signAt(int offset) {
    if (text.startsWith(".//", offset)
        || text.startsWith("./*", offset)
        || text.startsWith(".-->", offset)) {
      return ".";
    }
    char first = charAt(offset);
    for (String sign : SIGNS) {
      if (sign.charAt(0) == first && text.startsWith(sign, offset)) {
        return sign;
      }
    }
    return "";
  }

  private void add(TokenKind kind, int end, String tokenText) {
    lexemes.add(new Lexeme(kind, position, end, tokenText));
    position = end;
  }

  private int lineEnd(int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  private int digitsEnd(int from) {
    int end = from;
    while (isDigit(end)) {
      end++;
    }
    return end;
  }

  private char charAt(int offset) {
    return offset < text.length() ? text.charAt(offset) : '\0';
  }

  private boolean isDigit(int offset) {
    return charAt(offset) >= '0' && charAt(offset) <= '9';
  }

  private static boolean isNameStart(char c) {
    return Character.isLetter(c) || c == '_' || c == '$';
  }

  /** Includes no-break and zero-width spaces, a stray byte-order mark and DOS's end-of-file. */
  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x200b
        || c == 0xfeff
        || c == 0x1a;
  }
}
