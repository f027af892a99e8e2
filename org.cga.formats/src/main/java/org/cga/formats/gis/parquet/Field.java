package org.cga.formats.gis.parquet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A node of a file's schema.
 *
 * @param element its SchemaElement
 * @param path its name, after those of the groups round it
 * @param definition the definition level from which it is present
 * @param repetition the repetition level at which it, or the list that it is in, goes on
 * @param firstColumn the leaves below it are the columns from this one until {@code endColumn}
 */
record Field(
    Struct element,
    String path,
    int definition,
    int repetition,
    int firstColumn,
    int endColumn,
    List<Field> children) {
  private static final int DEEPEST = 32;
  private static final int MOST_COLUMNS = 10_000;

  /** How values are stored, in Parquet's order. */
  enum Type {
    BOOLEAN,
    INT32,
    INT64,
    INT96,
    FLOAT,
    DOUBLE,
    BYTE_ARRAY,
    FIXED_LEN_BYTE_ARRAY
  }

  /** What values mean, with the numbers of its LogicalType and of the older ConvertedTypes. */
  enum Meaning {
    TEXT(Set.of(1, 4, 12), Set.of(0, 4, 19)),
    MAP(Set.of(2), Set.of(1)),
    LIST(Set.of(3), Set.of(3)),
    DECIMAL(Set.of(5), Set.of(5)),
    DATE(Set.of(6), Set.of(6)),
    TIMESTAMP(Set.of(8), Set.of(9, 10)),
    UNSIGNED(Set.of(), Set.of(11, 12, 13, 14)),

    GEOMETRY(Set.of(17, 18), Set.of()),
    PLAIN(Set.of(), Set.of());

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Integer> logical;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Set<Integer> converted;

    Meaning(Set<Integer> logical, Set<Integer> converted) {
      this.logical = logical;
      this.converted = converted;
    }

    static Meaning of(Struct element) {
      return Stream.of(values())
          .filter(
              it ->
                  it.logical.stream().anyMatch(element.struct(10)::has)
                      || it.converted.contains((int) element.number(6, -1)))
          .findFirst()
          .orElse(PLAIN);
    }
  }

  /** The tree of the elements, which are listed depth first. */
  static Field root(List<Struct> elements) {
    return read(new ArrayDeque<>(elements), "", 0, 0, 0, 0);
  }

  private static Field read(
      Deque<Struct> elements,
      String prefix,
      int depth,
      int definition,
      int repetition,
      int column) {
    if (depth > DEEPEST || column >= MOST_COLUMNS) {
      throw new Refusal(
          "it has more than 10,000 columns, or they are nested over " + DEEPEST + " deep");
    }
    Struct element = elements.remove();
    long kind = depth == 0 ? 0 : element.number(3, 0);
    int defined = definition + (kind > 0 ? 1 : 0);
    int repeated = repetition + (kind == 2 ? 1 : 0);
    String path = depth == 0 ? "" : prefix + element.text(4);
    List<Field> children = new ArrayList<>();
    int end = column;
    for (long left = element.number(5, 0); left > 0; left--) {
      Field child = read(elements, depth == 0 ? "" : path + ".", depth + 1, defined, repeated, end);
      children.add(child);
      end = child.endColumn;
    }
    return new Field(
        element, path, defined, repeated, column, children.isEmpty() ? column + 1 : end, children);
  }

  String name() {
    return element.text(4);
  }

  boolean isRepeated() {
    return element.number(3, 0) == 2;
  }

  Type type() {
    return Type.values()[element.size(1)];
  }

  /** The bytes of each value, for a type whose values have one size. */
  int width() {
    return switch (type()) {
      case INT32, FLOAT -> 4;
      case INT64, DOUBLE -> 8;
      case INT96 -> 12;
      default -> element.size(2);
    };
  }

  Stream<Field> withDescendants() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(Field::withDescendants));
  }
}
