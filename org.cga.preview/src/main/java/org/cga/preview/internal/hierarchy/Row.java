package org.cga.preview.internal.hierarchy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cga.preview.internal.session.ShapeTreeIndex;
import org.cga.runtime.ShapeNode;

/**
 * A row of the Model Hierarchy. Rows are made only when their parent is shown, and long lists are
 * folded into ranges, so that the size of the model does not matter.
 */
final class Row {
  /** What a row stands for. */
  enum Kind {
    /** One shape, above its children. */
    SHAPE,
    /** One shape in a search result. */
    MATCH,
    /** A part of a long list. */
    RANGE,
    /** The shapes of one rule in a search result. */
    RULE
  }

  private static final int MOST_SIBLINGS = 100;

  private final Kind kind;
  private final Kind memberKind;
  private final Optional<Row> parent;
  private final List<ShapeNode> shapes;
  private final int firstNumber;
  private Optional<List<Row>> children = Optional.empty();

  private Row(
      Kind kind, Kind memberKind, Optional<Row> parent, List<ShapeNode> shapes, int firstNumber) {
    this.kind = kind;
    this.memberKind = memberKind;
    this.parent = parent;
    this.shapes = shapes;
    this.firstNumber = firstNumber;
  }

  static List<Row> ofTree(List<ShapeNode> roots) {
    return rows(Optional.empty(), roots, Kind.SHAPE, 1);
  }

  /** A row for each symbol that contains the text, whatever its case. */
  static List<Row> ofSearch(ShapeTreeIndex index, String text) {
    String wanted = text.toLowerCase(Locale.ROOT);
    return index.bySymbol().entrySet().stream()
        .filter(symbol -> symbol.getKey().toLowerCase(Locale.ROOT).contains(wanted))
        .sorted(Map.Entry.comparingByKey())
        .map(symbol -> new Row(Kind.RULE, Kind.MATCH, Optional.empty(), symbol.getValue(), 1))
        .toList();
  }

  /** The row of a shape among these rows or in their ranges. */
  static Optional<Row> find(List<Row> rows, ShapeNode shape) {
    return rows.stream()
        .filter(row -> row.shapes.contains(shape))
        .findFirst()
        .flatMap(row -> row.isShape() ? Optional.of(row) : find(row.children(), shape));
  }

  private static List<Row> rows(
      Optional<Row> parent, List<ShapeNode> shapes, Kind memberKind, int firstNumber) {
    int step = 1;
    while (shapes.size() > (long) step * MOST_SIBLINGS) {
      step *= MOST_SIBLINGS;
    }
    Kind kind = step == 1 ? memberKind : Kind.RANGE;
    List<Row> rows = new ArrayList<>();
    for (int from = 0; from < shapes.size(); from += step) {
      List<ShapeNode> part = shapes.subList(from, Math.min(from + step, shapes.size()));
      rows.add(new Row(kind, memberKind, parent, part, firstNumber + from));
    }
    return rows;
  }

  Kind kind() {
    return kind;
  }

  boolean isShape() {
    return kind == Kind.SHAPE || kind == Kind.MATCH;
  }

  Optional<Row> parent() {
    return parent;
  }

  /** The shapes that selecting this row selects. There is at least one. */
  List<ShapeNode> shapes() {
    return shapes;
  }

  ShapeNode first() {
    return shapes.get(0);
  }

  String name() {
    return kind == Kind.RANGE
        ? firstNumber + " to " + (firstNumber + shapes.size() - 1)
        : first().symbol();
  }

  List<Row> children() {
    if (children.isEmpty()) {
      children =
          Optional.of(
              switch (kind) {
                case SHAPE -> rows(Optional.of(this), first().children(), Kind.SHAPE, 1);
                case MATCH -> List.of();
                case RANGE, RULE -> rows(Optional.of(this), shapes, memberKind, firstNumber);
              });
    }
    return children.get();
  }
}
