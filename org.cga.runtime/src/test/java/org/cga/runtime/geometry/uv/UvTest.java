package org.cga.runtime.geometry.uv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.runtime.geometry.Near.CLOSE;
import static org.cga.runtime.geometry.Near.assertNear;

import java.util.List;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Solids;
import org.junit.jupiter.api.Test;

class UvTest {
  /** Six metres by two, with a tile on each two metres. */
  private static final Mesh STRIP = strip(0, 6, 0, 3);

  @Test
  void aRangeIsThatOfTheCornersWhichHaveTheSet() {
    assertThat(UvRange.of(STRIP.faces(), 0, UvAxis.U)).isEqualTo(new UvRange(0, 3));
    assertThat(UvRange.of(STRIP.faces(), 1, UvAxis.U)).isEqualTo(new UvRange(0, 0));
  }

  @Test
  void aRulerFollowsChangesOfDensity() {
    // Two metres to a unit for six metres, and then ten to a unit.
    UvRuler ruler = UvRuler.of(Mesh.concat(List.of(STRIP, strip(6, 16, 3, 4))), 0, UvAxis.U);
    assertThat(ruler.length()).isCloseTo(16, CLOSE);
    assertThat(ruler.coordinateAt(3)).isCloseTo(1.5, CLOSE);
    assertThat(ruler.coordinateAt(11)).isCloseTo(3.5, CLOSE);
    assertThat(UvRuler.of(STRIP, 0, UvAxis.V).length()).isCloseTo(2, CLOSE);
  }

  @Test
  void eachTileGetsACopyOfTheModel() {
    UvMapper mapper = new UvMapper(STRIP, 0, vertex -> new Vec3(0, 5, 0));
    Mesh mapped = mapper.map(Solids.box(new Vec3(0.25, 0, 0), new Vec3(0.5, 1, 0.25)));
    assertThat(mapper.copyCount()).isEqualTo(3);
    assertThat(mapped.signedVolume()).isCloseTo(3 * (1 * 5 * 0.5), CLOSE);
    assertNear(mapped.bounds().min(), new Vec3(0.5, 0, -2));
    assertNear(mapped.bounds().max(), new Vec3(5.5, 5, -1.5));
  }

  @Test
  void aCopyIsCutOffWhereTheSurfaceEnds() {
    Mesh tile = Mesh.polygon(List.of(Vec3.UNIT_Z, new Vec3(1, 0, 1), Vec3.UNIT_X, Vec3.ZERO));
    assertThat(new UvMapper(strip(0, 5, 0, 2.5), 0, vertex -> Vec3.UNIT_Y).map(tile).area())
        .isCloseTo(10, CLOSE);
  }

  private static Mesh strip(double from, double to, double firstU, double lastU) {
    Mesh mesh =
        Mesh.polygon(
            List.of(
                new Vec3(from, 0, 0),
                new Vec3(to, 0, 0),
                new Vec3(to, 0, -2),
                new Vec3(from, 0, -2)));
    return mesh.mapCorners(
        corner ->
            corner.withUvs(
                Uvs.of(
                    new Vec2(
                        mesh.position(corner).x() == from ? firstU : lastU,
                        Math.abs(mesh.position(corner).z()) / 2))));
  }
}
