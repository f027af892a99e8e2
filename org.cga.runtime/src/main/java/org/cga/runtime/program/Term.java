package org.cga.runtime.program;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;
import org.cga.runtime.value.ValueType;

/** An expression, with its type. Nothing is folded: {@code -1} is a sign and a literal. */
public sealed interface Term extends Part {
  ValueType type();

  /**
   * A float, a bool or a string.
   *
   * @param place where a float is written; empty for the others, and if it has no text
   */
  record Literal(Value value, Optional<SourceSpan> place) implements Term {
    public Literal(Value value) {
      this(value, Optional.empty());
    }

    @Override
    public ValueType type() {
      return value.type();
    }
  }

  /** The innermost parameter or {@code with} variable of this name. */
  record Variable(String name, ValueType type) implements Term {}

  /**
   * A use of an attribute, a constant or a function. The style decides which definition it means.
   */
  record Call(Name name, List<Term> arguments, ValueType type, SourceSpan span) implements Term {
    public Call {
      arguments = List.copyOf(arguments);
    }

    @Override
    public List<Term> children() {
      return arguments;
    }
  }

  /** A built-in function, or a shape attribute. */
  record Builtin(BuiltinUse use, ValueType type) implements Term {
    @Override
    public List<BuiltinUse> children() {
      return List.of(use);
    }
  }

  /** Whether the component that a block is testing has this selector. */
  record Selector(String keyword) implements Term {
    @Override
    public ValueType type() {
      return ValueType.BOOL;
    }
  }

  /** The same for {@code sel(keyword)}. */
  record ComputedSelector(Term keyword, SourceSpan span) implements Term {
    @Override
    public ValueType type() {
      return ValueType.BOOL;
    }

    @Override
    public List<Term> children() {
      return List.of(keyword);
    }
  }

  /** {@code -} before floats, and {@code !} before bools; on an array, for each element. */
  record Negation(Term operand) implements Term {
    @Override
    public ValueType type() {
      return operand.type();
    }

    @Override
    public List<Term> children() {
      return List.of(operand);
    }
  }

  /** An operator between two operands. */
  record Infix(
      InfixOperator operator,
      boolean isElementwise,
      Term left,
      Term right,
      ValueType type,
      SourceSpan span)
      implements Term {
    @Override
    public List<Term> children() {
      return List.of(left, right);
    }
  }

  /**
   * {@code case} or percentages.
   *
   * @param values one for each guard, and then that of {@code else}
   * @param places where each of its children is written; none if it has no text
   */
  record Choice(boolean isByChance, List<Term> guards, List<Term> values, List<SourceSpan> places)
      implements Term {
    public Choice(boolean isByChance, List<Term> guards, List<Term> values) {
      this(isByChance, guards, values, List.of());
    }

    public Choice {
      places = List.copyOf(places);
      guards = List.copyOf(guards);
      values = List.copyOf(values);
    }

    @Override
    public ValueType type() {
      return values.get(0).type();
    }

    @Override
    public List<Part> children() {
      return Parts.alternating(guards, values);
    }
  }

  /** An array literal. An item may be an array itself. */
  record Array(List<List<Term>> rows, SourceSpan span) implements Term {
    public Array {
      rows = rows.stream().map(List::copyOf).toList();
    }

    @Override
    public ValueType type() {
      return rows.get(0).get(0).type().arrayType();
    }

    @Override
    public List<Term> children() {
      return rows.stream().flatMap(List::stream).toList();
    }
  }

  /** {@code first : step : limit}. */
  record Range(Term first, Term step, Term limit, SourceSpan span) implements Term {
    @Override
    public ValueType type() {
      return ValueType.FLOAT_ARRAY;
    }

    @Override
    public List<Term> children() {
      return List.of(first, step, limit);
    }
  }

  /** One or two indices after an array. */
  record Index(Term array, List<Term> indices, ValueType type, SourceSpan span) implements Term {
    public Index {
      indices = List.copyOf(indices);
    }

    @Override
    public List<Part> children() {
      return Parts.join(List.of(array), indices);
    }
  }
}
