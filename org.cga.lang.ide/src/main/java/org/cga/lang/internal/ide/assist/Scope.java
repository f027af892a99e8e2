package org.cga.lang.internal.ide.assist;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cga.lang.internal.ide.text.TokenList;
import org.cga.lang.internal.model.Style;
import org.cga.lang.internal.scoping.Place;
import org.cga.lang.internal.source.Nodes;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.lang.internal.syntax.Lexeme;
import org.cga.lang.internal.syntax.TokenKind;
import org.cga.runtime.Program;

/** The style and the variables that hold at a caret. */
record Scope(RuleUnit unit, String style, int offset) {

  static Scope at(RuleUnit unit, int offset) {
    String style = Program.DEFAULT_STYLE;
    for (Style opened : unit.symbols().styles()) {
      style = Nodes.span(opened).start() < offset ? opened.getName() : style;
    }
    return new Scope(unit, style, offset);
  }

  Place place(String name) {
    return new Place(List.of(), unit, style, name);
  }

  /** The parameters of the definition around the caret, and the locals that it has passed. */
  Set<String> variables() {
    TokenList tokens = TokenList.of(unit);
    int last = tokens.startingBefore(offset);
    Set<String> names = new LinkedHashSet<>();
    String unfinished = "";
    for (int index = Math.max(0, tokens.elementStart(last)); index <= last; index++) {
      if (tokens.hasMark(index, TokenKind.RULE) || tokens.hasMark(index, TokenKind.FUNCTION)) {
        addParameters(tokens, index, names);
      } else if (tokens.at(index).is(":=")) {
        names.add(unfinished);
        unfinished = tokens.at(index - 1).text();
      }
    }
    if (Nesting.after(tokens, last)
        .outwards()
        .noneMatch(level -> level.kind == Nesting.Kind.LOCALS)) {
      names.add(unfinished);
    }
    names.remove("");
    return names;
  }

  private static void addParameters(TokenList tokens, int head, Set<String> names) {
    int name = head;
    while (tokens.at(name).kind() == TokenKind.KEYWORD) {
      name++;
    }
    if (tokens.at(name + 1).is("(")) {
      tokens.arguments(name + 1).stream()
          .map(tokens::at)
          .filter(Lexeme::isName)
          .forEach(token -> names.add(token.text()));
    }
  }
}
