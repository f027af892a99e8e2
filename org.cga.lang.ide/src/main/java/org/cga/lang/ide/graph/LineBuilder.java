package org.cga.lang.ide.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cga.lang.ide.graph.Line.Clause;
import org.cga.lang.ide.graph.Line.Field;
import org.cga.lang.ide.graph.Line.Look;
import org.cga.lang.ide.graph.Line.Outlet;
import org.cga.lang.ide.graph.Line.Word;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Expr;
import org.cga.lang.model.Routine;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.eclipse.emf.ecore.EObject;

/** Writes source on one line: without comments, and with long stretches cut short. */
final class LineBuilder {
  private static final int INDENT = 2;
  private static final int ROOM_FOR_ARGUMENTS = 6;
  private static final int WIDEST = 52;
  private static final int WIDEST_FIELD = 26;

  private final RuleUnit unit;
  private final int depth;
  private final List<Word> words = new ArrayList<>();
  private final List<Field> fields = new ArrayList<>();
  private Optional<Span> step = Optional.empty();
  private Optional<Clause> clause = Optional.empty();
  private Optional<Outlet> outlet = Optional.empty();
  private int column;

  LineBuilder(RuleUnit unit, int depth) {
    this.unit = unit;
    this.depth = depth;
    column = Math.min(depth * INDENT, WIDEST / 2);
  }

  int depth() {
    return depth;
  }

  boolean hasRoomFor(String name) {
    return column + name.length() + ROOM_FOR_ARGUMENTS < WIDEST;
  }

  LineBuilder word(String text, Look look) {
    words.add(new Word(column, text, look));
    column += text.length();
    return this;
  }

  LineBuilder sign(String text) {
    return word(text, Look.SIGN);
  }

  LineBuilder space() {
    column++;
    return this;
  }

  /** A word behind which a longer stretch of source is edited. */
  LineBuilder word(String text, Look look, Span source) {
    fields.add(new Field(column, column + text.length(), source, false));
    return word(text, look);
  }

  LineBuilder name(Declaration declaration, Look look) {
    return name(declaration.getName(), look, Nodes.nameSpan(declaration));
  }

  LineBuilder name(String name, Look look, Span source) {
    fields.add(new Field(column, column + name.length(), source, true));
    return word(name, look);
  }

  LineBuilder parameters(Routine routine) {
    return list(routine.getParameters(), parameter -> name(parameter, Look.VARIABLE));
  }

  LineBuilder arguments(List<Expr> arguments) {
    return list(arguments, this::value);
  }

  private <T> LineBuilder list(List<T> items, Consumer<T> write) {
    for (int index = 0; index < items.size(); index++) {
      sign(index == 0 ? "(" : ",");
      column += index == 0 ? 0 : 1;
      write.accept(items.get(index));
    }
    return items.isEmpty() ? this : sign(")");
  }

  LineBuilder value(Expr expression) {
    Span span = Nodes.span(expression);
    TokenList tokens = TokenList.of(unit);
    int from = column;
    int firstWord = words.size();
    int first = tokens.firstOf(span);
    for (int index = first;
        index <= tokens.lastOf(span) && column <= from + WIDEST_FIELD;
        index++) {
      Lexeme token = tokens.at(index);
      column += index > first && token.start() > tokens.at(index - 1).end() ? 1 : 0;
      word(unit.source().text(token.span()).replaceAll("\\s", " "), lookOf(token));
    }
    cut(firstWord, from + WIDEST_FIELD);
    fields.add(new Field(from, column, span, false));
    return this;
  }

  LineBuilder step(EObject part) {
    step = Optional.of(Nodes.span(part));
    return this;
  }

  LineBuilder clause(Clause.Kind kind, EObject part) {
    clause = Optional.of(new Clause(kind, Nodes.span(part)));
    return this;
  }

  LineBuilder outlet(Outlet end) {
    outlet = Optional.of(end);
    return this;
  }

  Line build(Span span) {
    cut(0, WIDEST);
    List<Field> inSight =
        fields.stream()
            .filter(field -> field.column() < column)
            .map(it -> new Field(it.column(), Math.min(it.end(), column), it.span(), it.declares()))
            .toList();
    return new Line(List.copyOf(words), inSight, span, step, clause, outlet);
  }

  /** Shortens the words from one on, so that they end at a column. */
  private void cut(int firstWord, int limit) {
    if (column <= limit) {
      return;
    }
    int room = limit - Line.MORE.length();
    while (words.size() > firstWord && words.get(words.size() - 1).end() > room) {
      Word last = words.remove(words.size() - 1);
      if (last.column() < room) {
        words.add(
            new Word(last.column(), last.text().substring(0, room - last.column()), last.look()));
      }
    }
    column = room;
    sign(Line.MORE);
  }

  private Look lookOf(Lexeme token) {
    return switch (token.kind()) {
      case NUMBER -> Look.NUMBER;
      case STRING -> Look.STRING;
      case KEYWORD -> Look.KEYWORD;
      case ID ->
          NameIndex.of(unit).at(token.end()).map(name -> lookOf(name.role())).orElse(Look.VARIABLE);
      default -> Look.SIGN;
    };
  }

  private static Look lookOf(Role role) {
    return switch (role) {
      case ATTRIBUTE, CONSTANT -> Look.ATTRIBUTE;
      case FUNCTION, BUILTIN_FUNCTION, SHAPE_ATTRIBUTE -> Look.FUNCTION;
      case SELECTOR -> Look.SELECTOR;
      case KEYWORD -> Look.KEYWORD;
      default -> Look.VARIABLE;
    };
  }
}
