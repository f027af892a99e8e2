package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on a scene of three lots of 100 m². */
class SceneCommandsTest {
  private static final String LOTS =
      """
      {"name": "Lots", "shapes": "lots.geojson", "id": "parcel",
       "rules": "rules/house.cga", "attributes": {"floors": 3},
       "overrides": {"P1": {"rules": "rules/tower.cga", "attributes": {"height": 60}}}}""";

  private Cga cga;
  private Path scene;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    cga = new Cga(folder);
    cga.write(
        "rules/house.cga",
        "attr floors = 1\nLot --> report(\"GFA\", floors * geometry.area) extrude(3 * floors)");
    cga.write(
        "rules/tower.cga",
        "attr height = 9\nLot --> report(\"GFA\", height / 3 * geometry.area) extrude(height)");
    map(
        "lots.geojson",
        "null",
        square("P1", 0, 0, 10),
        square("P2", 20, 0, 10),
        square("P3", 40, 0, 10));
    write(LOTS);
  }

  @Test
  void generatesTheBaseAScenarioAndAFlagsValue() throws IOException {
    assertThat(floorArea()).isEqualTo(2000 + 300 + 300);
    JsonObject first = cga.summary().getAsJsonArray("shapes").get(0).getAsJsonObject();
    assertThat(List.of(first.get("layer").getAsString(), first.get("id").getAsString()))
        .containsExactly("Lots", "P1");
    assertThat(floorArea("--scenario", "Dense")).isEqualTo(2000 + 500 + 500);
    assertThat(floorArea("--scenario", "Dense", "--attr", "floors=7")).isEqualTo(2000 + 700 + 700);
  }

  @Test
  void refusesFlagsThatDoNotFit() {
    assertUsage("no scenario 'dense'; did you mean 'Dense'", "generate", "--scenario", "dense");
    assertUsage("no attribute 'flors'", "generate", "--attr", "flors=2");
    assertUsage("'floors' is a float", "generate", "--attr", "floors=many");
    assertUsage("do not go with a scene", "generate", "--lot", "slope");
    assertUsage("do not go with a scene", "generate", "--style", "Old");
    assertUsage("no stored camera 'Square'", "render", "--camera", "Square");
    assertUsage("no shape has a 'zone'", "report", "--group-by", "zone");
    assertUsage("'R' names 'Land'", "report", "--ratio", "R=GFA/Land");
    assertUsage("--where", "report", "--where", "floors >");
    assertUsage("would replace a file", "generate", "-o", cga.path("lots.geojson"));
    assertUsage("would replace a file", "generate", "--summary", scene.toString());
    assertThat(cga.run("generate", cga.path("rules/house.cga"), "--scenario", "Dense").status())
        .isEqualTo(2);
  }

  @Test
  void theMapOfALayerThatIsSwitchedOffIsNotReplacedEither() throws IOException {
    String old = map("old.geojson", "null", square("X", 0, 0, 5));
    write(LOTS + ", {\"name\": \"Old\", \"shapes\": \"old.geojson\", \"enabled\": false}");
    assertUsage("would replace a file", "generate", "-o", old);
  }

  @Test
  void writesTheRestWithoutAMissingLayerOrRuleFile() throws IOException {
    write(LOTS + ", {\"name\": \"Trees\", \"shapes\": \"trees.geojson\"}");
    Files.delete(Path.of(cga.path("rules/tower.cga")));
    Cga.Result result = cga.summarize(scene, "-o", cga.path("town.csv"));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains(
            "layer 'Trees'",
            "trees.geojson: there is no such file",
            "tower.cga: there is no such rule file");
    assertThat(Files.readAllLines(Path.of(cga.path("town.csv"))))
        .containsExactly("name,failed,GFA", "P2,false,300", "P3,false,300");
  }

  @Test
  void refusesFiguresThatLackALayerUnderTheShapes() throws IOException {
    write(LOTS + ", {\"name\": \"Floors\", \"raster\": \"floors.asc\", \"attribute\": \"floors\"}");
    for (String command : List.of("generate", "report")) {
      Cga.Result result = cga.run(command, scene.toString(), "-o", cga.path("town.csv"));
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err()).contains("floors.asc", "--allow-missing");
      assertThat(Path.of(cga.path("town.csv"))).doesNotExist();
    }
  }

  @Test
  void layersOfDifferentSystemsStandTogether() throws IOException {
    // The central meridian of EPSG:3067 is 27° east, with an easting of 500,000 m. Left to itself,
    // a map at 30.1° would be built in another zone, west of that easting.
    map(
        "lots.geojson",
        "{\"type\": \"name\", \"properties\": {\"name\": \"EPSG:3067\"}}",
        square("P1", 670_000, 6_900_000, 10));
    map(
        "wgs.geojson",
        "{\"type\": \"name\", \"properties\": {\"name\": \"urn:ogc:def:crs:OGC:1.3:CRS84\"}}",
        square("W", 30.1, 62.2, 0.0002));
    write(LOTS + ", {\"name\": \"Map\", \"shapes\": \"wgs.geojson\"}");
    assertThat(cga.summarize(scene).status()).isZero();

    double metresEast = Math.toRadians(30.1 - 27) * 6_395_000 * Math.cos(Math.toRadians(62.2));
    assertThat(cga.summary().getAsJsonArray("bounds").get(0).getAsDouble())
        .isBetween(499_500 + metresEast, 500_500 + metresEast);

    // A system that a later layer asks for holds for the earlier ones too.
    write(
        "{\"name\": \"Map\", \"shapes\": \"wgs.geojson\"}, "
            + LOTS.replace("\"id\":", "\"shapeOptions\": {\"crs\": \"EPSG:3067\"}, \"id\":"));
    assertThat(cga.summarize(scene).status()).isZero();
    assertThat(cga.summary().getAsJsonArray("bounds").get(0).getAsDouble())
        .isBetween(499_500 + metresEast, 500_500 + metresEast);

    // A map of both is in the system of the first: 670 km east lies 3.3° from that meridian.
    assertThat(cga.run("generate", scene.toString(), "-o", cga.path("all.geojson")).status())
        .isZero();
    JsonObject lot =
        cga.readJson("all.geojson")
            .getAsJsonObject()
            .getAsJsonArray("features")
            .get(1)
            .getAsJsonObject();
    JsonArray corner =
        lot.getAsJsonObject("geometry")
            .getAsJsonArray("coordinates")
            .get(0)
            .getAsJsonArray()
            .get(0)
            .getAsJsonArray();
    assertThat(corner.get(0).getAsDouble()).isBetween(30.2, 30.35);
  }

  @Test
  void checkNamesEachProblemAtItsLayer() throws IOException {
    assertThat(cga.run("check", scene.toString()).out()).isEmpty();
    write(
        LOTS.replace("P1", "P7")
            + """
            ,
            {"name": "More", "shapes": "lots.geojson", "rules": "rules/house.cga", "style": "Old",
             "attributes": {"flors": 2}, "map": {"floors": "levels"}}""");
    Cga.Result result = cga.run("check", scene.toString());

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.lines())
        .hasSize(4)
        .anyMatch(
            it ->
                it.matches(
                    ".*town.scene.json:2:1: warning: layer 'Lots': overrides .* gone: 'P7'.*"))
        .anyMatch(it -> it.matches(".*:5:1: warning: .*'flors' has no effect.*"))
        .anyMatch(it -> it.matches(".*:5:1: error: .*no style 'Old'.*"))
        .anyMatch(it -> it.matches(".*:5:1: error: .*no shape has the property 'levels'.*"));

    write("{\"name\": 1}");
    assertThat(
            cga.run("check", scene.toString(), "--format", "json")
                .json()
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject()
                .get("line")
                .getAsInt())
        .isEqualTo(2);
  }

  @Test
  void reportComparesScenarios() throws IOException {
    assertThat(cga.run("report", scene.toString(), "--compare", "Dense").lines())
        .containsExactly(
            "Report      Base     Dense  Difference  Change %",
            "GFA     2,600.00  3,000.00      400.00     15.38");

    String table = cga.path("table.csv");
    cga.run(
        "report",
        scene.toString(),
        "--scenario",
        "Dense",
        "--compare",
        "Base",
        "--group-by",
        "parcel",
        "--where",
        "id != \"P3\"",
        "-o",
        table);
    assertThat(Files.readAllLines(Path.of(table)))
        .containsExactly(
            "Report,parcel,Dense,Base,Difference,Change %",
            "GFA,(all),2500,2300,-200,-8", "GFA,P1,2000,2000,0,0", "GFA,P2,500,300,-200,-40");
  }

  private void assertUsage(String message, String command, String... flags) {
    Cga.Result result =
        cga.run(
            Stream.concat(Stream.of(command, scene.toString()), Stream.of(flags))
                .toArray(String[]::new));
    assertThat(result.err()).contains(message);
    assertThat(result.status()).isEqualTo(2);
  }

  private double floorArea(String... flags) throws IOException {
    Cga.Result result = cga.summarize(scene, flags);
    assertThat(result.err()).doesNotContain("warning", "error");
    assertThat(result.status()).isZero();
    return cga.summary().getAsJsonObject("reports").getAsJsonObject("GFA").get("sum").getAsDouble();
  }

  private void write(String layers) throws IOException {
    String text =
        "{\"version\": 1, \"layers\": [\n%s],\n\"scenarios\": {\"Dense\": {\"Lots\": {\"attributes\": {\"floors\": 5}}}}}";
    scene = Path.of(cga.write("town.scene.json", text.formatted(layers)));
  }

  private String map(String name, String crs, String... features) throws IOException {
    return cga.write(
        name,
        "{\"type\": \"FeatureCollection\", \"crs\": %s, \"features\": [%s]}"
            .formatted(crs, String.join(",", features)));
  }

  private static String square(String parcel, double east, double north, double side) {
    return """
        {"type": "Feature", "properties": {"parcel": "%s"}, "geometry": {"type": "Polygon",
         "coordinates": [[[%2$s,%3$s],[%4$s,%3$s],[%4$s,%5$s],[%2$s,%5$s],[%2$s,%3$s]]]}}"""
        .formatted(parcel, east, north, east + side, north + side);
  }
}
