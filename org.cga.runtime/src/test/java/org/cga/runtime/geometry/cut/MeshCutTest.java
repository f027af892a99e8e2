package org.cga.runtime.geometry.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Surface;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.FacePlane;
import org.cga.runtime.geometry.planar.Loops;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.primitive.Primitives;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.junit.jupiter.api.Test;

class MeshCutTest {
  private static final double TOLERANCE = 1e-7;
  private static final List<List<Vec2>> COURT =
      Footprints.parse("POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (3 3, 3 6, 6 6, 6 3, 3 3))");
  private static final List<List<Vec2>> ELL =
      Footprints.parse("POLYGON ((0 0, 4 0, 4 1, 2 1, 2 3, 0 3, 0 0))");

  @Test
  void halvesOfPolygonsAreValidAndAddUp() {
    Footprints.forEach(
        600,
        (rings, random) -> {
          Mesh whole = Solids.flat(rings);
          MeshCut cut = MeshCut.byPlane(whole, hardPlane(whole, random, true), TOLERANCE);
          Mesh below = cut.closed(HalfSpace.BELOW);
          Mesh above = cut.closed(HalfSpace.ABOVE);
          assertThat(below.area() + above.area()).isCloseTo(whole.area(), within(1e-5));
          for (Mesh half : List.of(below, above)) {
            for (Face face : half.faces()) {
              assertThat(half.areaVector(face).z()).isGreaterThan(-1e-9);
              Polygon polygon = FacePlane.of(half, face).project(half, face);
              assertThat(Loops.cross(polygon.rings(), 10 * TOLERANCE)).isFalse();
            }
          }
        });
  }

  @Test
  void solidsStayClosedThroughRepeatedCutsAndAddUp() {
    Footprints.forEach(
        300,
        (rings, random) -> {
          Mesh whole = Solids.prism(rings, 3);
          for (int round = 0; round < 3; round++) {
            Plane plane = hardPlane(whole, random, random.nextBoolean());
            MeshCut cut = MeshCut.byPlane(whole, plane, TOLERANCE);
            Mesh below = cut.closed(HalfSpace.BELOW);
            Mesh above = cut.closed(HalfSpace.ABOVE);
            assertThat(Solids.isWatertight(below) && Solids.isWatertight(above)).isTrue();
            assertThat(below.signedVolume() + above.signedVolume())
                .isCloseTo(whole.signedVolume(), within(1e-6 * whole.area()));
            assertThat(below.positions()).allMatch(at -> plane.signedDistance(at) < 2 * TOLERANCE);
            // No cap is turned over, and no hole has become a face.
            assertThat(capArea(below, plane.flipped()) + capArea(above, plane)).isLessThan(1e-4);
            whole = below.signedVolume() > above.signedVolume() ? below : above;
          }
        });
  }

  @Test
  void capKeepsTheCourtyardAsAHole() {
    Plane sloping = Plane.through(new Vec3(0, 0, 1), new Vec3(-0.1, 0, 1));
    Mesh lower =
        MeshCut.byPlane(Solids.prism(COURT, 5), sloping, TOLERANCE).closed(HalfSpace.BELOW);
    assertThat(lower.faces()).hasSize(10);
    assertThat(lower.faces().get(1).holes()).hasSize(1);
    assertThat(lower.signedVolume()).isCloseTo(72 * 1.45, within(1e-9));
  }

  @Test
  void wallInTheCutKeepsItsTagsAndTheCapHasNone() {
    Mesh tagged =
        Solids.prism(ELL, 1)
            .mapFaces(face -> face.withSurface(Surface.PLAIN.withTags(Tags.of("a"))));
    MeshCut cut = MeshCut.byPlane(tagged, new Plane(Vec3.UNIT_X, 2), TOLERANCE);
    for (HalfSpace side : HalfSpace.values()) {
      Mesh half = cut.closed(side);
      List<Face> caps = half.faces().stream().filter(f -> f.surface().tags().isEmpty()).toList();
      assertThat(caps).hasSize(1);
      assertThat(half.area(caps.get(0))).isEqualTo(1);
      assertThat(Solids.isWatertight(half)).isTrue();
    }
  }

  @Test
  void insideOutSolidStaysInsideOut() {
    Mesh whole = Solids.prism(ELL, 1).mapFaces(Face::reversed);
    MeshCut cut = MeshCut.byPlane(whole, new Plane(Vec3.UNIT_X, 2), TOLERANCE);
    assertThat(cut.closed(HalfSpace.BELOW).signedVolume()).isCloseTo(-6, within(1e-9));
    assertThat(cut.closed(HalfSpace.ABOVE).area()).isCloseTo(10, within(1e-9));
  }

