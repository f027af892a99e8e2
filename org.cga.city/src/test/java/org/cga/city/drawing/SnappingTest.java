package org.cga.city.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cga.city.drawing.Drawings.block;
import static org.cga.city.drawing.Drawings.node;
import static org.cga.city.drawing.Drawings.points;
import static org.cga.city.drawing.Drawings.street;

import java.util.List;
import org.cga.runtime.geometry.Vec2;
import org.junit.jupiter.api.Test;

class SnappingTest {
  private static final Drawing BLOCK = block();
  private static final Snapping SNAPPING = new Snapping(BLOCK, 2);

  private static void assertAt(Snap snap, Snap.Kind kind, double east, double north) {
    assertThat(snap.kind()).isEqualTo(kind);
    assertThat(snap.place().distanceTo(new Vec2(east, north))).as("%s", snap).isLessThan(1e-9);
  }

  @Test
  void nodesComeBeforeStreetsAndWhatIsDraggedDoesNotAttract() {
    assertThat(SNAPPING.at(new Vec2(98.5, 0.1)))
        .isEqualTo(new Snap(new Vec2(100, 0), Snap.Kind.NODE, node(BLOCK, 100, 0), 0));
    assertThat(SNAPPING.at(new Vec2(40, 1)))
        .isEqualTo(new Snap(new Vec2(40, 0), Snap.Kind.STREET, street(BLOCK, 50, 0), 0));
    assertAt(SNAPPING.at(new Vec2(40, 3)), Snap.Kind.FREE, 40, 3);
    assertAt(SNAPPING.withoutNode(node(BLOCK, 100, 0)).at(new Vec2(99, 1)), Snap.Kind.FREE, 99, 1);
  }

  @Test
  void cornersAndEdgesAttract() {
    Drawing drawing = ShapeEdits.add(Drawing.EMPTY, points(0, 0, 10, 0, 10, 10, 0, 10));
    String id = drawing.shapeAt(new Vec2(5, 5)).orElseThrow();
    Snapping snapping =
        new Snapping(drawing, 2).withOutlines(List.of(points(20, 0, 30, 0, 30, 10)));
    assertThat(snapping.at(new Vec2(11, 5)))
        .isEqualTo(new Snap(new Vec2(10, 5), Snap.Kind.EDGE, id, 1));
    assertThat(snapping.at(new Vec2(29, 11)))
        .isEqualTo(new Snap(new Vec2(30, 10), Snap.Kind.CORNER, "", 2));
    assertAt(snapping.withoutCorner(id, 2).at(new Vec2(11, 9)), Snap.Kind.FREE, 11, 9);
  }

  @Test
  void aLegRunsSquareToTheOneBeforeAndToItsStreet() {
    Snapping open = new Snapping(Drawing.EMPTY, 2);
    assertAt(open.from(points(0, 0, 40, 30), new Vec2(10.8, 70.6)), Snap.Kind.ANGLE, 10, 70);
    assertAt(open.from(points(0, 0), new Vec2(51, 49)), Snap.Kind.ANGLE, 50, 50);
    assertAt(open.from(points(0, 0), new Vec2(100, 12)), Snap.Kind.FREE, 100, 12);
    assertAt(SNAPPING.from(points(30, 0), new Vec2(31, 59)), Snap.Kind.STREET, 30, 60);
    assertAt(open.from(points(0, 0, 40, 0, 40, 30), new Vec2(1, 31)), Snap.Kind.ANGLE, 0, 30);
    assertAt(open.from(points(0, 0, 40, 0, 40, 30), new Vec2(1, 1)), Snap.Kind.CORNER, 0, 0);
  }

  @Test
  void lengthsAreTypedWithUnitsAndAngles() {
    assertThat(TypedLength.metres(" 12,5 m")).isEqualTo(12.5);
    assertThat(TypedLength.metres("100FT")).isCloseTo(30.48, within(1e-12));
    assertThat(TypedLength.end(new Vec2(1, 1), new Vec2(4, 5), "50").distanceTo(new Vec2(31, 41)))
        .isLessThan(1e-9);
    assertThat(TypedLength.end(new Vec2(1, 1), new Vec2(4, 5), "40<-90"))
        .isEqualTo(new Vec2(1, -39));
    for (String wrong : List.of("", "1,200", "-4", "4 yards", "NaN", "40<", "<90")) {
      assertThatThrownBy(() -> TypedLength.end(Vec2.ZERO, new Vec2(1, 0), wrong))
          .hasMessageContaining("is no ");
    }
  }
}
