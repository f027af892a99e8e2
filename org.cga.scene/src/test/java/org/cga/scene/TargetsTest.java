package org.cga.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cga.scene.TestScenes.square;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.LiveScene;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.live.SceneResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The lots have 100 square metres each, and the third can take no more than 150. */
class TargetsTest {
  private static final String RULES =
      """
      attr ratio = 1
      attr most = 1000
      attr detail = 2
      @Target(report="Area", scales="%s", detail="detail")
      attr total = %s
      Lot --> report("Area", min(ratio * geometry.area, most)) report("Detail", detail)""";

  private final LiveScene live = TestScenes.live(1_000_000);
  private TestScenes files;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    files = new TestScenes(folder);
    files.rules("lot.cga", RULES.formatted("ratio", 0));
    files.map(
        "lots.geojson",
        square(0, "'id': 'A'"),
        square(20, "'id': 'B', 'ratio': 2"),
        square(40, "'id': 'C', 'most': 150"));
  }

  @Test
  void othersTakeWhatOneCannotInProportionToTheirOwnValues() throws IOException {
    SceneResult result = update(lots("'attributes': {'total': 1050}"));

    assertAreas(result, 300, 600, 150);
    assertThat(result.problems()).isEmpty();
    assertThat(result.models()).allMatch(model -> sum(model, "Detail") == 2);
    assertThat(result.originOf(new ShapeKey("Lots", "A"), "ratio").label())
        .isEqualTo("scaled to meet total");
  }

  @Test
  void lotThatIsSetByHandStaysAndTheOthersMakeUpForIt() throws IOException {
    String byHand =
        "'attributes': {'total': 1050}, 'overrides': {'B': {'attributes': {'ratio': %d}}}";

    assertAreas(update(lots(byHand.formatted(1))), 800, 100, 150);
    assertAreas(update(lots(byHand.formatted(7))), 200, 700, 150);
  }

  @Test
  void lotsWithTheSameOverrideShareItAndLeaveTheLayersTarget() throws IOException {
    assertAreas(
        update(
            lots(
                "'attributes': {'total': 50}, 'overrides': {'A': {'attributes': {'total': 900}},"
                    + " 'B': {'attributes': {'total': 900}}}")),
        300,
        600,
        50);
  }

  @Test
  void eachZoneMeetsItsOwnEvenIfTheyAreEqual() throws IOException {
    files.map(
        "zones.geojson",
        square(0, "'total': 120").replace("10.0", "35"),
        square(40, "'total': 120"));

    assertAreas(
        update(lots("'enabled': true}, {'name': 'Zones', 'zones': 'zones.geojson'")), 40, 80, 120);
  }

  @Test
  void existingShapeCountsTowardsItsZonesTargetButTakesNothingElseFromIt() throws IOException {
    files.rules("lot.cga", "@Existing attr house = false\n" + RULES.formatted("ratio", 0));
    files.map("lots.geojson", square(0, "'id': 'A', 'house': true"), square(20, "'id': 'B'"));
    files.map("zones.geojson", square(0, "'total': 400, 'most': 50").replace("10.0", "35"));
    String zones = "}, {'name': 'Zones', 'zones': 'zones.geojson'";

    assertAreas(update(lots("'enabled': true" + zones)), 350, 50);
    assertAreas(update(lots("'map': {'most': 'most'}" + zones)), 50, 50);
    assertAreas(update(lots("'attributes': {'house': false}" + zones)), 50, 50);
  }

  @Test
  void ruleFileMayHaveTheValueAndASinglePassGivesTheSame() throws IOException {
    files.rules("lot.cga", RULES.formatted("ratio", 200));
    SceneDocument scene = lots("'enabled': true");
    List<Model> streamed = new ArrayList<>();
    try (SceneRun run = pipeline(scene).start(List.of(), warning -> {})) {
      run.derive(streamed::add, () -> {});
    }

    assertAreas(update(scene), 50, 100, 50);
    assertThat(streamed.stream().map(Model::reports))
        .containsExactlyElementsOf(update(scene).models().stream().map(Model::reports).toList());
  }

  @Test
  void editThatHardlyMovesTheSumDerivesNoOtherLot() throws IOException {
    String edited =
        "'attributes': {'total': 1050}, 'overrides': {'C': {'attributes': {'most': %s}}}";
    List<Model> before = update(lots(edited.formatted(150))).models();
    List<Model> after = update(lots(edited.formatted(150.5))).models();

    assertThat(after.get(0)).isSameAs(before.get(0));
    assertThat(after.get(1)).isSameAs(before.get(1));
    assertThat(sum(after.get(2), "Area")).isEqualTo(150.5);
  }

  @Test
  void targetThatCannotBeMetSaysHowNearItComes() throws IOException {
    SceneResult result = update(lots("'attributes': {'total': 5000}"));

    assertAreas(result, 1000, 1000, 150);
    assertThat(result.problems().stream().map(SceneProblem::text))
        .containsExactly(
            "layer 'Lots': the target of 5,000 that 'total' sets for all shapes is not met:"
                + " the nearest sum of 'Area' is 2,150");
  }

  @Test
  void misspeltAttributeToScaleIsAnError() throws IOException {
    files.rules("lot.cga", RULES.formatted("ration", 200));

    assertThat(update(lots("'enabled': true")).problems())
        .singleElement()
        .matches(it -> it.isError() && it.message().contains("has a float attribute 'ration'"));
  }

  @Test
  void runThatSeesOnlyAPartOfTheShapesFailsThem() throws IOException {
    List<SceneShape> part =
        pipeline(lots("'attributes': {'total': 500}"))
            .admitAll(List.of(InitialShape.rectangle(10, 10).build()));

    assertThat(part.get(0).assignment().shape().failure().orElseThrow().message())
        .contains("in separate parts");
  }

  /** Sums with a fixed part, in which each lot starts at some least size and ends at a largest. */
  @Test
  void searchMeetsEveryGoalThatSomeFactorMeets() {
    Random random = new Random(3);
    for (int round = 0; round < 300; round++) {
      double fixed = random.nextBoolean() ? 0 : random.nextDouble(50_000);
      double[] lots = random.doubles(random.nextInt(1, 30), 20, 2000).toArray();
      DoubleUnaryOperator total =
          factor ->
              fixed
                  + Arrays.stream(lots)
                      .map(lot -> lot * factor < 80 ? 0 : Math.min(lot * factor, 9000))
                      .sum();
      double goal = Math.max(total.applyAsDouble(Math.pow(1.01, random.nextInt(-250, 250))), 80.5);

      assertThat(total.applyAsDouble(FactorSearch.nearest(goal, total).factor()))
          .as("round %d", round)
          .isCloseTo(goal, withinPercentage(1));
    }
  }

  private SceneDocument lots(String members) throws IOException {
    return files.scene(
        "'layers': [{'name': 'Lots', 'shapes': 'lots.geojson', 'id': 'id', 'rules': 'lot.cga', %s}]"
            .formatted(members));
  }

  private SceneResult update(SceneDocument scene) {
    return live.update(scene, Optional.empty(), SceneMonitor.NONE);
  }

  private static Pipeline pipeline(SceneDocument scene) {
    return Pipeline.of(
        scene, Optional.empty(), TestScenes.COMPILER, Generator.builder(), any -> {});
  }

  private static void assertAreas(SceneResult result, double... expected) {
    assertThat(result.models()).hasSize(expected.length);
    double total = Arrays.stream(expected).sum();
    for (int index = 0; index < expected.length; index++) {
      assertThat(sum(result.models().get(index), "Area"))
          .isCloseTo(expected[index], within(total / 100));
    }
    assertThat(result.models().stream().mapToDouble(model -> sum(model, "Area")).sum())
        .isCloseTo(total, withinPercentage(1));
  }

  private static double sum(Model model, String key) {
    return model.reports().get(key).numbers().orElseThrow().sum();
  }
}
