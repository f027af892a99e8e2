package org.cga.runtime.geometry.reduction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.runtime.geometry.Near.CLOSE;

import java.util.List;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.cut.Solids;
import org.cga.runtime.geometry.primitive.Primitives;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.cga.runtime.geometry.topology.Topology;
import org.junit.jupiter.api.Test;

class EdgeCollapserTest {
  @Test
  void verticesThatShapeNothingGoFirst() {
    // A box of 4 by 4 by 1, with a needless vertex at the middle of each long edge.
    Mesh box =
        Solids.prism(
            Footprints.parse("POLYGON ((0 0, 2 0, 4 0, 4 2, 4 4, 2 4, 0 4, 0 2, 0 0))"), 1);
    Mesh reduced = EdgeCollapser.reduce(box, 0.5);
    assertThat(reduced.positions()).hasSize(8);
    assertThat(reduced.signedVolume()).isCloseTo(16, CLOSE);
  }

  @Test
  void aBallStaysClosedAndItsVerticesStayInPlace() {
    Mesh ball = Primitives.sphere(12, 9);
    for (double share : List.of(0.0, 0.25, 0.5, 0.75, 1.0)) {
      Mesh reduced = EdgeCollapser.reduce(ball, share);
      assertThat(Topology.of(reduced).isClosed()).isTrue();
      assertThat(reduced.signedVolume()).isPositive().isLessThan(Math.PI / 6);
      assertThat(reduced.positions()).isSubsetOf(ball.positions());
      assertThat(reduced.positions().size())
          .isGreaterThanOrEqualTo((int) ((1 - share) * ball.positions().size()));
    }
    assertThat(EdgeCollapser.reduce(ball, 0.5).positions()).hasSize((12 * 8 + 2) / 2);
  }
}
