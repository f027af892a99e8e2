package org.cga.lang.ide.graph.edit;

import java.util.Optional;
import java.util.stream.Collectors;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.source.SourceText;
import org.cga.lang.syntax.Lexeme;

/** What an author has typed into a graph, made ready to go into a file. */
record Typed(String text) {
  /** A name, and what follows its {@code =}. Annotations may come before it. */
  record Assignment(String annotations, String name, Optional<String> value) {
    String requiredValue(String example) {
      return value.orElseThrow(
          () -> new RefusedException("Give a name and a value, such as " + example + "."));
    }
  }

  /** With the line breaks of the file. */
  static Typed of(String typed, SourceText file) {
    String text = typed.strip().lines().collect(Collectors.joining(Lines.breakOf(file.text())));
    TokenList tokens = new TokenList(text);
    if (tokens.code().isEmpty()) {
      throw new RefusedException("Type something, or press Esc.");
    }
    if (tokens.isInComment(text.length())) {
      throw new RefusedException("A comment at the end would take in what follows it in the file.");
    }
    return new Typed(text);
  }

  Assignment assignment() {
    TokenList tokens = new TokenList(text);
    int sign = 0;
    while (sign < tokens.code().size() && !tokens.at(sign).is("=")) {
      sign = Math.max(sign, tokens.partner(sign)) + 1;
    }
    Lexeme name = tokens.at(sign - 1);
    String head = text.substring(0, name.start()).strip().replaceFirst("\\battr$", "").strip();
    if (!head.isEmpty() && !head.startsWith("@")) {
      throw new RefusedException("'" + head + " " + name.text() + "' is not one name.");
    }
    Optional<String> value =
        Optional.of(tokens.at(sign))
            .filter(token -> token.is("="))
            .map(token -> text.substring(token.end()).strip());
    return new Assignment(head, name.text(), value.filter(it -> !it.isEmpty()));
  }
}
