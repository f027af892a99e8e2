package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The planning rule set. Unless a test names another, the lot is 30 m wide and 20 m deep. */
class PlanningTest {
  private static final Path RULES = Checkout.file("examples/planning/rules/planning.cga");
  private static final List<String> SITINGS =
      List.of("both fronts", "front", "back", "left", "right");

  private Cga cga;

  /** A shape of the summary. */
  private record Plan(JsonObject shape) {
    JsonObject reports() {
      return shape.getAsJsonObject("reports");
    }

    double sum(String... keys) {
      return Arrays.stream(keys)
          .filter(reports()::has)
          .mapToDouble(key -> reports().getAsJsonObject(key).get("sum").getAsDouble())
          .sum();
    }

    String status() {
      JsonObject values = reports().getAsJsonObject("Lot.Status").getAsJsonObject("values");
      return String.join("+", values.keySet());
    }

    void has(String key, double expected) {
      assertThat(sum(key)).as(key).isCloseTo(expected, within(0.01));
    }
  }

  @BeforeEach
  void start(@TempDir Path folder) {
    cga = new Cga(folder);
  }

  /** The building area reaches from 4 to 26 along the street, and from 0 to 16 back from it. */
  @ParameterizedTest
  @CsvSource({
    "front, 4, 0, 26, 10",
    "back, 4, 6, 26, 16",
    "left, 4, 0, 14, 16",
    "right, 16, 0, 26, 16"
  })
  void wingRunsAlongItsBorder(String siting, double left, double front, double right, double back)
      throws IOException {
    plan(footprintFlags(), "LOC=1", "LOD=1", "floors=3", "depth=10", "siting=" + siting)
        .has("FloorArea.Total", 3 * (right - left) * (back - front));
    JsonObject feature = footprints().get(0).getAsJsonObject();
    for (JsonElement corner : outlineOf(feature)) {
      assertThat(Math.rint(corner.getAsJsonArray().get(0).getAsDouble())).isIn(left, right);
      assertThat(Math.abs(Math.rint(corner.getAsJsonArray().get(1).getAsDouble())))
          .isIn(front, back);
    }
  }

  @Test
  void bothFrontsMakeAnLAndFrontTakesTheWiderStreet() throws IOException {
    List<String> corner = List.of("--attr", "streetWidth=[12,8,0,0]");
    plan(corner, "LOC=1", "depth=10", "siting=both fronts").has("Ground.Built", 26 * 10 + 10 * 6);
    plan(corner, "LOC=1", "depth=10", "siting=front").has("Ground.Built", 26 * 10);
  }

  @Test
  void lotBetweenTwoStreetsGetsTwoWingsOnlyWithRoomBetweenThem() throws IOException {
    List<String> through = List.of("--attr", "streetWidth=[12,0,8,0]");
    plan(through, "LOC=1", "depth=5").has("Ground.Built", 2 * 22 * 5);
    plan(through, "LOC=1", "depth=9").has("Ground.Built", 22 * 9);
  }

