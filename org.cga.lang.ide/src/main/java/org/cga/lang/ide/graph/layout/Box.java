package org.cga.lang.ide.graph.layout;

import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.Line;
import org.cga.runtime.geometry.Vec2;

/**
 * A node at its place. Its heading has the picture at the left, and the lines follow below. All
 * lengths are pixels at full size.
 */
public record Box(GraphNode node, double x, double y) {
  /** The width of a character. */
  public static final double COLUMN = 7;

  public static final double LINE = 17;
  public static final double PADDING = 8;
  public static final double PICTURE = 48;
  public static final double HEADING = PICTURE + PADDING;

  /** Kept free beside a note, for the number of shapes. */
  private static final int COUNT_COLUMNS = 14;

  private static final int WIDEST_NOTE = 28;

  /** Widths come in steps, so that a longer number seldom moves the nodes. */
  private static final int STEP = 4;

  public double width() {
    int note = node.note().isEmpty() ? 0 : Math.min(WIDEST_NOTE, node.note().length()) + 1;
    int beside = Math.max(node.heading().width(), note + COUNT_COLUMNS);
    int below = node.lines().stream().mapToInt(Line::width).max().orElse(0) + 1;
    double columns = Math.max(beside + (headingX() - linesX()) / COLUMN, below);
    return Math.ceil(columns / STEP) * STEP * COLUMN + 2 * PADDING;
  }

  public double height() {
    return HEADING + (node.lines().isEmpty() ? 0 : node.lines().size() * LINE + PADDING);
  }

  public boolean hasPicture() {
    return node.kind() != GraphNode.Kind.ATTRIBUTES;
  }

  public double headingX() {
    return x + PADDING + (hasPicture() ? PICTURE + PADDING / 2 : 0);
  }

  public double headingY() {
    return y + HEADING / 2 - LINE;
  }

  public double linesX() {
    return x + PADDING;
  }

  /** The top of a line. */
  public double lineY(int line) {
    return y + HEADING + PADDING / 2 + line * LINE;
  }

  public Vec2 inlet() {
    return new Vec2(x, y + HEADING / 2);
  }

  public Vec2 outlet(int line) {
    return new Vec2(x + width(), lineY(line) + LINE / 2);
  }

  /** From where a further successor is drawn. */
  public Vec2 freeOutlet() {
    return new Vec2(x + width(), y + HEADING / 2);
  }

  public boolean takesSuccessors() {
    return node.kind() == GraphNode.Kind.RULE || node.kind() == GraphNode.Kind.UNDEFINED;
  }

  public boolean meets(double left, double top, double right, double bottom) {
    return left <= x + width() && x <= right && top <= y + height() && y <= bottom;
  }
}