  @Test
  void unconnectedFacesGetADetachedCap() {
    Mesh cube = Primitives.cube();
    Mesh loose = Mesh.concat(cube.faces().stream().map(f -> cube.withOnly(List.of(f))).toList());
    Mesh lower =
        MeshCut.byPlane(loose, new Plane(Vec3.UNIT_Y, 0.25), TOLERANCE).closed(HalfSpace.BELOW);
    assertThat(lower.faces()).hasSize(6);
    assertThat(lower.positions()).hasSize(24);
    assertThat(lower.signedVolume()).isCloseTo(0.25, within(1e-9));
  }

  @Test
  void capBecomesTheFirstFaceWhenThatIsCutAway() {
    Mesh tip =
        MeshCut.byPlane(Primitives.sphere(8, 4), new Plane(Vec3.UNIT_Y, 0.7), TOLERANCE)
            .closed(HalfSpace.ABOVE);
    assertThat(tip.normal(tip.faces().get(0)).y()).isCloseTo(-1, within(1e-9));
  }

  @Test
  void trimmingAtANotchLeavesTheRestOfThePolygon() {
    assertThat(areaTrimmedTo(ELL.get(0))).isCloseTo(8, within(1e-9));
  }

  @Test
  void trimmingAtATinyStepLeavesTheRestOfThePolygon() {
    List<Vec2> stepped =
        Footprints.parse("POLYGON ((0 0, 8 0, 8 2, 4 2, 4 2.0005, 0 2.0005, 0 0))").get(0);
    assertThat(areaTrimmedTo(stepped)).isCloseTo(16, within(0.005));
  }

  private static double areaTrimmedTo(List<Vec2> ring) {
    List<Trimmer.Blade> blades = new ArrayList<>();
    for (int index = 0; index < ring.size(); index++) {
      Vec2 from = ring.get(index);
      Vec2 to = ring.get((index + 1) % ring.size());
      Vec3 start = new Vec3(from.x(), from.y(), 0);
      Vec3 end = new Vec3(to.x(), to.y(), 0);
      Plane plane = Plane.through(start, end.minus(start).cross(Vec3.UNIT_Z));
      blades.add(new Trimmer.Blade(plane, start, end, true));
    }
    Mesh sheet = Solids.flat(Footprints.parse("POLYGON ((-5 -5, 9 -5, 9 9, -5 9, -5 -5))"));
    return Trimmer.trim(sheet, blades).area();
  }

  @Test
  void areaProfileFindsTheCutForAnArea() {
    Footprints.forEach(
        200,
        (rings, random) -> {
          Transform turn = new Frame(Vec3.ZERO, Solids.randomTurn(random)).toTransform();
          Mesh whole = Solids.flat(rings).transformed(turn);
          double wanted = random.nextDouble() * whole.area();
          double limit = new AreaProfile(whole, Axis.X).coordinateAt(wanted);
          Mesh part =
              MeshCut.byPlane(whole, new Plane(Vec3.UNIT_X, limit), 1e-9).open(HalfSpace.BELOW);
          assertThat(part.area()).isCloseTo(wanted, within(1e-5));
        });
  }

  /** A plane through a vertex, along an edge or within a face, or one that just misses them. */
  private static Plane hardPlane(Mesh mesh, Random random, boolean upright) {
    List<Corner> ring = mesh.faces().get(random.nextInt(mesh.faces().size())).outline();
    int index = random.nextInt(ring.size());
    Vec3 start = mesh.position(ring.get(index));
    Vec3 edge = mesh.position(ring.get((index + 1) % ring.size())).minus(start);
    Vec3 within = upright ? Vec3.UNIT_Z : Solids.randomTurn(random).x();
    Vec3 normal = (random.nextBoolean() ? edge : Solids.randomTurn(random).y()).cross(within);
    Plane plane = Plane.through(start, normal.length() > 1e-9 ? normal : Vec3.UNIT_X);
    double miss = random.nextBoolean() ? 0 : Math.pow(10, -random.nextInt(10));
    return new Plane(plane.normal(), plane.offset() + miss * random.nextGaussian());
  }

  /** The area of the faces that lie in the plane and look the way of its normal. */
  private static double capArea(Mesh mesh, Plane plane) {
    double area = 0;
    for (Face face : mesh.faces()) {
      boolean inPlane =
          mesh.positionsOf(face.corners()).stream()
              .allMatch(position -> Math.abs(plane.signedDistance(position)) <= TOLERANCE);
      area += inPlane ? Math.max(0, mesh.areaVector(face).dot(plane.normal())) : 0;
    }
    return area;
  }
}
