package org.cga.lang.ide.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cga.lang.problem.Span;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.TokenKind;

/** The stretches of several lines that an editor can collapse. */
public final class Folds {
  /** A definition, the inside of a pair of brackets, or a comment. */
  public record Fold(Span span, boolean isComment) {}

  private Folds() {}

  /** In source order. Of those that start on one line, only the outermost is given. */
  public static List<Fold> of(TokenList tokens) {
    List<Fold> all = new ArrayList<>();
    for (int index = 0; index < tokens.code().size(); index++) {
      int last =
          tokens.hasMark(index, TokenKind.END) ? tokens.elementEnd(index) : tokens.partner(index);
      if (last > index) {
        all.add(new Fold(tokens.at(index).span().through(tokens.at(last).span()), false));
      }
    }
    all.addAll(comments(tokens));
    String text = tokens.text();
    Map<Integer, Fold> byLine = new TreeMap<>();
    for (Fold fold : all) {
      if (!Lines.areSame(text, fold.span.start(), fold.span.end())) {
        byLine.putIfAbsent(Lines.start(text, fold.span.start()), fold);
      }
    }
    return List.copyOf(byLine.values());
  }

  /** Comments that fill consecutive lines fold as one. */
  private static List<Fold> comments(TokenList tokens) {
    String text = tokens.text();
    Deque<Span> runs = new ArrayDeque<>();
    for (Lexeme comment : tokens.comments()) {
      if (Lines.isFirst(text, comment.start())) {
        boolean continues =
            !runs.isEmpty()
                && Lines.next(text, runs.getLast().end()) == Lines.start(text, comment.start());
        runs.add(continues ? runs.removeLast().through(comment.span()) : comment.span());
      }
    }
    return runs.stream().map(run -> new Fold(run, true)).toList();
  }
}
