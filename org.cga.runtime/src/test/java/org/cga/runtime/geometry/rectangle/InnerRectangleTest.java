package org.cga.runtime.geometry.rectangle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cga.runtime.geometry.partition.PieceChecks.area;
import static org.cga.runtime.geometry.partition.PieceChecks.lot;

import java.util.List;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.partition.FacePiece;
import org.cga.runtime.geometry.partition.PieceMesher;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

class InnerRectangleTest {
  private static final int POLYGONS = Integer.getInteger("polygons", 60);

  @Test
  void aDiamondHoldsHalfItsAreaAlongTheAxesAndAllAlongAnEdge() {
    Mesh diamond = lot("POLYGON ((0 -5, 5 0, 0 5, -5 0, 0 -5))");
    Face face = diamond.faces().get(0);
    assertThat(meshOf(InnerRectangle.alongAxes(diamond, face)).area()).isCloseTo(25, within(1e-9));
    assertThat(meshOf(InnerRectangle.alongAnEdge(diamond, face)).area())
        .isCloseTo(50, within(1e-9));
    assertThat(InnerRectangle.alongAnEdge(diamond, face).remainder()).isEmpty();
  }

  @Test
  void aRectangleThatCanSlideStopsAtTheCentroid() {
    Mesh band = lot("POLYGON ((0 0, 4 0, 24 20, 20 20, 0 0))");
    Mesh found = meshOf(InnerRectangle.alongAxes(band, band.faces().get(0)));
    assertThat(found.area()).isCloseTo(4, within(1e-9));
    assertThat(found.bounds().center().distanceTo(new Vec3(12, 0, -10))).isLessThan(1e-6);
  }

  @Test
  void theRectangleAndTheRemainderFillAnyFootprint() {
    Footprints.forEach(
        POLYGONS,
        (rings, random) -> {
          Mesh lot = lot(rings);
          InnerRectangle inner = InnerRectangle.alongAnEdge(lot, lot.faces().get(0));
          assertFill(lot, inner);
        });
  }

  @Test
  void aSliverBesideTheRectangleRemains() {
    Mesh lot = lot("POLYGON ((0 0, 60 0, 60 2.001, 0 2, 0 0))");
    InnerRectangle inner = InnerRectangle.alongAxes(lot, lot.faces().get(0));
    assertThat(meshOf(inner).area()).isCloseTo(120, within(1e-6));
    assertThat(area(inner.remainder())).isCloseTo(0.03, within(1e-6));
  }

  @Test
  void nothingOfANeedleIsLost() {
    Mesh lot = lot("POLYGON ((0 0, 30 20, 12 8.001, 0 0))");
    assertFill(lot, InnerRectangle.alongAxes(lot, lot.faces().get(0)));
    assertFill(lot, InnerRectangle.alongAnEdge(lot, lot.faces().get(0)));
  }

  private static void assertFill(Mesh lot, InnerRectangle inner) {
    List<FacePiece> pieces =
        Stream.concat(inner.rectangle().stream(), inner.remainder().stream()).toList();
    assertThat(PieceMesher.meshOf(pieces).area()).isCloseTo(lot.area(), within(1e-5 * lot.area()));
    for (FacePiece piece : pieces) {
      Geometry polygon = JtsPolygons.toJts(piece.polygon());
      assertThat(polygon.isValid()).as("validity of %s", polygon).isTrue();
    }
  }

  @Test
  void itFitsAndNoRandomRectangleThatFitsIsLarger() {
    Footprints.forEach(
        POLYGONS,
        (rings, random) -> {
          Mesh lot = lot(rings);
          Bounds found = meshOf(InnerRectangle.alongAxes(lot, lot.faces().get(0))).bounds();
          Envelope box =
              new Envelope(found.min().x(), found.max().x(), -found.max().z(), -found.min().z());
          Geometry polygon = Footprints.toJts(rings);
          Envelope shrunk = box.copy();
          shrunk.expandBy(-1e-6);
          assertThat(polygon.covers(JtsPolygons.FACTORY.toGeometry(shrunk))).isTrue();
          for (int trial = 0; trial < 30; trial++) {
            double reach = Math.pow(10, 1 - 3 * random.nextDouble());
            Envelope rival =
                new Envelope(
                    box.getMinX() + reach * random.nextGaussian(),
                    box.getMaxX() + reach * random.nextGaussian(),
                    box.getMinY() + reach * random.nextGaussian(),
                    box.getMaxY() + reach * random.nextGaussian());
            if (rival.getArea() > box.getArea() * (1 + 1e-6)) {
              assertThat(polygon.covers(JtsPolygons.FACTORY.toGeometry(rival)))
                  .as("%s", rival)
                  .isFalse();
            }
          }
        });
  }

  private static Mesh meshOf(InnerRectangle inner) {
    return PieceMesher.meshOf(List.of(inner.rectangle().orElseThrow()));
  }
}
