package org.cga.scene.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cga.scene.TestScenes.square;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.value.Value;
import org.cga.scene.SceneProblem;
import org.cga.scene.SceneShape;
import org.cga.scene.TestScenes;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.ShapeKey;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiveSceneTest {
  private static final Optional<String> BASE = Optional.empty();
  private static final String HOUSE =
      "attr floors = 2\nLot --> extrude(3 * floors) label(\"house\") print(floors)";
  private static final String LOTS =
      "{'name': 'Lots', 'shapes': 'lots.geojson', 'id': 'parcel', 'rules': 'house.cga'%s}";

  private final LiveScene live = TestScenes.live(1_000_000);
  @TempDir Path folder;
  private TestScenes files;

  @BeforeEach
  void start() throws IOException {
    files = new TestScenes(folder);
    files.rules("house.cga", HOUSE);
    files.map(
        "lots.geojson",
        square(0, "'parcel': 'P1'"),
        square(20, "'parcel': 'P2', 'floors': 7, 'levels': 9"),
        square(40, "'parcel': 'P3'"));
  }

  @Test
  void theStrongestLevelGivesTheValueAndIsNamedAsItsOrigin() throws IOException {
    SceneDocument scene =
        files.scene(
            "'layers': ["
                + LOTS.formatted(", 'overrides': {'P3': {'attributes': {'floors': 15}}}")
                + """
                ], 'scenarios': {
                 'Dense': {'Lots': {'attributes': {'floors': 5}, 'overrides': {'P2': {'map': {'floors': 'levels'}}}}},
                 'Low': {'Lots': {'overrides': {'P3': {'attributes': {'floors': 1}}}}}}""");

    assertThat(floorsIn(scene, BASE))
        .containsExactly("2 rule file", "7 property floors", "15 shape");
    assertThat(floorsIn(scene, Optional.of("Dense")))
        .containsExactly("5 layer in Dense", "9 property levels", "15 shape");
    assertThat(floorsIn(scene, Optional.of("Low")).get(2)).isEqualTo("1 shape in Low");
  }

  @Test
  void aShapesOwnRuleFileIgnoresWhatWasChosenForTheLayers() throws IOException {
    files.rules("tower.cga", "attr height = 1\n@StartRule\nTower --> print(\"tower \" + height)");
    SceneResult result =
        update(
            lots(
                ", 'start': 'Lot', 'attributes': {'floors': 3},"
                    + " 'overrides': {'P1': {'rules': 'tower.cga', 'attributes': {'height': 60}}}"));
    assertThat(printed(result)).containsExactly("tower 60", "3", "3");
    assertThat(result.problems()).isEmpty();
  }

  @Test
  void lotsAndStreetsTakeDifferentRuleFiles() throws IOException {
    files.rules("lot.cga", "Lot --> print(\"lot\")\nLotInner --> Lot\nLotCorner --> Lot");
    files.rules("street.cga", "Street --> print(\"street\")");
    SceneResult result =
        update(
            files.scene(
                """
                'layers': [{'name': 'D', 'district': {'grow': 'grid', 'extent': 200}, 'rules': 'lot.cga',
                  'streetRules': {'rules': 'street.cga'}}]"""));
    assertThat(printed(result)).containsOnly("lot", "street");
    assertThat(result.shapes())
        .filteredOn(it -> it.shape().standing() == SceneShape.Standing.SKIPPED)
        .extracting(it -> it.shape().source().startRule().orElseThrow())
        .contains("Sidewalk")
        .doesNotContain("Lot", "Street");
  }

  @Test
  void aNewValueDerivesOneShapeAndTheNeighboursWhoseAnswersChange() throws IOException {
    files.rules(
        "house.cga",
        """
        attr floors = 2
        Lot --> extrude(3 * floors) label("house") comp(f) { top : Top }
        Top --> s(12, 12, 1) center(xy) t(0, 0, 1) primitiveCube print(overlaps(inter)) NIL""");
    // P1, P2 and P3 stand wall to wall. P4 stands alone.
    files.map(
        "lots.geojson",
        square(0, "'parcel': 'P1', 'floors': 9"),
        square(10, "'parcel': 'P2'"),
        square(20, "'parcel': 'P3'"),
        square(90, "'parcel': 'P4'"));
    SceneDocument scene = lots("");
    SceneResult before = update(scene);
    SceneResult after = update(withFloors(scene, "P2", 4));

    assertThat(printed(before)).containsExactly("false", "true", "false", "false");
    assertThat(printed(after)).containsExactly("false", "true", "true", "false");
    assertThat(renewed(before, after)).containsExactly("P2", "P3");
  }

  @Test
  void shapesOfOtherLayersAreSeenAsFarAsTheSceneSays() throws IOException {
    files.rules("tree.cga", "Lot --> print(minimumDistance(inter, \"house\"))");
    files.map("trees.geojson", square(57, ""), square(80, ""));
    String layers =
        "'layers': ["
            + LOTS.formatted("")
            + ", {'name': 'T', 'shapes': 'trees.geojson', 'rules': 'tree.cga'}]";
    SceneDocument scene = files.scene(layers);
    SceneResult far = update(scene);
    assertThat(printed(far)).endsWith("7", "30");
    assertThat(renewed(far, update(withFloors(scene, "P3", 4)))).containsExactly("P3");

    Model traced = live.detail(far, far.shapes().get(3).key(), true, () -> false);
    assertThat(traced.printed().get(0).text()).isEqualTo("7");
    assertThat(traced.trace()).isPresent();
    assertThat(printed(update(files.scene("'contextDistance': 20, " + layers))))
        .endsWith("7", "inf");
  }

  @Test
  void scenariosShareTheModelsInWhichTheyAgree() throws IOException {
    SceneDocument scene =
        files.scene(
            "'layers': ["
                + LOTS.formatted("")
                + "], 'scenarios': {'S': {'Lots': {'overrides': {'P1': {'seed': 1}}}}}");
    SceneResult base = update(scene);
    assertThat(renewed(base, live.update(scene, Optional.of("S"), SceneMonitor.NONE)))
        .containsExactly("P1");
    assertThat(update(scene)).isSameAs(base);
  }

  @Test
  void anEditedRuleFileRenewsItsOwnShapesAndABrokenOneKeepsThem() throws IOException {
    Path tower = files.rules("tower.cga", "Lot --> print(1)");
    SceneDocument scene = lots(", 'overrides': {'P1': {'rules': 'tower.cga'}}");
    SceneResult first = update(scene);
    live.filesChanged(List.of(files.rules("tower.cga", "Lot --> print(99)")));
    SceneResult second = update(scene);
    assertThat(renewed(first, second)).containsExactly("P1");
    assertThat(printed(second)).startsWith("99");

    files.rules("tower.cga", "Lot --> print(");
    live.filesChanged(List.of(tower));
    SceneResult broken = update(scene);
    assertThat(renewed(second, broken)).isEmpty();
    assertThat(broken.problems())
        .singleElement()
        .matches(it -> it.isError() && !it.causes().isEmpty());
  }

  @Test
  void aChangedAssetIsReadAgainEvenIfItIsNamedLikeAMap() throws IOException {
    files.rules("house.cga", "Lot --> print(readTextFile(\"lots.txt\"))");
    Path sign = files.rules("lots.txt", "old");
    SceneDocument scene = lots("");
    assertThat(printed(update(scene))).containsOnly("old");
    files.rules("lots.txt", "newer");
    live.filesChanged(List.of(sign));
    assertThat(printed(update(scene))).containsOnly("newer");
  }

  @Test
  void anOverrideWhoseShapeIsGoneIsListedAndHoldsWhenItReturns() throws IOException {
    SceneDocument scene = withFloors(lots(""), "P1", 15);
    SceneResult before = update(scene);
    live.filesChanged(
        List.of(
            files.map("lots.geojson", square(40, "'parcel': 'P3'"), square(0, "'parcel': 'P9'"))));
    SceneResult after = update(scene);
    assertThat(printed(after)).containsExactly("2", "2");
    assertThat(renewed(before, after)).containsExactly("P9");
    assertThat(after.orphans()).singleElement().matches(it -> it.shape().id().equals("P1"));

    live.filesChanged(List.of(files.map("lots.geojson", square(70, "'parcel': 'P1'"))));
    assertThat(printed(update(scene))).containsExactly("15");
  }

  @Test
  void anOverrideStaysWithOneOfTwoShapesThatShareAnId() throws IOException {
    String west = square(0, "'parcel': 'P'");
    String east = square(20, "'parcel': 'P'");
    files.map("lots.geojson", west, east);
    SceneDocument scene = lots("");
    scene = withFloors(scene, update(scene).shapes().get(0).key().id(), 15);

    live.filesChanged(List.of(files.map("lots.geojson", east, west)));
    assertThat(printed(update(scene))).containsExactly("2", "15");
    assertThat(printed(update(withFloors(scene, "P", 4)))).containsExactly("4", "15");
    live.filesChanged(List.of(files.map("lots.geojson", east)));
    assertThat(printed(update(scene))).containsExactly("2");
    live.filesChanged(List.of(files.map("lots.geojson", west)));
    assertThat(printed(update(scene))).containsExactly("15");
  }

  @Test
  void aMissingLayerOrRuleFileIsReportedAndTheRestShows() throws IOException {
    SceneDocument scene =
        files.scene(
            "'layers': [{'name': 'Gone', 'shapes': 'gone.geojson', 'overrides': {'X': {'seed': 1}}}, "
                + LOTS.formatted(", 'overrides': {'P1': {'rules': 'gone.cga'}}")
                + "]");
    SceneResult result = update(scene);
    assertThat(printed(result)).containsExactly("7", "2");
    assertThat(result.shapes().get(0).model().leaves()).hasSize(1);
    assertThat(result.orphans()).isEmpty();
    assertThat(result.problems())
        .allMatch(SceneProblem::isError)
        .extracting(it -> it.layer() + it.message().replace(folder.toString(), ""))
        .containsExactlyInAnyOrder(
            "Gone/gone.geojson: there is no such file",
            "Lots/gone.cga: there is no such rule file");

    live.filesChanged(
        List.of(
            files.map("gone.geojson", square(90, "'id': 'X'")), files.rules("gone.cga", HOUSE)));
    assertThat(update(scene).problems()).isEmpty();
  }

  @Test
  void aCancelledUpdateKeepsItsModelsAndProgressCountsAll() throws IOException {
    files.map(
        "lots.geojson",
        IntStream.range(0, 200).mapToObj(at -> square(20 * at, "'parcel': " + at)).toList());
    SceneDocument scene = lots("");
    AtomicInteger reached = new AtomicInteger();
    SceneMonitor stopping =
        new SceneMonitor() {
          @Override
          public void progress(int done, int total) {
            assertThat(total).isEqualTo(200);
            reached.set(done);
          }

          @Override
          public boolean isCancelled() {
            return reached.get() >= 50;
          }
        };
    assertThatThrownBy(() -> live.update(scene, BASE, stopping))
        .isInstanceOf(CancellationException.class);
    assertThat(reached.get()).isEqualTo(50);
    assertThat(printed(update(scene))).hasSize(200);
  }

  @Test
  void pastTheBudgetOfLeavesShapesAreSimplifiedButTheirReportsAreWhole() throws IOException {
    files.rules("house.cga", "Lot --> split(x) { 1 : report(\"Area\", geometry.area) X. }*");
    LiveScene small = TestScenes.live(15);
    SceneResult result = small.update(lots(""), BASE, SceneMonitor.NONE);

    assertThat(result.shapes())
        .extracting(DerivedShape::isSimplified)
        .containsExactly(false, false, true);
    assertThat(result.models()).extracting(it -> it.leaves().size()).containsExactly(10, 10, 1);
    assertThat(result.models()).allMatch(it -> it.reports().get("Area").count() == 10);
    assertThat(small.detail(result, result.shapes().get(2).key(), false, () -> false).leaves())
        .hasSize(10);
  }

  @Test
  void aSimplifiedShapeIsABlockAsHighAsItsModel() throws IOException {
    files.rules("house.cga", "attr floors = 2\nLot --> extrude(12) split(y) { 1 : X. }*");
    DerivedShape last =
        TestScenes.live(5).update(lots(""), BASE, SceneMonitor.NONE).shapes().get(2);

    assertThat(last.isSimplified()).isTrue();
    ShapeNode block = last.model().leaves().get(0);
    assertThat(block.mesh().transformed(block.transform()).bounds().size().y())
        .isBetween(11.999, 12.001);
  }

  @Test
  void theOldestScenarioIsLetGoWhenAllHaveMoreLeavesThanTwoMay() throws IOException {
    files.rules(
        "house.cga", "attr floors = 2\nLot --> extrude(10) split(y) { 1 : t(floors, 0, 0) X. }*");
    SceneDocument scene = lots("");
    List<Optional<String>> scenarios =
        List.of(Optional.of("A"), Optional.of("B"), Optional.of("C"));
    for (Optional<String> name : scenarios) {
      Value own = Value.of(20 + scenarios.indexOf(name));
      scene =
          scene
              .withScenario(name.orElseThrow(), BASE)
              .withOverrides(
                  name,
                  Stream.of("P1", "P2", "P3").map(id -> new ShapeKey("Lots", id)).toList(),
                  it -> it.withAttribute("floors", own));
    }
    LiveScene small = TestScenes.live(40);
    List<Model> first = new ArrayList<>();
    for (Optional<String> name : scenarios) {
      first.add(small.update(scene, name, SceneMonitor.NONE).models().get(0));
    }

    assertThat(small.update(scene, scenarios.get(1), SceneMonitor.NONE).models().get(0))
        .isSameAs(first.get(1));
    assertThat(small.update(scene, scenarios.get(0), SceneMonitor.NONE).models().get(0))
        .isNotSameAs(first.get(0));
  }

  @Test
  void aLayerPastTheLimitIsCutWithAnErrorAndLeavesNoOrphans() throws IOException {
    files.rules("house.cga", "attr floors = 2\nLot --> X.");
    SceneResult result =
        TestScenes.live(100)
            .readingAtMost(2)
            .update(withFloors(lots(""), "P3", 4), BASE, SceneMonitor.NONE);

    assertThat(result.shapes()).hasSize(2);
    assertThat(result.problems())
        .anyMatch(it -> it.isError() && it.message().contains("first 2 shapes"));
    assertThat(result.orphans()).isEmpty();
  }

  @Test
  void simplifiedShapesBecomeWholeWhenThereIsRoomAgain() throws IOException {
    files.rules("house.cga", "attr floors = 2\nLot --> extrude(floors) split(y) { 1 : X. }*");
    LiveScene small = TestScenes.live(40);
    SceneResult crowded = small.update(withFloors(lots(""), "P1", 50), BASE, SceneMonitor.NONE);
    assertThat(crowded.models()).extracting(it -> it.leaves().size()).containsExactly(50, 1, 1);
    SceneResult roomy = small.update(lots(""), BASE, SceneMonitor.NONE);
    assertThat(roomy.models()).extracting(it -> it.leaves().size()).containsExactly(2, 7, 2);
  }

  @Test
  void aValueThatManyShapesCannotTakeIsWarnedOfOnce() throws IOException {
    List<ShapeKey> two = List.of(new ShapeKey("Lots", "P1"), new ShapeKey("Lots", "P3"));
    SceneDocument scene =
        lots("").withOverrides(BASE, two, it -> it.withAttribute("flors", Value.of(1)));
    assertThat(update(scene).problems())
        .extracting(SceneProblem::message)
        .singleElement()
        .asString()
        .contains("'flors' for 'P1' and 1 more has no effect", "did you mean 'floors'");
  }

  private SceneDocument lots(String more) throws IOException {
    return files.scene("'layers': [" + LOTS.formatted(more) + "]");
  }

  private static SceneDocument withFloors(SceneDocument scene, String id, double floors) {
    return scene.withOverrides(
        BASE,
        List.of(new ShapeKey("Lots", id)),
        it -> it.withAttribute("floors", Value.of(floors)));
  }

  private SceneResult update(SceneDocument scene) {
    return live.update(scene, BASE, SceneMonitor.NONE);
  }

  private List<String> floorsIn(SceneDocument scene, Optional<String> scenario) {
    SceneResult result = live.update(scene, scenario, SceneMonitor.NONE);
    return result.shapes().stream()
        .map(
            it ->
                it.model().printed().get(0).text()
                    + " "
                    + result.originOf(it.key(), "floors").label())
        .toList();
  }

  private static List<String> printed(SceneResult result) {
    return result.models().stream()
        .flatMap(it -> it.printed().stream())
        .map(Model.Printed::text)
        .toList();
  }

  /** The ids of the shapes whose models are new. */
  private static List<String> renewed(SceneResult before, SceneResult after) {
    List<String> ids = new ArrayList<>();
    for (DerivedShape shape : after.shapes()) {
      if (before.shapeOf(shape.model()).isEmpty()) {
        ids.add(shape.key().id());
      }
    }
    return ids;
  }
}
