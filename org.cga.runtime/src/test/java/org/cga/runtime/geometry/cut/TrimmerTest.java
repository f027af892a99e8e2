package org.cga.runtime.geometry.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Trimmer.Blade;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.junit.jupiter.api.Test;

class TrimmerTest {
  private static final int POLYGONS = Integer.getInteger("polygons", 40);
  private static final List<Vec2> FRAME =
      List.of(new Vec2(-900, -900), new Vec2(900, -900), new Vec2(900, 900), new Vec2(-900, 900));

  @Test
  void theBaysAndHolesOfAnyFootprintAreCleared() {
    Footprints.forEach(POLYGONS, (rings, random) -> assertTrimsTo(Polygon.ofRings(rings)));
  }

  @Test
  void aHoleOfAnyFormIsCleared() {
    Footprints.forEach(
        POLYGONS,
        (rings, random) -> {
          List<Vec2> hole = new ArrayList<>();
          rings.get(0).forEach(point -> hole.add(0, point));
          assertTrimsTo(new Polygon(FRAME, List.of(hole)));
        });
  }

  private static void assertTrimsTo(Polygon polygon) {
    List<Blade> blades = new ArrayList<>();
    for (Segment edge : Segment.ofPolygon(polygon)) {
      if (edge.length() > 0) {
        Vec3 start = inSpace(edge.start());
        Vec3 mitre = new Vec3(edge.direction().y(), -edge.direction().x(), -1);
        blades.add(new Blade(Plane.through(start, mitre), start, inSpace(edge.end()), true));
      }
    }
    Polygon hull = JtsPolygons.polygonsOf(JtsPolygons.toJts(polygon).convexHull()).get(0);
    Mesh sheet = Mesh.polygon(hull.outline().stream().map(TrimmerTest::inSpace).toList());
    assertThat(Trimmer.trim(sheet, blades).area()).isCloseTo(polygon.area(), within(0.05));
  }

  private static Vec3 inSpace(Vec2 point) {
    return new Vec3(point.x(), point.y(), 0);
  }
}
