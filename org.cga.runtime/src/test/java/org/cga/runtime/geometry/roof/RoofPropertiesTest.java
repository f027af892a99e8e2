package org.cga.runtime.geometry.roof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Tags;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.offset.FaceOffset;
import org.cga.runtime.geometry.offset.FaceOffset.Keep;
import org.cga.runtime.geometry.panel.BaseFace;
import org.cga.runtime.geometry.panel.BodyBuilder;
import org.cga.runtime.geometry.panel.FaceRole;
import org.cga.runtime.geometry.panel.Panel;
import org.cga.runtime.geometry.partition.PieceChecks;
import org.cga.runtime.geometry.roof.Envelope.Profile;
import org.cga.runtime.geometry.skeleton.Footprints;
import org.cga.runtime.geometry.topology.Topology;
import org.junit.jupiter.api.Test;

/** What must hold for roofs, envelopes and offsets on any valid polygon, wherever it lies. */
class RoofPropertiesTest {
  private static final int POLYGONS = Integer.getInteger("polygons", 100);
  private static final Pitch PITCH = new Pitch.Angle(35);
  private static final Rotation TILT = Rotation.ofEulerAngles(new Vec3(-70, 25, 10));
  private static final Vec3 UP = TILT.z();
  private static final double[] ANGLES = {30, 45, 45, 70, 90};

  @Test
  void hipRoofsAreClosedAndCoverTheirFace() {
    forEachFace(
        (face, random) -> {
          boolean even = random.nextBoolean();
          Mesh roof =
              body(
                  face,
                  (bodies, baseFace) -> SkeletonRoof.addHipped(bodies, baseFace, PITCH, 0, even));
          assertSolidOn(face, roof);
          if (!even) {
            assertThat(roof.area() - face.area())
                .isCloseTo(face.area() / Angles.cosine(35), within(1e-2));
          }
        });
  }

  @Test
  void gableRoofsAreClosedAndAsHighAsAsked() {
    forEachFace(
        (face, random) -> {
          boolean even = random.nextBoolean();
          Mesh roof =
              body(
                  face,
                  (bodies, baseFace) ->
                      SkeletonRoof.addGabled(
                          bodies, baseFace, new Pitch.Height(4), Overhang.NONE, even));
          assertSolidOn(face, roof);
          assertThat(heights(roof).getMax()).isCloseTo(4, within(1e-9));
        });
  }

  @Test
  void anOverhangCoversTheGrownFaceAndDropsBelowIt() {
    forEachFace(
        (face, random) -> {
          double overhang = 0.2 + random.nextDouble();
          Mesh roof =
              body(
                  face,
                  (bodies, baseFace) ->
                      SkeletonRoof.addHipped(bodies, baseFace, PITCH, overhang, false));
          Mesh grown = FaceOffset.offset(face, overhang * Angles.cosine(35), Keep.POLYGONS);
          assertThat(planArea(roof)).isCloseTo(grown.area(), within(1e-2));
          assertThat(heights(roof).getMin()).isCloseTo(-overhang * Angles.sine(35), within(1e-9));
        });
  }

  @Test
  void overhangingGableRoofsKeepTheirSlope() {
    forEachFace(
        (face, random) -> {
          Overhang overhang = new Overhang(0.5 * random.nextInt(3), 0.1 + random.nextDouble());
          Mesh roof =
              body(
                  face,
                  (bodies, baseFace) ->
                      SkeletonRoof.addGabled(bodies, baseFace, PITCH, overhang, false));
          Mesh slopes =
              roof.withOnly(roof.faces().stream().filter(it -> is(it, FaceRole.SLOPE)).toList());
          assertThat(planArea(slopes)).isGreaterThan(face.area() - 1e-2);
          assertThat(slopes.area()).isCloseTo(planArea(slopes) / Angles.cosine(35), within(1e-2));
        });
  }

  @Test
  void anIndexedGableRoofIsClosed() {
    forEachFace(
        (face, random) -> {
          int edge = random.nextInt(20);
          assertSolidOn(
              face,
              body(
                  face,
                  (bodies, baseFace) ->
                      SkeletonRoof.addGabledOn(bodies, baseFace, edge, PITCH, Overhang.NONE)));
        });
  }

  @Test
  void overhangingEavesLeaveTheAtticAsItIs() {
    forEachFace(
        (face, random) -> {
          int edge = random.nextInt(20);
          Overhang eaves = new Overhang(0.2 + random.nextDouble(), 0);
          assertSameAttic(
              face,
              eaves,
              (bodies, baseFace, overhang) ->
                  SkeletonRoof.addHipped(bodies, baseFace, PITCH, overhang.eaves(), false));
          assertSameAttic(
              face,
              eaves,
              (bodies, baseFace, overhang) ->
                  SkeletonRoof.addGabled(bodies, baseFace, PITCH, overhang, false));
          assertSameAttic(
              face,
              new Overhang(eaves.eaves(), random.nextDouble()),
              (bodies, baseFace, overhang) ->
                  SkeletonRoof.addGabledOn(bodies, baseFace, edge, PITCH, overhang));
        });
  }

  private interface Roofer {
    void add(BodyBuilder bodies, BaseFace baseFace, Overhang overhang);
  }

  private static void assertSameAttic(Mesh face, Overhang overhang, Roofer roofer) {
    double closed =
        body(face, (bodies, baseFace) -> roofer.add(bodies, baseFace, Overhang.NONE))
            .signedVolume();
    BodyBuilder bodies =
        new BodyBuilder(
            part ->
                part == FaceRole.BOTTOM
                    ? Attics.FLOOR
                    : part == FaceRole.SLOPE ? Attics.SLOPE : Attics.GABLE);
    roofer.add(bodies, BaseFace.of(face, face.faces().get(0)), overhang);
    Attics attics = Attics.of(bodies.build()).orElseThrow();
    assertThat(attics.signedVolume()).isCloseTo(closed, within(1e-3 * closed));
  }

