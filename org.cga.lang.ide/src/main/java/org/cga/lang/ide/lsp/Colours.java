package org.cga.lang.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.text.ColourLiteral;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.eclipse.lsp4j.Color;
import org.eclipse.lsp4j.ColorInformation;
import org.eclipse.lsp4j.ColorPresentation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/** The colours of the text, complete so that a client needs no grammar, and those in the text. */
final class Colours {
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Stream.concat(Stream.of(Role.values()).map(Kinds::token), Stream.of("comment", "number"))
              .distinct()
              .toList(),
          List.of());

  private record Token(Span span, String type) {}

  private Colours() {}

  static SemanticTokens tokens(RuleUnit unit) {
    TokenList lexed = TokenList.of(unit);
    Map<Integer, Token> tokens = new TreeMap<>();
    lexed
        .comments()
        .forEach(comment -> tokens.put(comment.start(), new Token(comment.span(), "comment")));
    for (Lexeme token : lexed.code()) {
      typeOf(token).ifPresent(type -> tokens.put(token.start(), new Token(token.span(), type)));
    }
    for (Occurrence name : NameIndex.of(unit).all()) {
      tokens.put(name.span().start(), new Token(name.span(), Kinds.token(name.role())));
    }
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    String text = lexed.text();
    for (Token token : tokens.values()) {
      for (int start = token.span.start();
          start < token.span.end();
          start = Lines.next(text, start)) {
        Position position = Ranges.position(unit.source(), start);
        int length = Math.min(token.span.end(), Lines.end(text, start)) - start;
        int linesDown = position.getLine() - previous.getLine();
        if (length > 0) {
          int across = position.getCharacter() - (linesDown == 0 ? previous.getCharacter() : 0);
          data.addAll(
              List.of(linesDown, across, length, LEGEND.getTokenTypes().indexOf(token.type), 0));
          previous = position;
        }
      }
    }
    return new SemanticTokens(data);
  }

  static List<ColorInformation> literals(RuleUnit unit) {
    double full = ColourLiteral.FULL;
    return ColourLiteral.in(TokenList.of(unit)).stream()
        .map(
            literal ->
                new ColorInformation(
                    Ranges.of(unit.source(), literal.span()),
                    new Color(
                        literal.red() / full,
                        literal.green() / full,
                        literal.blue() / full,
                        literal.alpha().orElse(ColourLiteral.FULL) / full)))
        .toList();
  }

  static ColorPresentation written(Color colour) {
    OptionalInt alpha =
        colour.getAlpha() < 1 ? OptionalInt.of(channel(colour.getAlpha())) : OptionalInt.empty();
    ColourLiteral literal =
        new ColourLiteral(
            Span.at(0),
            channel(colour.getRed()),
            channel(colour.getGreen()),
            channel(colour.getBlue()),
            alpha);
    return new ColorPresentation(literal.written().replacement());
  }

  private static int channel(double share) {
    return (int) Math.round(share * ColourLiteral.FULL);
  }

  private static Optional<String> typeOf(Lexeme token) {
    return switch (token.kind()) {
      case STRING -> Optional.of("string");
      case NUMBER -> Optional.of("number");
      case KEYWORD -> Optional.of("keyword");
      default -> Optional.of("keyword").filter(any -> token.is("-->"));
    };
  }
}
