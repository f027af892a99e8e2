package org.cga.formats.cgb.read;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.program.Term;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** What the code would have on its stack, as far as that is known without running it. */
sealed interface Operand {
  /** A value of CGA. */
  record Computed(Term term) implements Operand {}

  /** A bool, a count or an index into the pool. */
  record Whole(int value) implements Operand {}

  /** A static field of one of the runtime's classes. */
  record Selector(String type, String keyword) implements Operand {}

  /** The result of {@code dcmpl}. */
  record Comparison(Term left, Term right) implements Operand {}

  /** A text that 2.x joins with the import prefix, to make an attribute's key. */
  record Key(String text) implements Operand {}

  /** The place of an attribute in the shape, or of one of its elements. */
  record Handle(String key, Optional<Term> index) implements Operand {}

  /** Whether the shape has a value for a handle. */
  record Presence(Handle handle) implements Operand {}

  /** The number of the style in force. */
  record StyleNumber() implements Operand {}

  /** The field in which a block is kept once it is built. */
  record KeptBlock() implements Operand {}

  /** An object of 2.x. */
  record Receiver(RuleObject object) implements Operand {}

  /** An array of the JVM while it is filled; null stands for an element that was not stored. */
  record Elements(List<Operand> items) implements Operand {}

  /**
   * An entry of a block, or a group of them, while it is built.
   *
   * @param kind null for the root of a block with selectors
   * @param number a size or an index, or the method that computes it
   * @param bodies the methods that it was given, by their indices
   */
  record Entry(
      Selector kind, Operand number, boolean flag, List<Entry> children, List<Integer> bodies)
      implements Operand {}

  /** The value that this stands for, which must be of a type. */
  default Term as(ValueType type) {
    Term term = asValue();
    if (term.type() != type) {
      throw new Refusal("a " + term.type() + " stands where a " + type + " belongs");
    }
    return term;
  }

  default Term asValue() {
    if (this instanceof Whole whole && (whole.value == 0 || whole.value == 1)) {
      return new Term.Literal(Value.of(whole.value == 1));
    }
    return as(Computed.class).term;
  }

  default <T extends Operand> T as(Class<T> kind) {
    Refusal.unless(kind.isInstance(this), "an instruction is given what it cannot take");
    return kind.cast(this);
  }

  /** The text of a key or of a string literal. */
  default Optional<String> knownText() {
    if (this instanceof Computed computed
        && computed.term instanceof Term.Literal literal
        && literal.type() == ValueType.STRING) {
      return Optional.of(literal.value().text());
    }
    return this instanceof Key key ? Optional.of(key.text) : Optional.empty();
  }
}
