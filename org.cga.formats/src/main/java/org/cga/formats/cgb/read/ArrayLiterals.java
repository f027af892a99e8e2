package org.cga.formats.cgb.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ValueType;

/** Follows how the code fills arrays of the JVM, and makes literals of them. */
final class ArrayLiterals {
  private static final String MISSHAPEN = "an array literal is misshapen";

  private ArrayLiterals() {}

  static Operand empty(Operand length, Effort effort) {
    int count = length.as(Operand.Whole.class).value();
    Refusal.unless(count >= 0, MISSHAPEN);
    effort.spend(count);
    return new Operand.Elements(Arrays.asList(new Operand[count]));
  }

  /** Takes the array, the index and the element. */
  static void store(List<Operand> operands) {
    List<Operand> items = operands.get(0).as(Operand.Elements.class).items();
    int index = operands.get(1).as(Operand.Whole.class).value();
    Refusal.unless(index >= 0 && index < items.size() && items.get(index) == null, MISSHAPEN);
    items.set(index, operands.get(2));
  }

  /**
   * Takes the elements and the number of rows; or the plain items, those that are arrays, and for
   * each item whether it is plain and its row.
   */
  static Term literal(List<Operand> operands, ValueType type, SourceSpan span) {
    Refusal.unless(type.isArray() && (operands.size() == 2 || operands.size() == 4), MISSHAPEN);
    List<Term> plain = termsOf(operands.get(0), type.elementType());
    List<List<Term>> rows = new ArrayList<>();
    if (operands.size() == 2) {
      int count = operands.get(1).as(Operand.Whole.class).value();
      Refusal.unless(count > 0 && !plain.isEmpty() && plain.size() % count == 0, MISSHAPEN);
      int width = plain.size() / count;
      for (int row = 0; row < count; row++) {
        rows.add(plain.subList(row * width, (row + 1) * width));
      }
      return new Term.Array(rows, span);
    }
    List<Integer> isPlain = numbersOf(operands.get(2));
    List<Integer> rowOf = numbersOf(operands.get(3));
    List<Term> arrays = termsOf(operands.get(1), type);
    int count = plain.size() + arrays.size();
    Refusal.unless(count > 0 && isPlain.size() == count && rowOf.size() == count, MISSHAPEN);
    Iterator<Term> nextPlain = plain.iterator();
    Iterator<Term> nextArray = arrays.iterator();
    for (int index = 0; index < count; index++) {
      if (rowOf.get(index) == rows.size()) {
        rows.add(new ArrayList<>());
      }
      Iterator<Term> next = isPlain.get(index) == 0 ? nextArray : nextPlain;
      Refusal.unless(
          !rows.isEmpty() && rowOf.get(index) == rows.size() - 1 && next.hasNext(), MISSHAPEN);
      rows.get(rows.size() - 1).add(next.next());
    }
    return new Term.Array(rows, span);
  }

  private static List<Term> termsOf(Operand array, ValueType type) {
    List<Term> terms = new ArrayList<>();
    for (Operand item : array.as(Operand.Elements.class).items()) {
      Refusal.unless(item != null, MISSHAPEN);
      terms.add(item.as(type));
    }
    return terms;
  }

  /** Zeros are not stored. */
  private static List<Integer> numbersOf(Operand array) {
    return array.as(Operand.Elements.class).items().stream()
        .map(item -> item == null ? 0 : item.as(Operand.Whole.class).value())
        .toList();
  }
}
