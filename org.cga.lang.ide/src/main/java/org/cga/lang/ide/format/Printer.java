package org.cga.lang.ide.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.TokenKind;
import org.cga.lang.syntax.Tokens;

/** Rewrites each gap between two tokens, with the comments in it, as the layout wants. */
final class Printer {

  private final RuleUnit unit;
  private final TokenList tokens;
  private final String text;
  private final LineLayout layout;
  private final Spacing spacing;
  private final String lineBreak;
  private final String step;
  private final NavigableMap<Integer, Lexeme> asides = new TreeMap<>();

  /** The indentation of the line on which each token has been put. */
  private final int[] levels;

  private final Deque<Integer> open = new ArrayDeque<>(List.of(TokenList.NONE));
  private final List<Edit> edits = new ArrayList<>();
  private int level;

  Printer(RuleUnit unit, LineLayout layout, Spacing spacing, String step) {
    this.unit = unit;
    this.layout = layout;
    this.spacing = spacing;
    tokens = TokenList.of(unit);
    text = tokens.text();
    lineBreak = Lines.breakOf(text);
    this.step = step;
    levels = new int[tokens.code().size()];
    for (Lexeme lexeme : Tokens.of(text).lexemes()) {
      // The lexer hides an 'import' that annotations follow, and it too must be kept.
      if (lexeme.kind().isHidden() && (lexeme.kind() != TokenKind.WS || !lexeme.text().isEmpty())) {
        asides.put(lexeme.start(), lexeme);
      }
    }
  }

  List<Edit> edits() {
    int count = tokens.code().size();
    for (int index = 0; index <= count; index++) {
      boolean isBroken =
          unit.isBrokenAt(tokens.at(index - 1).start())
              || (index < count && unit.isBrokenAt(tokens.at(index).start()));
      if (!isBroken && !isBar(index)) {
        rewriteGapBefore(index);
      } else if (isBroken) {
        level = 0;
      }
      if (index < count) {
        pass(index);
      }
    }
    return edits;
  }

  private void pass(int index) {
    levels[index] = level;
    if (tokens.partner(index) > index) {
      open.push(index);
    } else if (tokens.partner(index) != TokenList.NONE) {
      open.pop();
    }
  }

  /** A bar between lines goes to the end of its entry, ahead of any comments. */
  private boolean isBar(int index) {
    return tokens.at(index).is("|") && layout.breakBefore(index) == LineLayout.Break.NEVER;
  }

  private void rewriteGapBefore(int index) {
    boolean atEnd = index == levels.length;
    boolean afterBar = isBar(index - 1);
    Span gap =
        new Span(
            tokens.at(index - (afterBar ? 2 : 1)).end(),
            atEnd ? text.length() : tokens.at(index).start());
    LineLayout.Indent indent =
        atEnd ? LineLayout.Indent.MARGIN : layout.indentOf(index, open.element());
    int wanted =
        indent.levels() + (indent.anchor() == TokenList.NONE ? 0 : levels[indent.anchor()]);

    StringBuilder result = new StringBuilder(afterBar ? " |" : "");
    boolean mustBreak = false;
    int written = gap.start();
    for (Lexeme aside : asides.subMap(gap.start(), gap.end()).values()) {
      int breaks = Math.max(breaksIn(written, aside.start()), mustBreak ? 1 : 0);
      if (index > 0 || written > 0) {
        result.append(
            breaks == 0 ? " " : newLine(breaks, tokens.at(index).closes() ? wanted + 1 : wanted));
      }
      result.append(unit.source().text(aside.span()).stripTrailing());
      mustBreak = aside.kind() == TokenKind.SL_COMMENT;
      written = aside.end();
    }

    int breaks = breaksIn(written, gap.end());
    LineLayout.Break rule = layout.breakBefore(index);
    boolean hasNotes = written > gap.start();
    if (index == 0 && !hasNotes) {
      result.setLength(0);
    } else if (atEnd) {
      result.append(lineBreak);
    } else if (mustBreak
        || (breaks > 0 && (hasNotes || rule != LineLayout.Break.NEVER))
        || (rule == LineLayout.Break.ALWAYS && !endsInImport(result))) {
      result.append(newLine(tokens.at(index).closes() ? 1 : Math.max(1, breaks), wanted));
    } else {
      result.append(hasNotes ? " " : spacing.before(index));
    }
    if (!unit.source().text(gap).contentEquals(result)) {
      edits.add(new Edit(gap, result.toString()));
    }
  }

  private static boolean endsInImport(StringBuilder gap) {
    return gap.toString().endsWith("import");
  }

  /** At most one blank line is kept. */
  private String newLine(int breaks, int newLevel) {
    level = newLevel;
    return lineBreak.repeat(Math.min(2, breaks)) + step.repeat(newLevel);
  }

  /** A line that held only a bar was not blank. */
  private int breaksIn(int start, int end) {
    return Stream.of(text.substring(start, end).split("\\|", -1))
        .mapToInt(space -> (int) (space + " ").lines().count() - 1)
        .max()
        .orElseThrow();
  }
}
