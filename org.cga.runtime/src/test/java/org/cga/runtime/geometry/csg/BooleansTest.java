package org.cga.runtime.geometry.csg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Plane;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.HalfSpace;
import org.cga.runtime.geometry.cut.MeshCut;
import org.cga.runtime.geometry.cut.Solids;
import org.cga.runtime.geometry.primitive.Primitives;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.cga.runtime.geometry.topology.Topology;
import org.cga.runtime.shape.FittedMesh;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

class BooleansTest {
  private static final int COUNT = 80;

  @Test
  void solidsOnAGridAddUp() {
    forPairs((one, other, random) -> List.of(one, other));
  }

  @Test
  void solidsOnATurnedGridAddUp() {
    forPairs(
        (one, other, random) -> {
          Transform turn = new Frame(Vec3.ONE, Solids.randomTurn(random)).toTransform();
          return List.of(one.transformed(turn), other.transformed(turn));
        });
  }

  @Test
  void solidsTurnedAgainstEachOtherAddUp() {
    forPairs(
        (one, other, random) -> {
          Rotation turn =
              random.nextBoolean()
                  ? Solids.randomTurn(random)
                  : Rotation.about(Axis.Z, 15 * random.nextInt(24));
          return List.of(one, turnedAboutCentre(other, turn, Vec3.ZERO));
        });
  }

  @Test
  void nearlyCoincidentSolidsAddUp() {
    forPairs(
        (one, other, random) -> {
          Vec3 turn = Solids.randomTurn(random).x().times(Math.pow(10, -random.nextInt(14)));
          Vec3 shift = Solids.randomTurn(random).x().times(Math.pow(10, -2 - random.nextInt(12)));
          Mesh moved = random.nextBoolean() ? one : other;
          return List.of(one, turnedAboutCentre(moved, Rotation.ofEulerAngles(turn), shift));
        });
  }

  @Test
  void polygonsHaveTheAreasOfAPlanarOverlay() {
    Footprints.forEach(
        COUNT,
        (rings, random) -> {
          List<List<Vec2>> others = Footprints.generate(random.nextInt(10_000));
          double shared =
              OverlayNGRobust.overlay(toJts(rings), toJts(others), OverlayNG.INTERSECTION)
                  .getArea();
          Mesh one = Solids.flat(rings);
          Mesh other = Solids.flat(others);
          Offset<Double> close = within(1e-2);
          assertThat(combine(SetOperation.INTERSECTION, one, other).area())
              .isCloseTo(shared, close);
          assertThat(combine(SetOperation.DIFFERENCE, one, other).area())
              .isCloseTo(one.area() - shared, close);
          assertThat(combine(SetOperation.UNION, one, other).area())
              .isCloseTo(one.area() + other.area() - shared, close);
        });
  }

  @Test
  void tunnelLeavesWholePolygonsWithHoles() {
    Mesh block = Solids.box(Vec3.ZERO, new Vec3(4, 4, 4));
    Mesh bored =
        combine(SetOperation.DIFFERENCE, block, Solids.box(new Vec3(1, 0, 1), new Vec3(1, 4, 2)));
    assertThat(bored.faces()).hasSize(10);
    assertThat(bored.positions()).hasSize(16);
    assertThat(bored.faces().get(0).holes()).hasSize(1);
    for (Corner corner : bored.faces().get(0).corners()) {
      Vec3 position = bored.position(corner);
      Vec2 expected = new Vec2(position.x() / 4, position.z() / 4);
      assertThat(corner.uvs().get(0).distanceTo(expected)).isLessThan(1e-9);
    }
  }

  @Test
  void whatLiesBehindAnOpenSurfaceIsInsideIfItIsCutOff() {
    Mesh cube = Solids.box(Vec3.ZERO, new Vec3(2, 2, 2));
    Mesh through = sheet(new Vec3(-1, 0.5, -1), 4);
    assertThat(combine(SetOperation.DIFFERENCE, cube, through).signedVolume())
        .isCloseTo(6, within(1e-9));
    assertThat(combine(SetOperation.UNION, cube, through).area()).isCloseTo(12 + 16, within(1e-9));
    assertThat(Booleans.unify(List.of(through, cube)).area()).isCloseTo(12 + 24, within(1e-9));
    Mesh halfway = sheet(new Vec3(1, 0.5, -1), 4);
    assertThat(combine(SetOperation.UNION, cube, halfway).area()).isCloseTo(14 + 24, within(1e-9));
    assertThat(combine(SetOperation.INTERSECTION, halfway, cube).area()).isCloseTo(2, within(1e-9));
  }

  @Test
  void anOpenBoxHoldsWhatItSurrounds() {
    Mesh box = Solids.box(Vec3.ZERO, new Vec3(5, 5, 5));
    Mesh open = box.withOnly(box.faces().subList(1, 6));
    Mesh small = Solids.box(new Vec3(2, 2, 2), Vec3.ONE);
    assertThat(combine(SetOperation.INTERSECTION, open, small).area()).isCloseTo(6, within(1e-9));
  }

