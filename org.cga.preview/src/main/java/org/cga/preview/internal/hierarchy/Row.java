package org.cga.preview.internal.hierarchy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.runtime.ShapeNode;

/**
 * A row of the Model Hierarchy. Rows are made only when their parent is shown, and long lists are
 * folded into ranges, so that the size of the model does not matter.
 */
final class Row {
  /** What a row stands for. */
  private enum Kind {
    /** One shape, above its children. */
    SHAPE,
    /** A shape that a filter has found too deep for the tree, in a flat list. */
    DEEP_MATCH,
    /** A part of a long list. */
    RANGE
  }

  /** Below this level, a filtered tree lists its matches without the shapes between. */
  private static final int DEEPEST_BRANCH = 50;

  private static final int MOST_SIBLINGS = 100;

  /** What the rows of one list of shapes share. {@code depth} counts the shapes above them. */
  private record Level(Kind memberKind, Pruning pruning, int depth) {}

  private final Kind kind;
  private final Level level;
  private final Optional<Row> parent;
  private final List<ShapeNode> shapes;
  private final int firstNumber;
  private Optional<List<Row>> children = Optional.empty();

  private Row(
      Kind kind, Level level, Optional<Row> parent, List<ShapeNode> shapes, int firstNumber) {
    this.kind = kind;
    this.level = level;
    this.parent = parent;
    this.shapes = shapes;
    this.firstNumber = firstNumber;
  }

  static List<Row> ofTree(List<ShapeNode> roots, Pruning pruning) {
    return rows(Optional.empty(), pruning.keptOf(roots), new Level(Kind.SHAPE, pruning, 0), 1);
  }

  /** The row of a shape among these rows or in their ranges. */
  static Optional<Row> find(List<Row> rows, ShapeNode shape) {
    return rows.stream()
        .filter(row -> row.shapes.contains(shape))
        .findFirst()
        .flatMap(row -> row.isShape() ? Optional.of(row) : find(row.children(), shape));
  }

  private static List<Row> rows(
      Optional<Row> parent, List<ShapeNode> shapes, Level level, int firstNumber) {
    int step = 1;
    while (shapes.size() > (long) step * MOST_SIBLINGS) {
      step *= MOST_SIBLINGS;
    }
    Kind kind = step == 1 ? level.memberKind : Kind.RANGE;
    List<Row> rows = new ArrayList<>();
    for (int from = 0; from < shapes.size(); from += step) {
      List<ShapeNode> part = shapes.subList(from, Math.min(from + step, shapes.size()));
      rows.add(new Row(kind, level, parent, part, firstNumber + from));
    }
    return rows;
  }

  boolean isShape() {
    return kind != Kind.RANGE;
  }

  /** Whether it shows only because a match of the filter lies below it. */
  boolean isOnTheWay() {
    return isShape() && !level.pruning.isMatch(first().symbol());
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
                case SHAPE -> below();
                case DEEP_MATCH -> List.of();
                case RANGE -> rows(Optional.of(this), shapes, level, firstNumber);
              });
    }
    return children.get();
  }

  boolean listsDeepMatches() {
    return level.pruning.isOn() && level.depth >= DEEPEST_BRANCH;
  }

  private List<Row> below() {
    Pruning pruning = level.pruning;
    boolean isFlat = listsDeepMatches();
    return rows(
        Optional.of(this),
        isFlat ? pruning.matchesBelow(first()) : pruning.keptOf(first().children()),
        new Level(isFlat ? Kind.DEEP_MATCH : Kind.SHAPE, pruning, level.depth + 1),
        1);
  }
}
