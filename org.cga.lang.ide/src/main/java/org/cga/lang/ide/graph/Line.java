package org.cga.lang.ide.graph;

import java.util.List;
import java.util.Optional;
import org.cga.lang.problem.Span;

/**
 * One line of a node: its heading, an operation, a successor, a case, a part of a block or a value.
 * Places on it are counted in characters from the node's left edge.
 *
 * @param step the operation or successor on it, with its blocks
 * @param clause the case, part, override or attribute that begins on it
 */
public record Line(
    List<Word> words,
    List<Field> fields,
    Span span,
    Optional<Span> step,
    Optional<Clause> clause,
    Optional<Outlet> outlet) {

  static final String MORE = "…";

  /** What a word is to a reader; the editor has a colour for each. */
  public enum Look {
    KEYWORD,
    RULE,
    UNDEFINED_RULE,
    OPERATION,
    FUNCTION,
    ATTRIBUTE,
    VARIABLE,
    SELECTOR,
    NUMBER,
    STRING,
    SIGN
  }

  /** A token, or what there is room for of it. */
  public record Word(int column, String text, Look look) {
    public int end() {
      return column + text.length();
    }
  }

  /**
   * A stretch of source that can be typed over.
   *
   * @param declares whether it is the name in a declaration, so that all mentions change with it
   */
  public record Field(int column, int end, Span span, boolean declares) {}

  /** A member of a list, which can be removed as a whole. */
  public record Clause(Kind kind, Span span) {
    /** What it is a member of: a block, a choice, an import's overrides or the file. */
    public enum Kind {
      PART,
      CASE,
      OVERRIDE,
      ATTRIBUTE
    }
  }

  /** Where shapes leave a node. */
  public sealed interface Outlet {}

  /** A symbol or {@code NIL}. A terminal has no target. */
  public record Successor(Span call, Optional<String> target) implements Outlet {}

  /** An extension rule of a component, into which nothing is plugged. */
  public record Extension(String name, List<String> parameters) implements Outlet {}

  /** The id of the node to which it leads. */
  public Optional<String> target() {
    return outlet.orElse(null) instanceof Successor successor ? successor.target : Optional.empty();
  }

  public boolean isCutShort() {
    return words.stream().anyMatch(word -> word.text.equals(MORE));
  }

  public int width() {
    return words.isEmpty() ? 0 : words.get(words.size() - 1).end();
  }

  /** What is edited if the line is meant as a whole: its step, or else its last value. */
  public Optional<Field> mainField() {
    return fields.stream()
        .filter(field -> step.isEmpty() || step.get().equals(field.span))
        .reduce((earlier, later) -> later);
  }

  public Optional<Field> fieldAt(int column) {
    return fields.stream().filter(it -> it.column <= column && column < it.end).findFirst();
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    words.forEach(word -> text.append(" ".repeat(word.column - text.length())).append(word.text));
    return text.toString();
  }
}
