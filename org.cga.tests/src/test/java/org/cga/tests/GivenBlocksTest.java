package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each block is 120 m by 60 m, so even cuts give 8 lots of 900 m², or 16 of 450. */
class GivenBlocksTest {
  private Cga cga;

  @BeforeEach
  void start(@TempDir Path folder) {
    cga = new Cga(folder);
  }

  /** In the properties, ' is a quote. */
  private static String block(int west, String properties) {
    return """
        {"type": "Feature", "properties": {%3$s}, "geometry": {"type": "Polygon",
         "coordinates": [[[%1$d,0], [%2$d,0], [%2$d,60], [%1$d,60], [%1$d,0]]]}}"""
        .formatted(west, west + 120, properties.replace('\'', '"'));
  }

  private String map(String name, String... features) throws IOException {
    return cga.write(
        name,
        "{\"type\": \"FeatureCollection\", \"crs\": null, \"features\": "
            + List.of(features)
            + "}");
  }

  private Cga.Result divide(String blocks, String... flags) {
    Stream<String> command =
        Stream.of(
            "lots", "--blocks", blocks, "--irregularity", "0", "-o", cga.path("lots.geojson"));
    return cga.run(Stream.concat(command, Stream.of(flags)).toArray(String[]::new));
  }

  private List<JsonObject> lots() throws IOException {
    return cga
        .readJson("lots.geojson")
        .getAsJsonObject()
        .getAsJsonArray("features")
        .asList()
        .stream()
        .map(feature -> feature.getAsJsonObject().getAsJsonObject("properties"))
        .toList();
  }

  private Map<String, Long> counts(String property) throws IOException {
    return lots().stream()
        .collect(
            Collectors.groupingBy(lot -> lot.get(property).getAsString(), Collectors.counting()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"'max-lot-area': 700", "'MAX_LOT_AR': 700", "'maxLotArea': ' 700 '"})
  void aBlocksPropertiesCountForItAndPassToItsLots(String setting) throws IOException {
    String blocks =
        map(
            "blocks.geojson",
            block(0, "'id': 'A', 'use': 'shops', " + setting),
            block(200, "'id': 'B', 'use': 'homes', 'min_lot_area': 0, 'subdivide': ''"));

    Cga.Result result = divide(blocks);

    assertThat(result.err()).contains("24 lots (0 without a street) of 14,400 m² in 2 blocks");
    assertThat(counts("blockId")).isEqualTo(Map.of("A", 16L, "B", 8L));
    assertThat(counts("use")).isEqualTo(Map.of("shops", 16L, "homes", 8L));
    assertThat(counts("name")).hasSize(24);
    assertThat(lots()).noneMatch(lot -> lot.has("id"));
  }

  @Test
  void aBlockKeepsItsLotsWhateverBecomesOfTheOthers() throws IOException {
    divide(map("one.geojson", block(200, "")));
    List<JsonObject> alone = lots();

    divide(map("two.geojson", block(0, ""), block(200, "")));

    assertThat(lots()).hasSize(16).containsAll(alone);
  }

  @Test
  void aBlockWithWrongSettingsFailsAlone() throws IOException {
    Cga.Result result =
        divide(
            map(
                "blocks.geojson",
                block(0, "'id': 'A', 'subdivide': 'diagonal'"),
                block(200, "'id': 'B'")));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("error: A: it cannot be divided", "'subdivide'", "diagonal");
    assertThat(counts("blockId")).isEqualTo(Map.of("B", 8L));
  }

  @Test
  void streetsTellWhichEdgesAreOnOne() throws IOException {
    String street =
        """
        {"type": "Feature", "properties": {"width": 10},
         "geometry": {"type": "LineString", "coordinates": [[-50,-8], [170,-8]]}}""";

    divide(map("blocks.geojson", block(0, "")), "--streets", map("streets.geojson", street));

    assertThat(counts("startRule").keySet()).containsExactlyInAnyOrder("Lot", "LotInner");
    assertThat(
            lots().stream()
                .map(
                    lot ->
                        lot.getAsJsonArray("streetWidth").asList().stream()
                            .mapToDouble(JsonElement::getAsDouble)
                            .sum()))
        .containsOnly(10.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource({
    "--grow, grid, --grow does not go with --blocks",
    "--sidewalk-width, 2, --sidewalk-width does not go with --blocks",
    "--min-lot-area, 2000, is more than 'max-lot-area'"
  })
  void flagsThatDoNotFitAreRefused(String flag, String value, String message) throws IOException {
    Cga.Result result = divide(map("blocks.geojson", block(0, "")), flag, value);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @Test
  void theLotsNeverReplaceTheBlocks() throws IOException {
    String blocks = map("lots.geojson", block(0, ""));
    String before = Files.readString(Path.of(blocks));

    assertThat(divide(blocks).status()).isEqualTo(2);
    assertThat(Path.of(blocks)).hasContent(before);
  }

  @Test
  void aSceneDividesEachBlockInItsOwnWayAndAnOverrideStaysOnItsLot() throws IOException {
    String blocks = map("blocks.geojson", block(0, "'id': 'A'"), block(200, "'id': 'B'"));
    divide(blocks);
    String lastLot = lots().get(15).get("name").getAsString();
    cga.write("house.cga", "attr floors = 1\nLot --> report(\"GFA\", floors * geometry.area)");
    String scene =
        """
        {"version": 1, "layers": [{"name": "Blocks", "blocks": "blocks.geojson", "rules": "house.cga",
          "division": {"irregularity": 0}, "divisions": {"A": {"max-lot-area": 700}, "Z": {"subdivide": "offset"}},
          "overrides": {"%s": {"attributes": {"floors": 3}}}}]}""";

    Cga.Result result = cga.summarize(Path.of(cga.write("a.scene.json", scene.formatted(lastLot))));

    assertThat(result.err()).contains("there is no block 'Z'");
    assertThat(cga.summary().get("initialShapes").getAsInt()).isEqualTo(24);
    assertThat(
            cga.summary()
                .getAsJsonObject("reports")
                .getAsJsonObject("GFA")
                .get("sum")
                .getAsDouble())
        .isCloseTo(14_400 + 2 * 900, within(1e-3));
  }

  @Test
  void lotsLieInThePlaneOfTheirBlock() throws IOException {
    cga.write("slope.obj", "v 0 10 0\nv 120 22 0\nv 120 22 -60\nv 0 10 -60\nf 1 2 3 4\n");
    cga.write("lot.cga", "Lot --> Ground.");
    String scene =
        "{\"version\": 1, \"layers\": [{\"name\": \"B\", \"blocks\": \"slope.obj\", \"rules\": \"lot.cga\"}]}";

    cga.summarize(Path.of(cga.write("a.scene.json", scene)));

    assertThat(cga.summary().getAsJsonArray("shapes").asList())
        .hasSizeGreaterThan(5)
        .allSatisfy(
            lot -> {
              List<JsonElement> box = lot.getAsJsonObject().getAsJsonArray("bounds").asList();
              assertThat(box.get(1).getAsDouble())
                  .isCloseTo(10 + box.get(0).getAsDouble() / 10, within(1e-3));
            });
  }
}