  @Test
  void shedAndRidgeRoofsAreClosed() {
    forEachFace(
        (face, random) -> {
          int edge = random.nextInt(20);
          assertSolidOn(
              face,
              body(
                  face,
                  (bodies, baseFace) ->
                      PlaneRoof.addShed(bodies, baseFace.turnedToEdge(edge), PITCH)));
          assertSolidOn(
              face,
              body(
                  face,
                  (bodies, baseFace) ->
                      PlaneRoof.addRidged(
                          bodies, baseFace.turnedToEdge(edge), PITCH, Overhang.NONE)));
        });
  }

  @Test
  void aRidgeOverCornersThatAllButTouchIsClosed() {
    Mesh lot =
        PieceChecks.lot(
            "POLYGON ((0 0, 12 0, 12 6, 6.000000004 6, 6 12, 0 12, 0 0),"
                + " (3 6, 6.000000006 5.999999999, 6 3, 3 3, 3 6))");
    Mesh roof =
        body(
            lot,
            (bodies, baseFace) ->
                PlaneRoof.addRidged(bodies, baseFace, new Pitch.Angle(45), Overhang.NONE));
    assertClosed(roof);
    // The front half less the yard, and the back wing.
    assertThat(roof.signedVolume()).isCloseTo(12 * 18 - 9 * 4.5 + 6 * 18, within(1e-5));
  }

  @Test
  void pyramidsHoldAThirdOfTheirPrismUpwardsOrDownwards() {
    forEachFace(
        (face, random) -> {
          Pitch pitch = new Pitch.Height(random.nextBoolean() ? 6 : -6);
          Mesh pyramid = body(face, (bodies, baseFace) -> Pyramid.add(bodies, baseFace, pitch));
          assertClosed(pyramid);
          assertThat(pyramid.signedVolume()).isCloseTo(2 * face.area(), within(1e-6));
        });
  }

  @Test
  void envelopesAreClosedAndStayInTheirPrism() {
    forEachFace(
        (face, random) -> {
          List<Profile> profiles = new ArrayList<>();
          for (int edge = 0; edge < face.faces().get(0).outline().size(); edge++) {
            profiles.add(
                new Profile(1.5 * random.nextInt(3), ANGLES[random.nextInt(ANGLES.length)]));
          }
          Mesh envelope =
              body(face, (bodies, baseFace) -> Envelope.add(bodies, baseFace, profiles, 6));
          assertSolidOn(face, envelope);
          assertThat(envelope.signedVolume()).isLessThan(6 * face.area() + 1e-2);
        });
  }

  @Test
  void offsetsAddUpToTheirFace() {
    forEachFace(
        (face, random) -> {
          double distance = 0.5 * (1 + random.nextInt(5));
          double shrunk = FaceOffset.offset(face, -distance, Keep.ALL).area();
          double grown = FaceOffset.offset(face, distance, Keep.POLYGONS).area();
          double border = FaceOffset.offset(face, distance, Keep.STRIPS).area();
          assertThat(shrunk).isCloseTo(face.area(), within(1e-2));
          assertThat(grown - border).isCloseTo(face.area(), within(1e-2));
        });
  }

  private static void forEachFace(BiConsumer<Mesh, Random> property) {
    Footprints.forEach(
        POLYGONS,
        (rings, random) -> {
          List<List<Vec3>> tilted = new ArrayList<>();
          for (List<Vec2> ring : rings) {
            tilted.add(ring.stream().map(point -> TILT.apply(Panel.above(point, 0))).toList());
          }
          property.accept(Mesh.polygon(tilted.get(0), tilted.subList(1, tilted.size())), random);
        });
  }

  private static Mesh body(Mesh face, BiConsumer<BodyBuilder, BaseFace> builder) {
    BodyBuilder bodies = new BodyBuilder(part -> Tags.of(part.name()));
    builder.accept(bodies, BaseFace.of(face, face.faces().get(0)));
    return bodies.build();
  }

  private static boolean is(Face face, FaceRole part) {
    return face.surface().tags().names().contains(part.name());
  }

  /** The body is closed, and seen from above it covers the face exactly once. */
  private static void assertSolidOn(Mesh face, Mesh body) {
    assertClosed(body);
    assertThat(body.signedVolume()).isPositive();
    assertThat(planArea(body)).isCloseTo(face.area(), within(1e-2));
  }

  private static void assertClosed(Mesh body) {
    Map<List<Integer>, Integer> balance = new HashMap<>();
    for (Face face : body.faces()) {
      for (List<Corner> ring : face.rings()) {
        for (int i = 0; i < ring.size(); i++) {
          int from = ring.get(i).vertex();
          int to = ring.get((i + 1) % ring.size()).vertex();
          assertThat(from).isNotEqualTo(to);
          balance.merge(
              List.of(Math.min(from, to), Math.max(from, to)),
              Integer.compare(from, to),
              Integer::sum);
        }
      }
    }
    balance.values().removeIf(sum -> sum == 0);
    assertThat(balance).as("edges without a partner").isEmpty();
    assertThat(Topology.of(body).isClosed()).as("two faces at each edge").isTrue();
  }

  private static double planArea(Mesh body) {
    return body.faces().stream()
        .filter(face -> !is(face, FaceRole.BOTTOM))
        .mapToDouble(face -> Math.abs(body.areaVector(face).dot(UP)))
        .sum();
  }

  private static DoubleSummaryStatistics heights(Mesh body) {
    return body.positions().stream().mapToDouble(UP::dot).summaryStatistics();
  }
}
