package org.cga.lang.ide.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Brackets;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.TokenKind;
import org.cga.lang.syntax.Tokens;

/** The tokens of a text by number, without white space and comments, and with brackets paired. */
public final class TokenList {
  public static final int NONE = Brackets.NONE;
  private static final Lexeme NOTHING = new Lexeme(TokenKind.END, 0, 0, "");

  private final String text;
  private final List<Lexeme> code = new ArrayList<>();
  private final List<Lexeme> comments = new ArrayList<>();
  private final Map<Integer, Set<TokenKind>> marks = new HashMap<>();
  private final Brackets brackets;

  public TokenList(String text) {
    this(Tokens.of(text));
  }

  private TokenList(Tokens tokens) {
    text = tokens.text();
    for (Lexeme lexeme : tokens.lexemes()) {
      if (lexeme.kind().isMark()) {
        marks
            .computeIfAbsent(code.size(), any -> EnumSet.noneOf(TokenKind.class))
            .add(lexeme.kind());
      } else if (!lexeme.kind().isHidden()) {
        code.add(lexeme);
      } else if (lexeme.kind() != TokenKind.WS) {
        comments.add(lexeme);
      }
    }
    brackets = new Brackets(code);
  }

  public static TokenList of(RuleUnit unit) {
    return unit.derived(TokenList.class, parsed -> new TokenList(parsed.tokens()));
  }

  public String text() {
    return text;
  }

  public List<Lexeme> code() {
    return code;
  }

  public List<Lexeme> comments() {
    return comments;
  }

  /** Beyond either end, a token that is nothing. */
  public Lexeme at(int index) {
    return index >= 0 && index < code.size() ? code.get(index) : NOTHING;
  }

  /** Whether the lexer has put this mark before a token. */
  public boolean hasMark(int index, TokenKind mark) {
    return marks.getOrDefault(index, Set.of()).contains(mark);
  }

  /** The other bracket of a pair, or {@link #NONE}. */
  public int partner(int index) {
    return brackets.partner(index);
  }

  /** The last token that starts before an offset, or {@link #NONE}. */
  public int startingBefore(int offset) {
    return lastStartingBefore(code, offset);
  }

  /** The first token that starts in a span or after it. */
  public int firstOf(Span span) {
    return startingBefore(span.start()) + 1;
  }

  public int lastOf(Span span) {
    return startingBefore(span.end());
  }

  /** The token of a kind that a caret touches. */
  public Optional<Lexeme> touching(int offset, TokenKind kind) {
    return Stream.of(at(startingBefore(offset + 1)), at(startingBefore(offset)))
        .filter(token -> token.kind() == kind && offset <= token.end())
        .findFirst();
  }

  /** The last comment that starts before an offset. */
  public Optional<Lexeme> commentBefore(int offset) {
    int index = lastStartingBefore(comments, offset);
    return index == NONE ? Optional.empty() : Optional.of(comments.get(index));
  }

  /** Whether what is typed at a caret becomes part of a comment. */
  public boolean isInComment(int offset) {
    return commentBefore(offset)
        .filter(comment -> offset < comment.end() || (offset == comment.end() && isOpen(comment)))
        .isPresent();
  }

  /** The string of which what is typed at a caret becomes a part. */
  public Optional<Lexeme> stringAround(int offset) {
    return Optional.of(at(startingBefore(offset)))
        .filter(token -> token.kind() == TokenKind.STRING)
        .filter(token -> offset < token.end() || (offset == token.end() && isOpen(token)));
  }

  /** Whether a comment or string has no closing sign. The lexer adds one to a string's text. */
  public boolean isOpen(Lexeme token) {
    return token.kind() == TokenKind.STRING
        ? token.text().length() > token.span().length()
        : token.kind() == TokenKind.SL_COMMENT || !text.startsWith("*/", token.end() - 2);
  }

  /** The first token of the top-level element that holds a token. */
  public int elementStart(int index) {
    int start = index;
    while (start > 0 && !hasMark(start, TokenKind.END)) {
      start--;
    }
    return start;
  }

  /** The last token of the top-level element that holds a token. */
  public int elementEnd(int index) {
    int end = index;
    while (end + 1 < code.size() && !hasMark(end + 1, TokenKind.END)) {
      end++;
    }
    return end;
  }

  /** The brackets of its top-level element that are open after a token, the innermost first. */
  public List<Integer> openBrackets(int last) {
    List<Integer> open = new ArrayList<>();
    int first = Math.max(0, elementStart(last));
    for (int index = last; index >= first; index--) {
      if (at(index).opens()) {
        open.add(index);
      } else if (partner(index) != NONE) {
        index = partner(index);
      }
    }
    return open;
  }

  /** The first token of each argument after an opening parenthesis, which need not be closed. */
  public List<Integer> arguments(int open) {
    List<Integer> starts = new ArrayList<>();
    int end = partner(open) == NONE ? elementEnd(open) + 1 : partner(open);
    for (int index = open + 1; index < end; index = Math.max(index, partner(index)) + 1) {
      if (index == open + 1 || at(index - 1).is(",")) {
        starts.add(index);
      }
    }
    return starts;
  }

  private static int lastStartingBefore(List<Lexeme> lexemes, int offset) {
    Lexeme probe = new Lexeme(TokenKind.END, offset, offset, "");
    int found = Collections.binarySearch(lexemes, probe, Comparator.comparingInt(Lexeme::start));
    return found >= 0 ? found - 1 : -found - 2;
  }
}