  @Test
  void bodiesOfOneOperandMayOverlap() {
    Mesh pair =
        Mesh.concat(
            List.of(
                Solids.box(Vec3.ZERO, new Vec3(2, 2, 2)), Solids.box(Vec3.ONE, new Vec3(2, 2, 2))));
    Mesh slab = Solids.box(new Vec3(-1, 1.25, -1), new Vec3(5, 0.5, 5));
    assertThat(
            combine(SetOperation.INTERSECTION, Booleans.unify(List.of(pair)), slab).signedVolume())
        .isCloseTo(3.5, within(1e-9));
  }

  @Test
  void aCavitySurvivesTheUnionOfTheBodiesInAMesh() {
    Mesh cavity = Solids.box(Vec3.ONE, Vec3.ONE).mapFaces(Face::reversed);
    Mesh three =
        Mesh.concat(
            List.of(
                cavity,
                Solids.box(Vec3.ZERO, new Vec3(4, 4, 4)),
                Solids.box(new Vec3(3, 0, 0), new Vec3(4, 4, 4))));
    assertThat(Booleans.unify(List.of(three)).signedVolume()).isCloseTo(7 * 16 - 1, within(1e-9));
  }

  /** JTS goes wrong where a negative zero meets a positive one; adding zero removes those. */
  private static Geometry toJts(List<List<Vec2>> rings) {
    return Footprints.toJts(
        rings.stream().map(ring -> ring.stream().map(Vec2.ZERO::plus).toList()).toList());
  }

  private static Mesh sheet(Vec3 corner, double size) {
    return Primitives.quad()
        .scaled(Vec3.ONE.times(size))
        .transformed(Transform.translation(corner));
  }

  private static Mesh combine(SetOperation operation, Mesh one, Mesh other) {
    return Booleans.combine(operation, one, other, Tags.NONE);
  }

  private interface Arrangement {
    List<Mesh> of(Mesh one, Mesh other, Random random);
  }

  private static void forPairs(Arrangement arrangement) {
    for (int seed = 0; seed < COUNT; seed++) {
      Random random = new Random(seed * 7919L);
      List<Mesh> pair = arrangement.of(solid(random), solid(random), random);
      try {
        assertAddUp(pair.get(0), pair.get(1));
      } catch (AssertionError | GeometryException failure) {
        String operands = pair.get(0).positions() + "\n" + pair.get(1).positions();
        throw new AssertionError("Seed " + seed + " fails:\n" + operands, failure);
      }
    }
  }

  private static void assertAddUp(Mesh one, Mesh other) {
    Mesh union = combine(SetOperation.UNION, one, other);
    Mesh shared = combine(SetOperation.INTERSECTION, one, other);
    Mesh rest = combine(SetOperation.DIFFERENCE, one, other);
    assertThat(List.of(union, shared, rest))
        .allMatch(Solids::isWatertight)
        .allMatch(mesh -> mesh.isEmpty() || Topology.of(mesh).isClosed());
    Offset<Double> close = within(1e-4 * (one.area() + other.area()));
    assertThat(union.signedVolume() + shared.signedVolume())
        .isCloseTo(one.signedVolume() + other.signedVolume(), close);
    assertThat(rest.signedVolume() + shared.signedVolume()).isCloseTo(one.signedVolume(), close);
    List<Plane> walls = other.faces().stream().map(face -> planeOf(other, face)).toList();
    if (walls.stream()
        .allMatch(wall -> MeshCut.byPlane(other, wall, 1e-9).open(HalfSpace.ABOVE).isEmpty())) {
      // A convex operand can also be applied by cutting along each of its faces.
      Mesh clipped = one;
      for (Plane wall : walls) {
        clipped = MeshCut.byPlane(clipped, wall, 1e-9).closed(HalfSpace.BELOW);
      }
      assertThat(shared.signedVolume()).isCloseTo(clipped.signedVolume(), close);
    }
  }

  private static Plane planeOf(Mesh mesh, Face face) {
    return Plane.through(mesh.position(face.outline().get(0)), mesh.normal(face));
  }

  /** A box, a round body or a heap of boxes, with its bounds on a small grid. */
  private static Mesh solid(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> onGrid(Primitives.cylinder(4 + random.nextInt(5)), random);
      case 1 -> onGrid(Primitives.sphere(4 + random.nextInt(4), 2 + random.nextInt(3)), random);
      case 2, 3 ->
          Booleans.unify(
              Stream.generate(() -> onGrid(Primitives.cube(), random)).limit(3).toList());
      default -> onGrid(Primitives.cube(), random);
    };
  }

  private static Mesh onGrid(Mesh mesh, Random random) {
    Vec3 corner = new Vec3(random.nextInt(3), random.nextInt(3), random.nextInt(3));
    Vec3 size = new Vec3(random.nextInt(3), random.nextInt(3), random.nextInt(3)).plus(Vec3.ONE);
    return FittedMesh.of(mesh).unitMesh().scaled(size).transformed(Transform.translation(corner));
  }

  private static Mesh turnedAboutCentre(Mesh mesh, Rotation turn, Vec3 shift) {
    Vec3 centre = mesh.bounds().center();
    return mesh.transformed(
        Transform.translation(centre.negated())
            .then(new Frame(centre.plus(shift), turn).toTransform()));
  }
}
