package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The masses, roofs and limits of the planning rule set, as measured on what it builds. Unless a
 * test names another, the lot is 30 m by 20 m, and {@link #WING} is 22 m by 10 m on it.
 */
class PlanningFormsTest {
  private static final String WING = "LOC=1 depth=10 floors=4 floorHeight=3 upperUse=residential ";
  private static final Generator GENERATOR = Generator.builder().threads(1).build();
  private static Program rules;

  private record Plan(Model model) {
    double sum(String key) {
      return model.reports().containsKey(key)
          ? model.reports().get(key).numbers().orElseThrow().sum()
          : 0;
    }

    String status() {
      return String.join("+", model.reports().get("Lot.Status").texts().keySet());
    }

    /** The leaves with any of these names. */
    List<Mesh> parts(String... symbols) {
      return model.leaves().stream()
          .filter(leaf -> List.of(symbols).contains(leaf.symbol().replaceFirst(".*\\.", "")))
          .map(leaf -> leaf.mesh().transformed(leaf.transform()))
          .toList();
    }

    Bounds bounds(String... symbols) {
      return Mesh.concat(parts(symbols)).bounds();
    }

    /** At level of detail 1, where each floor is a solid. */
    double volume() {
      return parts("Storey").stream().mapToDouble(Mesh::signedVolume).sum();
    }

    /** At level of detail 2, from the lowest corner. */
    double top() {
      return bounds("Basement", "Wall", "Tiles", "Gable", "Deck", "Parapet", "PlantRoom")
          .size()
          .y();
    }
  }

  @BeforeAll
  static void compile() throws IOException {
    rules =
        new CgaCompiler()
            .compile(FolderWorkspace.open(Checkout.file("examples/planning/rules/planning.cga")))
            .program()
            .orElseThrow();
  }

  /** Walls at 60 degrees draw in by the root of 3 for each floor of 3 m. */
  @Test
  void taperingFloorsHaveTheVolumeOfAFrustum() {
    Plan plan = plan(WING + "LOD=1 taperAbove=2 taperAngle=60");

    double inset = 2 * Math.sqrt(3);
    double middle = (22 - inset) * (10 - inset);
    double top = (22 - 2 * inset) * (10 - 2 * inset);
    double volume = 220 * 6 + (220 + 4 * middle + top) / 6 * 6;
    assertThat(plan.volume()).isCloseTo(volume, within(0.01));
    assertThat(plan.sum("FloorArea.Total")).isCloseTo(volume / 3, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "front, 4, 26, -10, -1",
    "back, 4, 26, -9, 0",
    "left, 5, 26, -10, 0",
    "right, 4, 25, -10, 0"
  })
  void singleWallLeansAlone(String side, double left, double right, double back, double front) {
    double slope = Math.toDegrees(Math.atan(3));
    Plan plan = plan(WING + "roofType=flat %1$sAbove=3 %1$sAngle=%2$s".formatted(side, slope));

    assertThat(plan.bounds("Deck").min().distanceTo(new Vec3(left, 12, back))).isLessThan(0.001);
    assertThat(plan.bounds("Deck").max().distanceTo(new Vec3(right, 12, front))).isLessThan(0.001);
  }

  @Test
  void floorIsAddedWhereTaperingTakesTooMuch() {
    // Four upright floors of the whole building area, 22 m by 16 m, would be just enough.
    String dense = "LOD=1 largeDepth=40 tolerance=0.01 FAR=" + 1400 / 600.0;
    Plan tapered = plan(dense + " taperAbove=2");

    assertThat(plan(dense).sum("Building.Floors")).isEqualTo(4);
    assertThat(tapered.parts("Storey")).hasSize(5);
    assertThat(tapered.volume() / 3.2).isCloseTo(1400, withinPercentage(1));
  }

  @Test
  void noFloorsAreBuiltWhereTheWallsHaveMet() {
    // The long walls meet 5 m above the second floor.
    Plan plan = plan(WING + "LOD=1 floors=9 taperAbove=2 taperAngle=45.1");

    assertThat(plan.parts("Storey")).hasSize(3);
    assertThat(plan.sum("Building.Floors")).isEqualTo(3);
  }

  @Test
  void mansardOfAClosedBlockLeansOnlyWhereThereIsNoNeighbour() {
    String house = WING + "roofType=mansard neighbourSetback=0 ";
    double inset = 3 / Math.tan(Math.toRadians(70));

    assertThat(plan(house + "LOD=1").volume()).isCloseTo(30 * (12 * 10 - 3 * inset), within(0.01));
    assertThat(plan(house).parts("Window")).hasSize(2 * 11);
    assertThat(plan(house).parts("Opening"))
        .isNotEmpty()
        .allMatch(opening -> opening.bounds().size().x() > 0.5, "faces the street or the yard");
  }

  @ParameterizedTest
  @CsvSource({
    "roofType=gable roofAngle=45, 5, 22, 10",
    "roofType=gable roofAngle=45 ridge=across, 11, 22, 10",
    "roofType=gable ridge=across, 4.8, 22, 10",
    "roofType=shed roofAngle=45 ridge=along, 10, 22, 10",
    "roofType=shed roofAngle=45 ridge=across, 22, 22, 10",
    // The overhang is measured on the slope.
    "roofType=hip roofAngle=60 overhang=2, 8.660, 24, 12",
    "roofType=hip roofAngle=60 overhang=2 maxHeight=15, 3, 24, 12"
  })
  void roofHasItsAngleRidgeAndOverhang(String roof, double rise, double length, double depth) {
    Bounds tiles = plan(WING + "overhang=0 dormerShare=0 " + roof).bounds("Tiles");

    assertThat(tiles.max().y()).isCloseTo(12 + rise, within(0.001));
    assertThat(tiles.size().x()).isCloseTo(length, within(0.001));
    assertThat(tiles.size().z()).isCloseTo(depth, within(0.001));
  }

  @Test
  void dormersStandOnTheRoof() {
    String gabled = WING + "roofType=gable roofAngle=45 overhang=0 dormerShare=";

    assertThat(plan(gabled + 0).parts("Frame")).isEmpty();
    assertThat(plan(gabled + 1).parts("Frame"))
        .hasSize(2 * 6)
        .extracting(Mesh::bounds)
        .allSatisfy(
            front ->
                assertThat(front.min().y() - 12)
                    .isCloseTo(5 - Math.abs(front.min().z() + 5), within(0.001)));
  }

  @Test
  void eachUseHasItsOwnFacade() {
    assertThat(
            Stream.of("residential", "office", "retail", "industrial", "civic")
                .map(use -> plan(WING + "upperUse=%1$s groundUse=%1$s".formatted(use)))
                .map(plan -> Math.round(Mesh.concat(plan.parts("Opening")).area())))
        .doesNotHaveDuplicates()
        .doesNotContain(0L);
  }

  @Test
  void limitsTogetherLeaveALotUnderItsTarget() {
    Plan plan = plan("LOD=1 FAR=3 maxHeight=10 maxCoverage=0.25");

    assertThat(plan.status()).isEqualTo("under target");
    assertThat(plan.volume()).isBetween(0.99 * 150 * 9.6, 150 * 9.6);
    assertThat(plan(WING + "LOD=1 maxHeight=10 maxCoverage=0.25").volume())
        .isBetween(0.99 * 150 * 9, 150 * 9.0);
    assertThat(plan("maxHeight=3").status()).isEqualTo("no room");
  }

  @Test
  void seedVariesTheMassOnlyAsFarAsThePlanIsUncertain() {
    assertThat(formsBySeed("uncertainty=0")).hasSize(1);
    assertThat(formsBySeed("uncertainty=1")).hasSizeGreaterThan(4);
  }

  private static List<Bounds> formsBySeed(String uncertainty) {
    return IntStream.range(0, 8)
        .mapToObj(seed -> InitialShape.rectangle(50, 40).seed(seed))
        .map(lot -> plan(lot, "LOD=1 " + uncertainty))
        .map(
            plan -> {
              assertThat(plan.volume() / 3.2).isCloseTo(2400, withinPercentage(5));
              return plan.bounds("Storey");
            })
        .distinct()
        .toList();
  }

  @Test
  void parkHasAWalkAndSuppliesWhatResidentsDemand() {
    Plan park = plan(InitialShape.rectangle(50, 40), "park=true LOD=0");

    assertThat(park.status()).isEqualTo("park");
    assertThat(Mesh.concat(park.parts("Gravel")).area()).isCloseTo(40 * 30 - 36 * 26, within(0.01));
    assertThat(park.sum("Ground.Green") + park.sum("Ground.Paved")).isCloseTo(2000, within(0.01));
    assertThat(park.sum("Park.Supplied")).isCloseTo(2000, within(0.01));
    assertThat(park.sum("FloorArea.Target") + park.sum("Parking.Supplied")).isZero();
    assertThat(plan(WING + "groundUse=residential").sum("Park.Demanded"))
        .isCloseTo(880 / 50.0 * 10, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "building=church height=30 roof__shape=gabled, 30, Use.Civic, 4725",
    "building=apartments height=20 building__levels=5 maxHeight=9 FAR=0, 20, Use.Residential, 3000",
    "building=office height=20 building__levels=5 roof__shape=hipped, 20, Use.Office, 3000",
    "building=kiosk, 5.4, Use.Retail, 600",
    "building=yes building__levels=2 maxHeight=5 roofType=gable, 11.2, Use.Unknown, 1200"
  })
  void existingBuildingKeepsItsHeightAndUse(String tags, double top, String use, double area) {
    Plan plan = plan(tags);

    assertThat(plan.status()).isEqualTo("given");
    assertThat(plan.top()).isCloseTo(top, within(0.001));
    assertThat(plan.sum(use)).isCloseTo(area, within(0.01));
    assertThat(plan.sum("FloorArea.Total")).isCloseTo(area, within(0.01));
  }

  @Test
  void levelsThatAreNoNumberAreNotGuessed() {
    assertThat(plan("building=yes building__levels=3;5").status()).isEqualTo("unknown height");
    assertThat(plan("building=yes building__levels=3;5 floors=5").status()).isEqualTo("given");
  }

  @Test
  void inEveryStyleRandomLotsReportWhatIsBuiltAndKeepTheirLimits() {
    Random random = new Random(11);
    List<String> styles =
        List.of("Default", "Stone_Town", "Garden_Town", "Slabs", "Downtown", "Works");
    int onTarget = 0;
    for (int index = 0; index < 36; index++) {
      InitialShape.Builder lot = skewLot(random).style(styles.get(index % 6)).seed(index);
      double height = random.nextDouble(9, 45);
      double coverage = random.nextDouble(0.2, 1);
      String limits =
          "floorHeight=3 greenPerTree=1e6 uncertainty=0.5 maxHeight=%s maxCoverage=%s LOD="
              .formatted(height, coverage);
      Plan plan = plan(lot, limits + 1);
      String name = "lot " + index;

      double built = plan.volume() / 3;
      assertThat(built).as(name).isCloseTo(plan.sum("FloorArea.Total"), withinPercentage(0.01));
      assertThat(plan.parts("Storey")).as(name).hasSize((int) plan.sum("Building.Floors"));
      assertThat(coveredBy(plan.parts("Storey").get(0)))
          .as(name)
          .isCloseTo(plan.sum("Ground.Built"), withinPercentage(0.01))
          .isLessThanOrEqualTo(coverage * plan.sum("Lot.Area"));
      assertThat(plan(lot, limits + 2).top()).as(name).isLessThan(height + 0.001);
      if (plan.status().equals("on target")) {
        assertThat(built).as(name).isCloseTo(plan.sum("FloorArea.Target"), withinPercentage(5));
        onTarget++;
      }
    }
    assertThat(onTarget).isGreaterThan(24);
  }

  private static double coveredBy(Mesh solid) {
    return solid.faces().stream().mapToDouble(it -> Math.max(0, -solid.areaVector(it).y())).sum();
  }

  /** It slopes, and half of them lie on a corner. */
  private static InitialShape.Builder skewLot(Random random) {
    double width = random.nextDouble(30, 60);
    double depth = random.nextDouble(30, 60);
    double slope = random.nextDouble(0.04);
    List<Vec3> corners =
        Stream.of(
                Vec3.ZERO,
                new Vec3(width, 0, 0),
                new Vec3(width + random.nextDouble(-5, 5), 0, random.nextDouble(-5, 5) - depth),
                new Vec3(random.nextDouble(-5, 5), 0, -depth))
            .map(corner -> new Vec3(corner.x(), slope * corner.x(), corner.z()))
            .toList();
    return InitialShape.builder("lot", Mesh.polygon(corners))
        .attribute("streetWidth", FloatArray.of(12, 8 * random.nextInt(2), 0, 0));
  }

  private static Plan plan(String settings) {
    return plan(InitialShape.rectangle(30, 20), settings);
  }

  private static Plan plan(InitialShape.Builder lot, String settings) {
    for (String setting : settings.split(" ")) {
      lot.attribute(setting.split("=")[0], Value.of(setting.split("=")[1]));
    }
    Model model = GENERATOR.generate(rules, lot.build());
    assertThat(model.diagnostics()).isEmpty();
    return new Plan(model);
  }
}
