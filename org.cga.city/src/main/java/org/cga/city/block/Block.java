package org.cga.city.block;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Polygon;

/** Land to be divided. Its edges are on a street, but where it is told otherwise. */
public final class Block {
  /** An edge this near the block's border lies on it, in metres. */
  private static final double ON_BORDER = 3 * Shapes2d.TOLERANCE;

  private final Polygon land;
  private final BoxIndex<Edge> border;
  private final Predicate<Vec2> lacksStreet;

  public Block(Polygon land, Predicate<Vec2> lacksStreet) {
    this.land = land;
    this.lacksStreet = lacksStreet;
    border = new BoxIndex<>(Edge.ofRings(Shapes2d.ringsOf(land)), Edge::line);
  }

  public Polygon land() {
    return land;
  }

  boolean isOnStreet(Edge edge) {
    return Stream.of(edge.middle(), edge.start(), edge.end()).allMatch(this::isOnBorder)
        && !lacksStreet.test(edge.middle());
  }

  private boolean isOnBorder(Vec2 point) {
    return border.near(Shapes2d.point(point), ON_BORDER).stream()
        .anyMatch(edge -> edge.distanceTo(point) < ON_BORDER);
  }

  List<Edge> streetEdgesOf(Polygon lot) {
    return Edge.ofRings(Shapes2d.ringsOf(lot)).stream().filter(this::isOnStreet).toList();
  }

  /** How many metres of a lot's border are on a street. */
  double frontageOf(Polygon lot) {
    return streetEdgesOf(lot).stream().mapToDouble(Edge::length).sum();
  }
}
