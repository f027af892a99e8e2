package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Map files in and out, through the command line. */
class MapsTest {
  /** Three lots at the origin of Lambert-93, which lies at 3 degrees east and 46.5 north. */
  private static final String TOWN =
      """
      {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:2154"}},
       "features": [
        {"properties": {"name": "Mairie \\"é\\"", "height": "12", "building:levels": 3},
         "geometry": {"type": "Polygon", "coordinates": [
           [[700000, 6600000], [700030, 6600000], [700030, 6600020], [700000, 6600020]],
           [[700010, 6600008], [700020, 6600008], [700020, 6600012], [700010, 6600012]]]}},
        {"properties": {"name": "b", "height": "9 m"}, "geometry": {"type": "Polygon", "coordinates":
           [[[700040, 6600000, 2], [700060, 6600000, 2], [700060, 6600010, 2], [700040, 6600010, 2]]]}},
        {"properties": {"name": "c", "height": "tall"}, "geometry": {"type": "Polygon", "coordinates":
           [[[700070, 6600000], [700090, 6600000], [700090, 6600010], [700070, 6600010]]]}},
        {"properties": {"name": "d"}, "geometry": null}]}
      """;

  private static final String ATTRIBUTES =
      "attr height = 5 attr floors = 1 Lot --> print(height + \" \" + floors)";
  private static final String FACTS =
      "Lot --> print(initialShape.name + \" \" + rint(geometry.area * 100) + \" \" + scope.elevation + \" \" + rint(getGeoCoord(lat) * 1e6))";

  private Cga cga;
  private String town;

  @BeforeEach
  void writeTown(@TempDir Path folder) throws IOException {
    cga = new Cga(folder);
    town = cga.write("town.geojson", TOWN);
  }

  @Test
  void propertiesFeedAttributesAndMisfitsWarnOnce() throws IOException {
    Cga.Result result =
        cga.generate(
            ATTRIBUTES,
            "--shapes",
            town,
            "--map",
            "floors=building:levels",
            "--allow-defaults",
            "--summary",
            cga.path("s.json"));
    assertThat(result.status()).isZero();
    assertThat(result.lines()).containsExactly("12 3", "5 1", "5 1");
    assertThat(result.err().lines().filter(line -> line.contains("height")))
        .singleElement()
        .asString()
        .contains("2 shapes", "\"9 m\" on 'b'");
    assertThat(cga.readJson("s.json").getAsJsonObject().get("skipped").getAsInt()).isEqualTo(1);
  }

  @Test
  void aFlagWinsOverPropertiesAndTheMap() throws IOException {
    Cga.Result result =
        cga.generate(
            ATTRIBUTES,
            "--shapes",
            town,
            "--map",
            "floors=building:levels",
            "--attr",
            "floors=8",
            "--attr",
            "height=1");
    assertThat(result.lines()).containsExactly("1 8", "1 8", "1 8");
    assertThat(result.err()).doesNotContain("height");
  }

  @Test
  void slipsInTheMapAreNamed() throws IOException {
    assertThat(cga.generate(ATTRIBUTES, "--shapes", town, "--map", "flors=height").status())
        .isEqualTo(2);
    assertThat(cga.generate(ATTRIBUTES, "--shapes", town, "--map", "floors=building:level").err())
        .contains("no shape has the property", "building:levels");
    assertThat(cga.generate("attr Height = 1 Lot --> X.", "--shapes", town).err())
        .contains("--map Height=height");
    assertThat(cga.generate(ATTRIBUTES, "--shapes", town, "--crs", "Paris").status()).isEqualTo(2);
  }

  @Test
  void getGeoCoordFollowsTheScope() throws IOException {
    String rules =
        "Lot --> t(0, 0, 20) print(rint(getGeoCoord(lon) * 1e6) + \" \" + rint(getGeoCoord(lat) * 1e6)) t(4, 0, 1) print(getGeoCoord(X) + \" \" + getGeoCoord(Y))";
    assertThat(cga.generate(rules, "--shapes", town).lines())
        .startsWith("3000000 46500000", "700004 6599999");
    assertThat(cga.generate(rules).err()).contains("no-coordinate-system");
  }

  @Test
  void lotsComeBackFromBothFormatsInTheSourceSystem() throws IOException {
    String reports =
        "Lot --> report(\"Floor.Area.Total\", geometry.area) report(\"Floor.Area.Total\", 0.5) report(\"Floor.Area.Shops\", 7) report(\"height\", \"=low\")";
    Cga.Result written =
        cga.generate(
            reports, "--shapes", town, "-o", cga.path("out.geojson"), "-o", cga.path("out.shp"));
    assertThat(written.err()).contains("'Floor.Area.Shops' is FloAreShop");
    List<String> facts = cga.generate(FACTS, "--shapes", town).lines();
    assertThat(facts.get(0)).startsWith("Mairie \"é\" 56000 0 ");
    assertThat(facts.get(1)).startsWith("b 20000 2 ");
    assertThat(cga.generate(FACTS, "--shapes", cga.path("out.geojson")).lines()).isEqualTo(facts);
    assertThat(cga.generate(FACTS, "--shapes", cga.path("out.shp")).lines()).isEqualTo(facts);
    assertThat(firstFeature().get("properties"))
        .isEqualTo(
            JsonParser.parseString(
                "{'name': 'Mairie \"é\"', 'input.height': '12', 'building:levels': 3, 'Floor.Area.Total': 560.5, 'Floor.Area.Shops': 7, 'height': '=low'}"));
    String columns = "attr total = 0 attr shops = 0 Lot --> print(total + shops)";
    assertThat(
            cga.generate(
                    columns,
                    "--shapes",
                    cga.path("out.shp"),
                    "--map",
                    "total=Floor.Area.Total",
                    "--map",
                    "shops=Floor.Area.Shops")
                .lines())
        .containsExactly("567.5", "207.5", "207.5");
  }

  @Test
  void aProjectionIsUndoneOnTheWayOut() throws IOException {
    cga.generate(
        "Lot --> X.", "--shapes", town, "--crs", "EPSG:32631", "-o", cga.path("out.geojson"));
    JsonArray point =
        firstFeature()
            .getAsJsonObject("geometry")
            .getAsJsonArray("coordinates")
            .get(0)
            .getAsJsonArray()
            .get(0)
            .getAsJsonArray();
    assertThat(point.get(0).getAsDouble()).isCloseTo(700_000, within(0.001));
    assertThat(point.get(1).getAsDouble()).isCloseTo(6_600_000, within(0.001));
  }

  @Test
  void aFootprintIsWhatRisesAboveTheLot() throws IOException {
    String rules = "Lot --> split(x) { 5 : extrude(6) House. | 5 : extrude(3) Shed. | ~1 : Lawn. }";
    String corners = "Lot --> print(rint(geometry.area) + \" \" + geometry.nVertices)";
    cga.generate(
        rules, "--shapes", town, "-o", cga.path("all.shp"), "--option", "geometry=footprint");
    assertThat(cga.generate(corners, "--shapes", cga.path("all.shp")).lines())
        .containsExactly("200 4", "100 4", "100 4");
    cga.generate(
        rules,
        "-o",
        cga.path("house.geojson"),
        "--option",
        "geometry=footprint",
        "--option",
        "symbols=House");
    assertThat(cga.generate(corners, "--shapes", cga.path("house.geojson")).lines())
        .containsExactly("100 4");
  }

  private JsonObject firstFeature() throws IOException {
    return cga.readJson("out.geojson")
        .getAsJsonObject()
        .getAsJsonArray("features")
        .get(0)
        .getAsJsonObject();
  }
}
