package org.cga.runtime.geometry.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cga.runtime.geometry.Near.CLOSE;
import static org.cga.runtime.geometry.Near.assertNear;

import java.util.List;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Solids;
import org.cga.runtime.geometry.partition.PieceChecks;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.cga.runtime.geometry.topology.Topology;
import org.junit.jupiter.api.Test;

class PlanarTest {
  private static final String YARD =
      "POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (3 3, 3 6, 6 6, 6 3, 3 3))";

  @Test
  void areasAgreeWithJtsAndTrapezoidsAddUpToThem() {
    Footprints.forEach(
        60,
        (rings, random) -> {
          Polygon polygon = JtsPolygons.fromJts(Footprints.toJts(rings));
          double expected = Footprints.toJts(rings).getArea();
          double rows =
              Trapezoid.rowsOf(Segment.ofPolygon(polygon)).stream()
                  .flatMap(List::stream)
                  .mapToDouble(Trapezoid::area)
                  .sum();
          assertThat(polygon.area()).isCloseTo(expected, within(1e-7 * expected));
          assertThat(rows).isCloseTo(expected, within(1e-7 * expected));
        });
  }

  @Test
  void aFacePlaneStartsAlongTheFirstEdgeAndLeadsBack() {
    Frame frame = new Frame(new Vec3(5, 6, 7), Rotation.ofEulerAngles(new Vec3(20, 50, 110)));
    Mesh mesh = Solids.flat(Footprints.parse(YARD)).transformed(frame.toTransform());
    FacePlane plane = FacePlane.of(mesh, mesh.faces().get(0));
    assertNear(plane.project(frame.toOuter(new Vec3(2, 3, 4))), new Vec2(2, 3));
    assertNear(plane.lift(new Vec2(2, 3), 4), frame.toOuter(new Vec3(2, 3, 4)));
    assertThat(plane.project(mesh, mesh.faces().get(0)).area()).isCloseTo(72, CLOSE);
  }

  @Test
  void aLinearValueGoesOnInsideOnAndOutsideOfAFace() {
    Mesh mesh = Solids.flat(Footprints.parse(YARD));
    Face face = mesh.faces().get(0);
    FaceField field = new FaceField(face, Polygon.ofRings(Footprints.parse(YARD)));
    List<Vec3> corners = mesh.positionsOf(face.corners());
    for (Vec2 point :
        List.of(new Vec2(1, 2), new Vec2(4, 5), new Vec2(9, 9), new Vec2(2, 0), new Vec2(14, -3))) {
      assertThat(
              field.valueAt(
                  point, index -> 1 + 2 * corners.get(index).x() - corners.get(index).y()))
          .isCloseTo(1 + 2 * point.x() - point.y(), CLOSE);
    }
  }

  @Test
  void cornersTellConcaveAndRectangularFaces() {
    Mesh straightOn = PieceChecks.lot("POLYGON ((0 0, 2 0, 4 0, 4 4, 0 4, 0 0))");
    Mesh dented = PieceChecks.lot("POLYGON ((0 0, 2 0.01, 4 0, 4 4, 0 4, 0 0))");
    // Sheared by atan(1 / 10), which is 5.7 degrees.
    Mesh sheared = PieceChecks.lot("POLYGON ((0 0, 4 0, 5 10, 1 10, 0 0))");
    assertThat(CornerAngles.isConcave(straightOn, straightOn.faces().get(0))).isFalse();
    assertThat(CornerAngles.isConcave(dented, dented.faces().get(0))).isTrue();
    assertThat(CornerAngles.isRectangular(sheared, sheared.faces().get(0), 6)).isTrue();
    assertThat(CornerAngles.isRectangular(sheared, sheared.faces().get(0), 5)).isFalse();
  }

  @Test
  void aHoleGoesToTheSmallestBoundaryAroundIt() {
    List<List<Vec2>> yard = Footprints.parse(YARD);
    List<List<Vec2>> island =
        yard.stream()
            .map(ring -> ring.stream().map(it -> it.times(0.2).plus(new Vec2(3.5, 3.5))).toList())
            .toList();
    assertThat(
            Loops.nest(
                List.of(island.get(1), yard.get(0), island.get(0), yard.get(1)),
                point -> point,
                1e-9))
        .containsExactlyInAnyOrder(yard, island);
    assertThatThrownBy(() -> Loops.nest(List.of(yard.get(1)), point -> point, 1e-9))
        .isInstanceOf(GeometryException.class);
  }

  @Test
  void aBowTieCrossesItselfAndAYardDoesNot() {
    assertThat(
            Loops.cross(
                List.of(List.of(Vec2.ZERO, new Vec2(2, 2), new Vec2(2, 0), new Vec2(0, 2))), 1e-9))
        .isTrue();
    assertThat(Loops.cross(Footprints.parse(YARD), 1e-9)).isFalse();
  }

  @Test
  void aSegmentEndsAtItsEnds() {
    Segment segment = new Segment(Vec2.ZERO, new Vec2(10, 0));
    assertThat(segment.distanceTo(new Vec2(2, 7))).isCloseTo(7, CLOSE);
    assertThat(segment.distanceTo(new Vec2(13, 4))).isCloseTo(5, CLOSE);
  }

  @Test
  void aWallWithinALotFacesTheEdgeAheadOfIt() {
    Mesh lot =
        Mesh.polygon(List.of(Vec3.ZERO, new Vec3(9, 0, 0), new Vec3(9, 0, -9), new Vec3(0, 0, -9)));
    OutlineProjection outline = new OutlineProjection(Topology.of(lot));
    List<Vec3> wall =
        List.of(new Vec3(1, 0, -3), new Vec3(1, 0, -6), new Vec3(1, 3, -6), new Vec3(1, 3, -3));
    assertThat(outline.edgeFacedBy(wall, Vec3.UNIT_X)).hasValue(1);
    assertThat(outline.edgeFacedBy(wall, Vec3.UNIT_X.negated())).hasValue(3);
  }
}
