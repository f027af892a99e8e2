package org.cga.scene.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.value.Value;
import org.cga.scene.TestScenes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SceneFileTest {
  private static final Optional<String> BASE = Optional.empty();
  private static final Optional<String> DENSE = Optional.of("Dense");

  /** Every member of version 1. */
  private static final String ALL =
      """
      {'version': 1, 'crs': 'EPSG:3067', 'neighbourDistance': 5, 'contextDistance': 80, 'allowDefaults': true,
       'layers': [
        {'name': 'Lots', 'shapes': 'maps/lots.gpkg', 'id': 'parcel', 'shapeOptions': {'layer': 'lots'},
         'streets': 'maps/lines.shp', 'rules': 'rules/house.cga', 'start': 'Plot', 'style': 'Old', 'seed': -4,
         'attributes': {'floors': 3, 'name': 'Mäki <1>', 'flat': false, 'bays': [[1, 2.5], [3, 4]]},
         'map': {'height': 'building:height'},
         'overrides': {'P1': {'rules': '../tower.rpk', 'attributes': {'height': 60}}}},
        {'name': 'District', 'district': {'streets': 'lines.geojson', 'max-lot-area': '900', 'subdivide': 'offset'},
         'streetRules': {'rules': 'rules/street.cga', 'attributes': {'trees': true}}},
        {'name': 'Blocks', 'enabled': false, 'blocks': 'blocks.geojson', 'division': {'min-lot-area': '200'},
         'divisions': {'B1': {'subdivide': 'skeleton'}}},
        {'name': 'Try', 'lot': 'l-shape'},
        {'name': 'Church', 'model': 'church.glb', 'position': [1, 2, -3.5], 'rotation': 30, 'scale': 0.5},
        {'name': 'Ground', 'terrain': 'hill.asc:ft', 'export': true},
        {'name': 'Photo', 'backdrop': 'photo.tif'},
        {'name': 'Noise', 'raster': 'noise.png:40:80', 'attribute': 'noise'},
        {'name': 'Zones', 'zones': 'zones.geojson', 'id': 'code', 'cut': true}],
       'scenarios': {
        'Dense': {'Lots': {'shapes': 'maps/more.gpkg', 'streets': null, 'attributes': {'floors': 5},
                           'overrides': {'P2': {'seed': 3}}},
                  'District': {'district': {'max-lot-area': '2000'}}, 'Blocks': {'enabled': true}},
        'As it is': {}},
       'cameras': {'Square': {'target': [1, 0, 2], 'azimuth': 30, 'elevation': 20, 'distance': 90, 'parallel': true}},
       'reports': {'groupBy': 'zone', 'ratios': {'FAR': ['GFA', 'Lot area']}, 'keyNumbers': ['FAR']}}
      """;

  @TempDir Path folder;
  private TestScenes files;

  @BeforeEach
  void start() {
    files = new TestScenes(folder);
  }

  @Test
  void everyMemberIsWrittenAsItWasRead() throws IOException {
    Path original = files.json("all.scene.json", ALL);
    SceneDocument scene = SceneFile.read(original);
    Path copy = folder.resolve("copy.scene.json");
    SceneFile.write(scene, copy);

    assertThat(JsonParser.parseString(Files.readString(copy)))
        .isEqualTo(JsonParser.parseString(Files.readString(original)));
    assertThat(SceneFile.read(copy)).isEqualTo(scene);
    assertThat(scene.layersIn(DENSE).get(0).source())
        .isEqualTo(
            new Source.Shapes(
                folder.resolve("maps/more.gpkg"),
                Map.of("id", "parcel", "layer", "lots"),
                Optional.empty()));
  }

  @Test
  void oneNewValueChangesOneLine() throws IOException {
    Path file = files.json("all.scene.json", ALL);
    SceneDocument scene = SceneFile.read(file);
    SceneFile.write(scene, file);
    List<String> before = Files.readAllLines(file);
    SceneFile.write(
        scene.withOverrides(
            BASE,
            List.of(new ShapeKey("Lots", "P1")),
            it -> it.withAttribute("height", Value.of(61))),
        file);

    assertThat(Files.readAllLines(file))
        .hasSameSizeAs(before)
        .filteredOn(line -> !before.contains(line))
        .extracting(String::strip)
        .containsExactly("\"height\": 61");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'layers': [~{'name': 'A', 'shapes': 'a',~'rule': 'r'}] | 3 | no member 'rule' here; did you mean 'rules'
          'layers': [~{'name': 'A'}] | 2 | needs one of the members shapes
          'layers': [~{'shapes': 'a'}] | 2 | needs a name
          'layers': [~{'name': 'A', 'shapes': 'a', 'zones': 'z'}] | 2 | both 'shapes' and 'zones'
          'layers': [{'name': 'A', 'shapes': 'a'},~{'name': 'A', 'shapes': 'b'}] | 2 | a layer 'A' already
          'layers': [~{'name': 'A', 'zones': 'z', 'rules': 'r'}] | 2 | no shapes that take rules
          'layers': [{'name': 'A', 'shapes': 'a',~'seed': 1.5}] | 2 | 'seed' must be a whole number
          'layers': [{'name': 'A', 'shapes': 'a', 'overrides': {'P': {~~'attributes': {'h': {}}}}}] | 3 | 'h' must be a number
          'layers': [{'name': 'A', 'shapes': 'a', 'overrides': {'P': {},~'P': {}}}] | 2 | 'P' is given twice
          'layers': [~{'name': 'A', 'district': {'extnt': 3}}] | 2 | extnt
          'layers': [{'name': 'Lots', 'shapes': 'a'}], 'scenarios': {'S': {~'Lot': {}}} | 2 | no layer 'Lot'; did you mean 'Lots'
          'layers': [{'name': 'A', 'shapes': 'a'}], 'scenarios': {'S': {'A': {~'atributes': {}}}} | 2 | did you mean 'attributes'
          ~'layers': [], // none yet~ | 2 | JSON has no comments
          ~'layers': [{'name': 'A', 'shapes': 'a'},]~ | 2 | a comma too many
          ~<<<<<<< HEAD~ | 2 | merge conflict
          """)
  void aMistakeIsNamedWithItsLine(String members, int line, String cause) {
    assertThatThrownBy(() -> files.scene(members.replace('~', '\n')))
        .hasMessageContaining("test.scene.json:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void aFileThatCannotBeReadIsNotReplaced() throws IOException {
    for (String text : List.of("{'version': 2, 'parts': []}", "{'version': 1, 'layers': [", "[]")) {
      Path file = files.json("town.scene.json", text);
      assertThatThrownBy(() -> SceneFile.write(SceneDocument.EMPTY, file))
          .hasMessageContaining("not saved");
      assertThat(file).hasContent(text.replace('\'', '"'));
    }
  }

  @Test
  void pathsMayHaveBackslashes() throws IOException {
    Layer layer =
        files
            .scene(
                "'layers': [{'name': 'A', 'shapes': 'maps\\\\a.shp', 'rules': 'rules\\\\a.cga'}]")
            .layer("A");
    assertThat(layer.source().files()).containsExactly(folder.resolve("maps/a.shp"));
    assertThat(layer.choices().all().rules()).contains(folder.resolve("rules/a.cga"));
  }

  @Test
  void scenariosFollowALayerThatIsRenamedOrGivenAnotherSource() throws IOException {
    SceneDocument scene = SceneFile.read(files.json("all.scene.json", ALL));
    String lines = folder.resolve("new.geojson").toString();
    SceneDocument changed =
        scene
            .withSource(
                BASE,
                "District",
                new Source.Streets(Map.of("streets", lines, "max-lot-area", "800")))
            .withLayerRenamed("District", "North");

    assertThat(changed.layersIn(DENSE).get(1).source())
        .isEqualTo(new Source.Streets(Map.of("streets", lines, "max-lot-area", "2000")));
    assertThat(changed.withoutLayer("North").scenario(DENSE).changes())
        .containsOnlyKeys("Lots", "Blocks");
  }

  @Test
  void anEditThatIsTakenBackGivesAnEqualScene() throws IOException {
    SceneDocument scene = SceneFile.read(files.json("all.scene.json", ALL));
    List<ShapeKey> shape = List.of(new ShapeKey("Try", "l-shape"));
    SceneDocument edited =
        scene.withOverrides(DENSE, shape, it -> it.withAttribute("h", Value.of(1)));
    assertThat(edited).isNotEqualTo(scene);
    assertThat(edited.withOverrides(DENSE, shape, it -> it.withoutAttribute("h"))).isEqualTo(scene);
  }
}