  @Test
  void shortFrontageGivesADeepBuildingAndNoNeedle() throws IOException {
    // Wings of the usual depth, 12.4 m, would need eight floors.
    Plan plan = plan(List.of("--attr", "streetWidth=[0,12,0,0]"), "neighbourSetback=6");
    assertThat(plan.sum("FloorArea.Total")).isCloseTo(720, withinPercentage(5));
    assertThat(plan.sum("Building.Floors")).isLessThanOrEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"14, too narrow", "17.9, too narrow", "18.1, on target"})
  void lotSaysIfItsSetbacksLeaveLessThanTheLeastDepth(String width, String status)
      throws IOException {
    String lot = feature("'streetWidth':[10,0,0,0]", width, "42");
    assertThat(plan(List.of("--shapes", lot), "FAR=3", "LOD=1").status()).isEqualTo(status);
  }

  @Test
  void parkIsOpenSpace() throws IOException {
    Plan plan = plan(List.of(), "FAR=0");
    assertThat(plan.status()).isEqualTo("open space");
    plan.has("Ground.Green", 600);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {"30|30", "'30'|30", "'12.5 m'|12.5", "'12,5'|12.5", "null|12.8"})
  void givenBuildingHasItsHeightAndNeitherTargetNorUses(String height, double metres)
      throws IOException {
    Plan plan = plan(List.of("--shapes", feature("'height':" + height, "30", "20")), "LOC=2");
    assertThat(plan.status()).isEqualTo("given");
    plan.has("Building.Height", metres);
    plan.has("Use.Unknown", 600 * metres / 3.2);
    assertThat(plan.reports().keySet()).doesNotContain("FloorArea.Target", "Residents", "Jobs");
  }

  @Test
  void heightThatIsNoNumberOfMetresIsNotMeasured() throws IOException {
    Plan plan = plan(List.of("--shapes", feature("'height':'40 ft'", "30", "20")), "LOC=2");
    assertThat(plan.status()).isEqualTo("unknown height");
    plan.has("FloorArea.Total", 0);
  }

  @Test
  void roofOfAMapIsNamedIfItIsNotListedAndBuiltIfItIsKnown() throws IOException {
    String church = feature("'height':30,'roof:shape':'gabled'", "30", "20");

    Cga.Result result =
        cga.summarize(RULES, "--shapes", church, "--attr", "LOC=2", "--map", "roofType=roof:shape");

    assertThat(result.err()).contains("'roof:shape' is none of the values of the @Enum", "gabled");
    // The roof takes 4.8 m of the height, which a flat one would leave to the floors.
    assertThat(cga.summary().getAsJsonArray("bounds").get(4).getAsDouble())
        .isCloseTo(30, within(0.01));
    new Plan(cga.summary()).has("FloorArea.Total", 600 * (30 - 4.8) / 3.2);
  }

  /** A map of one rectangle. */
  private String feature(String properties, String width, String depth) throws IOException {
    return cga.write(
        "lot.geojson",
        ("{'crs':null,'features':[{'properties':{%s},'geometry':{'type':'Polygon',"
                + "'coordinates':[[[0,0],[%2$s,0],[%2$s,%3$s],[0,%3$s],[0,0]]]}}]}")
            .formatted(properties, width, depth)
            .replace('\'', '"'));
  }

  @Test
  void depthIsInterpolatedFromTheTarget() throws IOException {
    // 820 m2 is three tenths of the way from 100 to 2500, which gives 13.1 m. Three floors of
    // 21 m by 13.1 m are within the tolerance, so nothing is trimmed.
    Plan plan = plan(List.of(), "FAR=" + 820.0 / 600, "neighbourSetback=4.5");
    plan.has("Ground.Built", 21 * 13.1);
    plan.has("Building.Floors", 3);
  }

  @Test
  void wingAtItsLeastDepthIsShortened() throws IOException {
    // 90 m2 gives one floor of 8 m by 11.25 m, in the middle of the front.
    plan(footprintFlags(), "FAR=0.15", "LOD=1").has("FloorArea.Total", 90);
    for (JsonElement corner : outlineOf(footprints().get(0).getAsJsonObject())) {
      double fromMiddle = Math.abs(corner.getAsJsonArray().get(0).getAsDouble() - 15);
      assertThat(fromMiddle).isCloseTo(11.25 / 2, within(0.01));
    }
  }

  @Test
  void basementCountsAsFarAsItIsAboveGround() throws IOException {
    // Setbacks are measured on the ground, so without them the footprint is the whole lot. It
    // rises by 5 m, and half of the box around that is above ground.
    Plan plan =
        plan(
            List.of("--lot", "slope"),
            "LOC=1",
            "floors=2",
            "depth=200",
            "neighbourSetback=0",
            "floorHeight=3");
    plan.has("Lot.Area", 600);
    plan.has("FloorArea.Total", 2 * 600 + 600 * 2.5 / 3);
    plan.has("Building.Floors", 2);
  }

  @Test
  void balanceSheetFollowsTheNorms() throws IOException {
    Plan plan =
        plan(
            List.of(),
            "LOC=1",
            "floors=4",
            "depth=10",
            "groundUse=retail",
            "upperUse=residential",
            "pavedShare=1");
    plan.has("Use.Retail", 220);
    plan.has("Use.Residential", 660);
    plan.has("Residents", 660 / 50.0);
    plan.has("Retail.Demanded", 660 / 50.0 * 2.7);
    plan.has("Retail.Supplied", 220);
    plan.has("Jobs", 220 / 60.0);
    plan.has("Parking.Demanded", 660 / 120.0 + 220 / 50.0);
    plan.has("Ground.Paved", 22 * 6);
    plan.has("Parking.Supplied", 5);
    plan.has("Trees", 2);
  }

  @ParameterizedTest
  @CsvSource({
    "FAR=0.13, too small, 0",
    "siting=rear, unknown siting, 0",
    "neighbourSetback=14, no room, 0",
    "maxFloors=1, under target, 352"
  })
  void lotThatMissesItsTargetSaysWhy(String setting, String status, double floorArea)
      throws IOException {
    Plan plan = plan(List.of(), setting);
    assertThat(plan.status()).isEqualTo(status);
    plan.has("FloorArea.Total", floorArea);
    plan.has("Lot.Area", 600);
    assertThat(plan.sum("FloorArea.Target")).isPositive();
  }

  @Test
  void givenMassIsMeasuredAndAnOpenOneIsRefused() throws IOException {
    String pyramid =
        "v 0 0 0\nv 20 0 0\nv 20 0 -15\nv 0 0 -15\nv 10 30 -7\nf 1 2 5\nf 2 3 5\nf 3 4 5\nf 4 1 5\n";
    List<String> closed = List.of("--shapes", cga.write("closed.obj", pyramid + "f 4 3 2 1\n"));
    Plan plan = plan(closed, "LOC=2", "floorHeight=3");
    plan.has("Lot.Area", 300);
    plan.has("FloorArea.Total", 300 * 30 / 3.0 / 3);
    List<String> open = List.of("--shapes", cga.write("open.obj", pyramid));
    assertThat(plan(open, "LOC=2").status()).isEqualTo("mass not closed");
    plan(List.of(), "LOC=2", "floors=5").has("FloorArea.Total", 5 * 600);
  }

  @Test
  void levelOfDetailChangesNoReport() throws IOException {
    JsonObject detailed = plan(List.of("--lot", "street"), "LOD=2").reports();
    assertThat(plan(List.of("--lot", "street"), "LOD=1").reports()).isEqualTo(detailed);
    assertThat(plan(List.of("--lot", "street"), "LOD=0").reports()).isEqualTo(detailed);
  }

  @Test
  void randomLotsMeetTheirTargetsAndAddUp() throws IOException {
    List<String> flags = new ArrayList<>(footprintFlags());
    flags.addAll(List.of("--shapes", cga.write("lots.geojson", randomLots(45))));
    plan(flags, "LOD=1");
    JsonArray shapes = cga.summary().getAsJsonArray("shapes");
    JsonArray footprints = footprints();
    assertThat(shapes).hasSize(45);
    for (int index = 0; index < shapes.size(); index++) {
      Plan plan = new Plan(shapes.get(index).getAsJsonObject());
      JsonObject feature = footprints.get(index).getAsJsonObject();
      JsonObject properties = feature.getAsJsonObject("properties");
      double total = plan.sum("FloorArea.Total");
      double target = properties.get("FAR").getAsDouble() * plan.sum("Lot.Area");
      assertThat(plan.status()).as(properties.toString()).isEqualTo("on target");
      assertThat(total).isCloseTo(target, withinPercentage(5));
      assertThat(properties.get("FloorArea.Total").getAsDouble()).isCloseTo(total, within(0.01));
      assertThat(areaOf(outlineOf(feature)) * plan.sum("Building.Floors"))
          .isCloseTo(total, withinPercentage(0.1));
      assertThat(plan.sum("Use.Residential", "Use.Office", "Use.Retail"))
          .isCloseTo(total, within(0.01));
      assertThat(plan.sum("Ground.Built", "Ground.Paved", "Ground.Green"))
          .isCloseTo(plan.sum("Lot.Area"), withinPercentage(0.1));
    }
  }

  @Test
  void lotsTogetherMeetATotalThoughSomeAreLimitedParksOrBuiltAlready() throws IOException {
    String lots =
        randomLots(15)
            .replace("\"siting\": \"back\"", "\"maxFloors\": 2")
            .replace("\"siting\": \"left\"", "\"park\": true")
            .replace("\"siting\": \"right\"", "\"building\": \"school\"");
    List<String> flags = new ArrayList<>(footprintFlags());
    flags.addAll(List.of("--shapes", cga.write("lots.geojson", lots)));

    plan(flags, "LOD=1", "totalFloorArea=70000");

    double built = 0;
    for (JsonElement lot : footprints()) {
      JsonElement floors =
          lot.getAsJsonObject().getAsJsonObject("properties").get("Building.Floors");
      if (floors != null && !floors.isJsonNull()) {
        built += areaOf(outlineOf(lot.getAsJsonObject())) * floors.getAsDouble();
      }
    }
    assertThat(built).isCloseTo(70000, withinPercentage(1));
  }

  /** Skew lots, every other one on a corner, with each siting at each ratio. */
  private static String randomLots(int count) {
    Random random = new Random(5);
    List<String> features = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      double x = 100.0 * index;
      double width = random.nextDouble(24, 60);
      double depth = random.nextDouble(24, 60);
      features.add(
          String.format(
              Locale.ROOT,
              "{\"properties\": {\"FAR\": %s, \"siting\": \"%s\", \"streetWidth\": [12, %d, 0, 0]},"
                  + " \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[[%f, 0], [%f, 0], [%f, %f], [%f, %f]]]}}",
              List.of(0.5, 1.2, 3.0).get(index % 3),
              SITINGS.get(index % 5),
              index % 2 * 8,
              x,
              x + width,
              x + width + random.nextDouble(-5, 5),
              depth + random.nextDouble(-5, 5),
              x + random.nextDouble(-5, 5),
              depth));
    }
    return "{\"type\": \"FeatureCollection\", \"features\": [" + String.join(",", features) + "]}";
  }

  /** Derives the rules, and returns the first shape. */
  private Plan plan(List<String> flags, String... attributes) throws IOException {
    List<String> all = new ArrayList<>(flags);
    for (String attribute : attributes) {
      all.addAll(List.of("--attr", attribute));
    }
    Cga.Result result = cga.summarize(RULES, all.toArray(String[]::new));
    assertThat(result.err()).doesNotContain(".cga:");
    assertThat(result.status()).as(result.err()).isZero();
    return new Plan(cga.summary().getAsJsonArray("shapes").get(0).getAsJsonObject());
  }

  private List<String> footprintFlags() {
    return List.of("-o", cga.path("footprints.geojson"), "--option", "geometry=footprint");
  }

  private JsonArray footprints() throws IOException {
    return cga.readJson("footprints.geojson").getAsJsonObject().getAsJsonArray("features");
  }

  private static JsonArray outlineOf(JsonObject feature) {
    JsonObject geometry = feature.getAsJsonObject("geometry");
    assertThat(geometry.get("type").getAsString()).isEqualTo("Polygon");
    return geometry.getAsJsonArray("coordinates").get(0).getAsJsonArray();
  }

  private static double areaOf(JsonArray closedRing) {
    double twice = 0;
    for (int index = 1; index < closedRing.size(); index++) {
      JsonArray from = closedRing.get(index - 1).getAsJsonArray();
      JsonArray to = closedRing.get(index).getAsJsonArray();
      twice += from.get(0).getAsDouble() * to.get(1).getAsDouble();
      twice -= to.get(0).getAsDouble() * from.get(1).getAsDouble();
    }
    return Math.abs(twice) / 2;
  }
}
