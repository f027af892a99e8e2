package org.cga.city.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.city.drawing.Drawings.assertRefused;
import static org.cga.city.drawing.Drawings.points;

import java.util.List;
import org.cga.runtime.geometry.Vec2;
import org.junit.jupiter.api.Test;

class ShapeEditsTest {
  private static final Drawing SQUARE =
      ShapeEdits.add(Drawing.EMPTY, points(0, 0, 10, 0, 10, 10, 0, 10));
  private static final String ID = SQUARE.shapes().keySet().iterator().next();

  @Test
  void aClockwiseShapeIsTurnedAndKeepsItsFirstEdge() {
    Drawing drawn = ShapeEdits.add(Drawing.EMPTY, points(10, 0, 0, 0, 0, 10, 10, 10, 10, 0));
    assertThat(drawn).isEqualTo(SQUARE);
    assertThat(
            new DrawnShape(points(0, 0, 0, 10, 10, 0), 0, List.of(7.0, 0.0, 0.0)).fromFirstEdge())
        .isEqualTo(new DrawnShape(points(0, 10, 0, 0, 10, 0), 0, List.of(7.0, 0.0, 0.0)));
  }

  @Test
  void edgesKeepTheirPartsWhenCornersComeAndGo() {
    Drawing chosen = ShapeEdits.withStreetEdge(ShapeEdits.withFirstEdge(SQUARE, ID, 2), ID, 0, 8);
    Drawing five = ShapeEdits.addCorner(chosen, ID, 0, new Vec2(5, -2));
    assertThat(five.shapes().get(ID))
        .isEqualTo(
            new DrawnShape(
                points(0, 0, 5, -2, 10, 0, 10, 10, 0, 10), 3, List.of(8.0, 8.0, 0.0, 0.0, 0.0)));
    assertThat(ShapeEdits.removeCorner(five, ID, 1)).isEqualTo(chosen);
    assertThat(ShapeEdits.removeCorner(chosen, ID, 0).shapes().get(ID))
        .isEqualTo(new DrawnShape(points(10, 0, 10, 10, 0, 10), 1, List.of(0.0, 0.0, 8.0)));
    assertThat(ShapeEdits.move(SQUARE, ID, new Vec2(100, 0)).shapeAt(new Vec2(105, 5)))
        .contains(ID);
    assertThat(ShapeEdits.delete(SQUARE, ID)).isEqualTo(Drawing.EMPTY);
  }

  @Test
  void whatMakesNoSenseIsRefusedAtItsPlace() {
    assertRefused(
        () -> ShapeEdits.moveCorner(SQUARE, ID, 2, new Vec2(-10, 10 / 2.0)),
        "cross itself",
        0,
        2.5);
    assertRefused(
        () -> ShapeEdits.moveCorner(SQUARE, ID, 2, new Vec2(10, 0)), "on each other", 10, 0);
    assertRefused(() -> ShapeEdits.add(SQUARE, points(3, 3, 5, 5, 9, 9)), "needs an area", 3, 3);
    assertRefused(
        () -> ShapeEdits.removeCorner(ShapeEdits.removeCorner(SQUARE, ID, 3), ID, 2),
        "three corners",
        0,
        0);
    assertRefused(() -> ShapeEdits.withStreetEdge(SQUARE, ID, 1, -1), "street width", 0, 0);
  }
}
