package org.cga.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.DrawingChanges;
import org.cga.city.drawing.StreetEdits;
import org.cga.city.drawing.StreetStyle;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.Value;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.SceneFile;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.document.Source;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.live.LiveScene;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.live.SceneResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
  private static final Optional<String> BASE = Optional.empty();
  private static final Optional<String> OTHER = Optional.of("Other");

  @TempDir Path folder;
  private TestScenes files;
  private final LiveScene live = TestScenes.live(Long.MAX_VALUE);

  @BeforeEach
  void writeRules() throws IOException {
    files = new TestScenes(folder);
    files.rules(
        "r.cga",
        "attr floors = 2\nLot --> report(\"GFA\", floors * geometry.area) extrude(rand(9, 20))\nLotInner --> Lot");
  }

  private SceneDocument sceneOf(String district) throws IOException {
    return files.scene(
        "'layers': [{'name': 'Plan', 'rules': 'r.cga', "
            + district
            + "}], 'scenarios': {'Other': {}}");
  }

  private SceneResult resultOf(SceneDocument scene, Optional<String> scenario) {
    return live.update(scene, scenario, SceneMonitor.NONE);
  }

  private Draft draftOf(SceneDocument scene, Optional<String> scenario) {
    return resultOf(scene, scenario).draftOf("Plan").orElseThrow();
  }

  private SceneDocument edited(
      SceneDocument scene, Optional<String> scenario, UnaryOperator<Drawing> edit) {
    Draft draft = draftOf(scene, scenario);
    return draft.with(edit.apply(draft.drawing())).applyTo(scene);
  }

  private static UnaryOperator<Drawing> drag(double east, double north, Vec2 shift) {
    return it ->
        StreetEdits.move(it, List.of(it.nodeAt(new Vec2(east, north), 60).orElseThrow()), shift);
  }

  private SceneDocument block() throws IOException {
    List<Vec2> ring =
        List.of(Vec2.ZERO, new Vec2(100, 0), new Vec2(100, 60), new Vec2(0, 60), Vec2.ZERO);
    return edited(
        sceneOf("'district': {'grow': 'none'}"),
        BASE,
        it -> StreetEdits.add(it, ring, StreetStyle.USUAL));
  }

  private static Map<String, InitialShape> lotsOf(SceneResult result) {
    return result.shapes().stream()
        .map(it -> it.shape().source())
        .filter(it -> it.name().startsWith("Lot"))
        .collect(Collectors.toMap(it -> it.id().orElseThrow(), it -> it));
  }

  private double areaOf(SceneDocument scene, Optional<String> scenario) {
    return lotsOf(resultOf(scene, scenario)).values().stream()
        .map(InitialShape::geometry)
        .mapToDouble(mesh -> mesh.areaVector(mesh.faces().get(0)).y())
        .sum();
  }

  private SceneDocument saved(SceneDocument scene) throws IOException {
    SceneFile.write(scene, folder.resolve("test.scene.json"));
    return SceneFile.read(folder.resolve("test.scene.json"));
  }

  @Test
  void anEmptyDrawingIsNoProblemAndABlockHasTheLandWithinItsSidewalks() throws IOException {
    assertThat(resultOf(sceneOf("'district': {'grow': 'none'}"), BASE).problems()).isEmpty();
    SceneDocument scene = block();
    assertThat(areaOf(scene, BASE)).isCloseTo(87.5 * 47.5, within(0.01));
    scene =
        edited(
            edited(scene, BASE, drag(100, 0, new Vec2(10, 0))),
            BASE,
            drag(100, 60, new Vec2(10, 0)));
    assertThat(areaOf(scene, BASE)).isCloseTo(97.5 * 47.5, within(0.01));
    assertThat(saved(scene)).isEqualTo(scene);
  }

  @Test
  void aScenarioHoldsOnlyItsDifferenceAndFollowsTheBase() throws IOException {
    SceneDocument scene =
        edited(
            block(),
            OTHER,
            it ->
                StreetEdits.restyle(
                    it,
                    List.of(it.streetAt(new Vec2(50, 0), 1).orElseThrow()),
                    style -> style.withWidth(16.5)));
    scene =
        edited(
            edited(scene, BASE, drag(100, 0, new Vec2(10, 0))),
            BASE,
            drag(100, 60, new Vec2(10, 0)));
    assertThat(areaOf(scene, BASE)).isCloseTo(97.5 * 47.5, within(0.01));
    assertThat(areaOf(scene, OTHER)).isCloseTo(97.5 * 42.5, within(0.01));
    assertThat(saved(scene)).isEqualTo(scene);
    assertThat(Files.readString(folder.resolve("test.scene.json")))
        .containsPattern("\"s\\w{5}\": \\{\"width\": 16.5}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"recursive", "offset", "skeleton"})
  void lotsKeepTheirIdsSeedsAndOverridesThroughDrags(String method) throws IOException {
    SceneDocument scene =
        sceneOf("'district': {'grow': 'grid', 'extent': 300, 'subdivide': '" + method + "'}");
    Map<String, InitialShape> before = lotsOf(resultOf(scene, BASE));
    List<ShapeKey> all = resultOf(scene, BASE).shapes().stream().map(DerivedShape::key).toList();
    scene = scene.withOverrides(BASE, all, it -> it.withAttribute("floors", Value.of(9.0)));
    for (int step = 0; step < 3; step++) {
      scene = saved(edited(scene, BASE, drag(-50, 0, new Vec2(0.4, 0.3))));
    }
    SceneResult result = resultOf(scene, BASE);
    Map<String, InitialShape> after = lotsOf(result);
    assertThat(result.orphans()).isEmpty();
    assertThat(after.keySet()).isEqualTo(before.keySet());
    assertThat(after.values()).anyMatch(it -> !it.isSameAs(before.get(it.name())));
    after.forEach(
        (id, lot) -> {
          InitialShape old = before.get(id);
          assertThat(lot.seed()).isEqualTo(old.seed());
          assertThat(lot.attributes().get("block")).isEqualTo(old.attributes().get("block"));
          assertThat(lot.geometry().bounds().center().distanceTo(old.geometry().bounds().center()))
              .isLessThan(1.5);
        });
  }

  @Test
  void lotsGoAlongWithABlockThatIsMovedAway() throws IOException {
    SceneDocument scene = block();
    Map<String, InitialShape> before = lotsOf(resultOf(scene, BASE));
    scene = edited(scene, BASE, it -> StreetEdits.move(it, it.nodes().keySet(), new Vec2(500, 70)));
    Map<String, InitialShape> after = lotsOf(resultOf(scene, BASE));
    assertThat(after.keySet()).isEqualTo(before.keySet());
    after.forEach(
        (id, lot) ->
            assertThat(
                    lot.geometry()
                        .bounds()
                        .center()
                        .distanceTo(
                            before
                                .get(id)
                                .geometry()
                                .bounds()
                                .center()
                                .plus(new Vec3(500, 0, -70))))
                .isLessThan(0.01));
  }

  @Test
  void theOverrideOfALotThatMergesHoldsAgainWhenItReturns() throws IOException {
    SceneDocument scene = block();
    List<ShapeKey> lots =
        lotsOf(resultOf(scene, BASE)).keySet().stream()
            .map(id -> new ShapeKey("Plan", id))
            .toList();
    scene = scene.withOverrides(BASE, lots, it -> it.withAttribute("floors", Value.of(9.0)));
    List<String> east =
        List.of(draftOf(scene, BASE).drawing().streetAt(new Vec2(100, 30), 1).orElseThrow());
    scene = edited(scene, BASE, it -> StreetEdits.moveStreets(it, east, new Vec2(-70, 0)));
    assertThat(resultOf(scene, BASE).orphans()).hasSizeBetween(1, lots.size() - 1);
    scene = edited(scene, BASE, it -> StreetEdits.moveStreets(it, east, new Vec2(70, 0)));
    assertThat(resultOf(scene, BASE).orphans()).isEmpty();
  }

  @Test
  void aDragOnATerrainAmongZonesReadsNeitherAgainAndKeepsTheOtherModels() throws IOException {
    String header = "ncols 2\nnrows 2\nxllcorner -400\nyllcorner -400\ncellsize 400\n";
    Path terrain = files.rules("ground.asc", header + "1 5\n9 2\n");
    Path zones =
        files.map("zones.geojson", TestScenes.square(0, "'floors': 4").replace("10", "200"));
    SceneDocument scene =
        files.scene(
            """
            'layers': [{'name': 'Plan', 'rules': 'r.cga', 'district': {'grow': 'grid', 'extent': 300}},
                       {'name': 'Ground', 'terrain': 'ground.asc'}, {'name': 'Zones', 'zones': 'zones.geojson'}]""");
    SceneResult before = resultOf(scene, BASE);
    FileTime saved = Files.getLastModifiedTime(terrain);
    Files.setLastModifiedTime(Files.writeString(terrain, header + "a b\nc d\n"), saved);
    Files.writeString(zones, "damaged");
    scene = edited(scene, BASE, drag(-50, 0, new Vec2(2, 1)));
    SceneResult after = resultOf(scene, BASE);
    assertThat(after.problems()).isEqualTo(before.problems());
    assertThat(after.shapes())
        .filteredOn(it -> it.shape().source().geometry().bounds().min().x() > 70)
        .isNotEmpty()
        .allMatch(it -> before.shapeOf(it.model()).isPresent());
    live.filesChanged(List.of(zones));
    assertThat(resultOf(scene, BASE).problems())
        .anyMatch(it -> it.message().contains("zones.geojson"));
  }

  @Test
  void anUndoIsFollowedWithoutALayout() throws IOException {
    SceneDocument scene = block();
    Drawing before = draftOf(scene, BASE).drawing();
    Draft later = draftOf(edited(scene, BASE, drag(0, 0, new Vec2(5, 5))), BASE);
    assertThat(later.isOf(scene)).isFalse();
    assertThat(later.in(scene).map(Draft::drawing)).contains(before);
  }

  private static String line(String coordinates) {
    return "{'type': 'Feature', 'properties': {}, 'geometry': {'type': 'LineString', 'coordinates': "
        + coordinates
        + "}}";
  }

  @Test
  void aMapIsEditedByChangesThatOutliveItsOwn() throws IOException {
    String ring = line("[[0,0],[100,0],[100,60],[0,60],[0,0]]");
    Path map = files.map("roads.geojson", ring, line("[[100,0],[200,0]]"), line("[[0,0],[-90,0]]"));
    String text = Files.readString(map);
    SceneDocument scene = sceneOf("'district': {'streets': 'roads.geojson'}");
    scene =
        edited(
            scene,
            BASE,
            it ->
                StreetEdits.add(
                    it, List.of(new Vec2(200, 0), new Vec2(100, 60)), StreetStyle.USUAL));
    scene = edited(scene, BASE, it -> StreetEdits.deleteNode(it, "at -90.00,0.00"));
    DrawingChanges changes =
        ((Source.Streets) saved(scene).layer("Plan").source()).edits().changes();
    assertThat(changes.nodes()).isEmpty();
    assertThat(changes.streets()).hasSize(1);
    assertThat(changes.removed().streets()).hasSize(1);
    assertThat(Files.readString(map)).isEqualTo(text);

    live.filesChanged(List.of(files.map("roads.geojson", ring)));
    assertThat(resultOf(scene, BASE).problems())
        .anyMatch(it -> it.message().startsWith("edits are kept but have no effect"));
    assertThat(draftOf(scene, BASE).drawing().nodes())
        .containsEntry("at 200.00,0.00", new Vec2(200, 0));
    scene = edited(scene, BASE, drag(0, 60, new Vec2(0, 5)));
    assertThat(((Source.Streets) scene.layer("Plan").source()).edits().changes().removed())
        .isEqualTo(changes.removed());
  }

  @Test
  void aDrawingHoldsTheSceneToItsCoordinateSystem() throws IOException {
    String drawing =
        "'district': {'grow': 'none'}, 'drawing': {'crs': 'EPSG:3067', 'shapes': {'A': {'corners': [[385000, 6672000], [385020, 6672000], [385000, 6672020]]}}}";
    SceneDocument scene = sceneOf(drawing);
    assertThat(lotsOf(resultOf(scene, BASE))).isEmpty();
    assertThat(draftOf(scene, BASE).shapes().get(0).georeference().orElseThrow().map().code())
        .contains("EPSG:3067");
    assertThat(
            resultOf(
                    files.scene(
                        "'crs': 'EPSG:3879', 'layers': [{'name': 'Plan', " + drawing + "}]"),
                    BASE)
                .problems())
        .anyMatch(
            it -> it.message().contains("made in EPSG:3067, but the scene is built in EPSG:3879"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'streets': {'s': {'from': 'a', 'to': 'a', 'width': 7}}                | a street needs a length (at 1.0, 2.0)
          'streets': {'s': {'from': 'a', 'to': 'c', 'width': 7}}                | there is no node 'c'
          'streets': {'s': {'from': 'a', 'to': 'b', 'width': 0}}                | from 1 to 200 m wide
          'streets': {'s': {'from': 'a', 'width': 7}}                           | needs 'from' and 'to'
          'streets': {'s': {'from': 'a', 'to': 'b', 'width': 7, 'levle': 1}}    | 'level'
          'streets': {'s': {'from': 'a', 'to': 'b', 'width': 7, 'via': [[1]]}}  | [easting, northing]
          'streets': {'s': {'from': 'a', 'to': 'b', 'width': 7, 'curve': 1e9}}  | longer than 10 km
          'shapes': {'p': {'corners': [[0, 0], [4, 4], [4, 0], [0, 4]]}}        | cannot cross itself (at 2.0, 2.0)
          'shapes': {'p': {'corners': [[0, 0], [4, 0], [4, 4]], 'firstEdge': 3}} | the edges 0 to 2
          'marks': {'Lot 1': [0, 0, 0.5]}                                       | a whole number
          """)
  void aMistakeInAFileIsNamedWithItsLine(String members, String message) {
    String drawing = "'drawing': {'nodes': {'a': [1, 2], 'b': [50, 2]},\n" + members + "}";
    assertThatThrownBy(() -> sceneOf("'district': {'grow': 'none'}, " + drawing))
        .hasMessageContaining("test.scene.json:2: ")
        .hasMessageContaining(message);
    assertThatThrownBy(
            () ->
                files.scene(
                    "'layers': [{'name': 'Plan', 'district': {}}], 'scenarios': {'S': {'Plan': {"
                        + drawing
                        + "}}}"))
        .hasMessageContaining("test.scene.json:2: ")
        .hasMessageContaining(message);
  }
}
