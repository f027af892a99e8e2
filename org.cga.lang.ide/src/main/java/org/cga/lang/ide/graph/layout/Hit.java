package org.cga.lang.ide.graph.layout;

import java.util.Optional;
import java.util.OptionalInt;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.Line;
import org.cga.lang.ide.graph.Port;
import org.cga.runtime.geometry.Vec2;

/**
 * What lies at a point of a diagram.
 *
 * @param index that of the line; empty in the heading
 * @param isOutlet whether it is the line's outlet or edge; in the heading, the free outlet
 */
public record Hit(Box box, OptionalInt index, Optional<Line.Field> field, boolean isOutlet) {
  public static Hit headingOf(Box box) {
    return new Hit(box, OptionalInt.empty(), Optional.empty(), false);
  }

  public static Hit lineOf(Box box, int index) {
    return new Hit(box, OptionalInt.of(index), Optional.empty(), false);
  }

  public GraphNode node() {
    return box.node();
  }

  public Optional<Line> line() {
    return port().map(port -> node().lines().get(port.line()));
  }

  public Optional<Port> port() {
    return index.isPresent()
        ? Optional.of(new Port(node().id(), index.getAsInt()))
        : Optional.empty();
  }

  /** The top left corner of the field's text, or else of the line's. */
  public Vec2 corner() {
    double indent = field.map(Line.Field::column).orElse(0) * Box.COLUMN;
    return index.isPresent()
        ? new Vec2(box.linesX() + indent, box.lineY(index.getAsInt()))
        : new Vec2(box.headingX() + indent, box.headingY());
  }
}
