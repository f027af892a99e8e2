package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.cga.lang.ide.assist.CallHelp;
import org.cga.lang.ide.assist.Completions;
import org.cga.lang.ide.assist.HoverText;
import org.cga.lang.ide.assist.ParameterHints;
import org.cga.lang.ide.check.FileProblems;
import org.cga.lang.ide.format.Formatter;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.names.OutlineEntry;
import org.cga.lang.ide.search.CallNode;
import org.cga.lang.ide.search.Definitions;
import org.cga.lang.ide.text.Folds;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.runtime.resource.Resource;
import org.junit.jupiter.api.Test;

/** Every service answers at every stage of typing a file, and with any one token missing. */
class HalfTypedTest {
  private static final String WHOLE =
      """
      version "2025.1"
      import annex(Old) : "annex.cga" (depth = 2, Door --> NIL)
      @Range(min=1, max=top) @Handle(shape=Mass^1, axis=y)
      attr height = 12 /* Tall */
      const top = [1:2:9][0] + -annex.depth
      pick(a, b) with (c := a * 2) = case c > b : "x" + a else : 30% : "y" else : "z"
      start Lot --> extrude(height) [ t(0, '1, 0) Mass(1) ] annex(depth = 3).Door
      Mass(n) --> comp(f) { top : texture("a" + "b.png") Roof. | side = inline(append) Wall }
      Wall --> case comp(e) { all : scope.sx }[0] > 1 : split(x) { ~1 : NIL | { 2 : Mass(2) }* } else : NIL
      style New extends Default
      attr height = 3
      """;

  @Test
  void whileTypingFromStartToEnd() {
    for (int length = 0; length <= WHOLE.length(); length++) {
      askEverything(WHOLE.substring(0, length) + "¦");
    }
  }

  @Test
  void withATokenMissing() {
    for (Lexeme token : new TokenList(WHOLE).code()) {
      askEverything(WHOLE.substring(0, token.start()) + "¦" + WHOLE.substring(token.end()));
    }
  }

  private static void askEverything(String marked) {
    Snippet snippet =
        new Snippet(marked)
            .with("rules/annex.cga", "attr depth = 1\nextension Door --> NIL\nstyle Old");
    Resource file = snippet.file();
    int caret = snippet.caret();
    List<Span> spans = new ArrayList<>();
    try {
      FileProblems.of(Snippet.SOURCES, file)
          .problems()
          .forEach(problem -> spans.add(problem.span()));
      Snippet.SOURCES.read(file, unit -> spans.addAll(spansOfAnswers(unit, caret)));
    } catch (RuntimeException failure) {
      throw new AssertionError(marked, failure);
    }
    assertThat(spans)
        .as(marked)
        .allMatch(
            span ->
                0 <= span.start()
                    && span.start() <= span.end()
                    && span.end() <= snippet.text.length());
  }

  private static List<Span> spansOfAnswers(RuleUnit unit, int caret) {
    List<Span> spans = new ArrayList<>(List.of(Completions.at(unit, caret).replaced()));
    CallHelp.at(unit, caret).ifPresent(help -> spans.add(Span.at(help.argumentsStart())));
    CallNode.at(unit, caret)
        .filter(node -> node.symbol().file().equals(unit.file()))
        .ifPresent(node -> spans.add(Span.at(node.definition().place().offset())));
    for (Occurrence name :
        NameIndex.of(unit)
            .within(new Span(Lines.start(unit.source().text(), caret), Integer.MAX_VALUE))) {
      spans.add(name.span());
      HoverText.at(unit, name.span().start()).ifPresent(found -> spans.add(found.span()));
      Definitions.at(unit, name.span().start()).ifPresent(found -> spans.add(found.origin()));
    }
    ParameterHints.in(unit).forEach(hint -> spans.add(Span.at(hint.offset())));
    OutlineEntry.of(unit).forEach(entry -> spans.add(entry.span()));
    Folds.of(TokenList.of(unit)).forEach(fold -> spans.add(fold.span()));
    Formatter.edits(unit).forEach(edit -> spans.add(edit.span()));
    return spans;
  }
}
