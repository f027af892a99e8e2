package org.cga.city.district;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.city.block.LotSettings;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.value.FloatArray;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Makes districts for tests, and checks what must hold for every one. */
final class Plans {
  static final Geometry NO_OBSTACLES = Shapes2d.union(List.of());
  static final double SIDEWALK = 3;

  private Plans() {}

  static LotSettings lots(LotSettings.Method method) {
    return new LotSettings(method, 300, 1400, 12, 20, 0);
  }

  /** A line through pairs of easting and northing. */
  static CentreLine line(double width, double... coordinates) {
    return new CentreLine(
        IntStream.range(0, coordinates.length / 2)
            .mapToObj(point -> new Vec2(coordinates[2 * point], coordinates[2 * point + 1]))
            .toList(),
        CrossSection.ofWidth(width, ""));
  }

  /** Any shape that fails, fails the test. */
  static DistrictPlan of(List<CentreLine> lines, LotSettings lots, Geometry obstacles, int seed) {
    DistrictPlan plan =
        DistrictPlan.of(
            new DistrictPlan.Settings(lines, obstacles, SIDEWALK, lots, seed, Optional.empty()));
    assertThat(plan.shapes()).flatMap(shape -> shape.failure().stream().toList()).isEmpty();
    return plan;
  }

  static List<InitialShape> shapes(DistrictPlan plan, String... startRules) {
    return plan.shapes().stream()
        .filter(shape -> List.of(startRules).contains(shape.startRule().orElseThrow()))
        .toList();
  }

  static List<Polygon> facesOf(InitialShape shape) {
    return shape.geometry().faces().stream()
        .map(face -> Shapes2d.polygon(Shapes2d.planOf(shape.geometry(), face)))
        .toList();
  }

  static List<Polygon> facesOf(List<InitialShape> shapes) {
    return shapes.stream().flatMap(shape -> facesOf(shape).stream()).toList();
  }

  static Geometry blockOf(InitialShape lot, DistrictPlan plan) {
    Geometry inside = facesOf(lot).get(0).getInteriorPoint();
    return plan.blocks().stream().filter(block -> block.contains(inside)).findFirst().orElseThrow();
  }

  static double[] streetWidths(InitialShape lot) {
    return ((FloatArray) lot.attributes().get("streetWidth")).toArray();
  }

  static double areaOf(List<Polygon> polygons) {
    return polygons.stream().mapToDouble(Polygon::getArea).sum();
  }

  /** Valid lots cover each block, once, and start at their widest street. */
  static void assertLotsTileBlocks(DistrictPlan plan) {
    List<List<InitialShape>> byBlock =
        List.copyOf(
            shapes(plan, "Lot", "LotInner").stream()
                .collect(
                    Collectors.groupingBy(
                        lot -> lot.attributes().get("block"),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    assertThat(byBlock).hasSize(plan.blocks().size());
    for (int block = 0; block < plan.blocks().size(); block++) {
      List<Polygon> lots = facesOf(byBlock.get(block));
      Geometry land = plan.blocks().get(block);
      assertThat(lots).allMatch(Geometry::isValid);
      double tolerance = Shapes2d.TOLERANCE * land.getLength();
      assertThat(areaOf(lots)).as("lots of %s", land).isCloseTo(land.getArea(), within(tolerance));
      assertThat(areaOf(Shapes2d.difference(land, Shapes2d.union(lots))))
          .as("gaps in %s", land)
          .isLessThan(tolerance);
    }
    for (InitialShape lot : shapes(plan, "Lot", "LotInner")) {
      double[] widths = streetWidths(lot);
      assertThat(widths).hasSize(lot.geometry().faces().get(0).corners().size());
      assertThat(widths[0])
          .as("%s", facesOf(lot))
          .isEqualTo(Arrays.stream(widths).max().orElseThrow());
      assertThat(widths[0] > 0).isEqualTo(lot.startRule().orElseThrow().equals("Lot"));
    }
  }

  /** An edge has a street width exactly if a sidewalk lies before it. */
  static void assertStreetEdgesFaceSidewalks(DistrictPlan plan) {
    BoxIndex<Polygon> sidewalks =
        new BoxIndex<>(facesOf(shapes(plan, "Sidewalk")), Function.identity());
    for (InitialShape lot : shapes(plan, "Lot", "LotInner")) {
      List<Edge> edges =
          Edge.ofRings(Shapes2d.planOf(lot.geometry(), lot.geometry().faces().get(0)));
      for (int index = 0; index < edges.size(); index++) {
        Edge edge = edges.get(index);
        Geometry before =
            Shapes2d.point(edge.middle().minus(edge.direction().turnedLeft().times(0.01)));
        boolean isPaved = sidewalks.near(before, 0).stream().anyMatch(before::intersects);
        if (edge.length() > 1) {
          assertThat(streetWidths(lot)[index] > 0)
              .as("%s of %s", edge, facesOf(lot))
              .isEqualTo(isPaved);
        }
      }
    }
  }

  /** All shapes together face up, cover no ground twice, and enclose none that they leave bare. */
  static void assertGroundIsCoveredOnce(DistrictPlan plan) {
    for (InitialShape shape : plan.shapes()) {
      assertThat(shape.geometry().faces())
          .as("%s", facesOf(shape))
          .allMatch(face -> shape.geometry().areaVector(face).y() > 0);
    }
    List<Polygon> faces = facesOf(plan.shapes());
    assertThat(faces).filteredOn(face -> !face.isValid()).isEmpty();
    Geometry whole = Shapes2d.union(faces);
    List<Polygon> ground = Shapes2d.polygonsOf(whole);
    assertThat(areaOf(faces)).isCloseTo(areaOf(ground), within(1e-4 * areaOf(ground)));
    for (Polygon part : ground) {
      for (int hole = 0; hole < part.getNumInteriorRing(); hole++) {
        if (Area.ofRing(part.getInteriorRingN(hole).getCoordinates()) < 0.01) {
          continue;
        }
        Geometry bare =
            Shapes2d.union(
                Shapes2d.difference(
                    part.getFactory().createPolygon(part.getInteriorRingN(hole)), whole));
        assertThat(2 * bare.getArea() / Math.max(bare.getLength(), 1))
            .as("width of %s", bare)
            .isLessThan(0.03);
      }
    }
  }
}
