package org.cga.runtime.geometry.convex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cga.runtime.geometry.partition.PieceChecks.lot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.partition.FlatFace;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.cga.runtime.geometry.topology.Topology;
import org.junit.jupiter.api.Test;

class ConvexifierTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  @Test
  void continuesTheEdgeThatGivesTheShorterCut() {
    Mesh ell = lot("POLYGON ((0 0, 20 0, 20 8, 3 8, 3 18, 0 18, 0 0))");
    Mesh cut = Convexifier.convexify(ell, NO_LIMIT);
    assertThat(cut.faces()).extracting(cut::area).containsExactly(160.0, 30.0);
  }

  @Test
  void leavesAHoleThatOneCutWouldOnlyConnect() {
    Mesh ring = lot("POLYGON ((0 0, 20 0, 20 20, 0 20, 0 0), (10 1, 5 10, 15 10, 10 1))");
    Mesh cut = Convexifier.convexify(ring, 2);
    assertThat(cut.faces()).singleElement().satisfies(face -> assertThat(face.holes()).hasSize(1));
  }

  @Test
  void keepsASolidClosed() {
    Mesh prism = prism(lot("POLYGON ((0 0, 20 0, 20 8, 3 8, 3 18, 0 18, 0 0))"));
    Mesh cut = Convexifier.convexify(prism, NO_LIMIT);
    assertThat(cut.faces()).hasSize(10);
    assertThat(Topology.of(cut).isClosed()).isTrue();
  }

  @Test
  void anyFootprintFallsIntoConvexFacesOfTheSameArea() {
    Footprints.forEach(
        Integer.getInteger("polygons", 150),
        (rings, random) -> {
          Mesh lot = lot(rings);
          Mesh cut = Convexifier.convexify(lot, NO_LIMIT);
          assertThat(cut.area()).isCloseTo(lot.area(), within(1e-6 * lot.area()));
          for (Face face : cut.faces()) {
            assertThat(face.holes()).isEmpty();
            var polygon = JtsPolygons.toJts(FlatFace.of(cut, face).polygon());
            assertThat(polygon.convexHull().getArea())
                .as("hull of %s", polygon)
                .isCloseTo(polygon.getArea(), within(1e-4 * lot.area()));
          }
        });
  }

  private static Mesh prism(Mesh lot) {
    MeshBuilder builder = new MeshBuilder();
    List<Vec3> floor = new ArrayList<>(lot.positions());
    for (int index = 0; index < floor.size(); index++) {
      Vec3 start = floor.get(index);
      Vec3 end = floor.get((index + 1) % floor.size());
      builder.addPolygon(
          List.of(start, end, end.plus(Vec3.UNIT_Y), start.plus(Vec3.UNIT_Y)), List.of());
    }
    builder.addPolygon(floor.stream().map(Vec3.UNIT_Y::plus).toList(), List.of());
    Collections.reverse(floor);
    builder.addPolygon(floor, List.of());
    return builder.build();
  }
}
