package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files of streets as maps really have them. */
class StreetFilesTest {
  private static final String FEET = "{'type':'name','properties':{'name':'EPSG:2263'}}";
  private static final String METRES = "{'type':'name','properties':{'name':'EPSG:3067'}}";
  private static final String RING = "[[0,0],[100,0],[100,100],[0,100],[0,0]]";
  private static final String WIDTHS =
      "attr streetWidth = 0\nStreet --> print(rint(100 * streetWidth) / 100)";

  private Cga cga;

  @BeforeEach
  void useScratchFolder(@TempDir Path folder) {
    cga = new Cga(folder);
  }

  private static String line(String properties, String points) {
    return "{'type':'Feature','properties':{%s},'geometry':{'type':'LineString','coordinates':%s}}"
        .formatted(properties, points);
  }

  private String map(String crs, String... lines) throws IOException {
    String text =
        "{'type':'FeatureCollection','crs':%s,'features':[%s]}"
            .formatted(crs, String.join(",", lines));
    return cga.write("streets.geojson", text.replace('\'', '"').replace('`', '\''));
  }

  private Cga.Result lots(String streets, String... flags) {
    return cga.run(
        Stream.concat(
                Stream.of("lots", "--streets", streets, "-o", cga.path("lots.geojson")),
                Stream.of(flags))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'WIDTH':20                          | 20
      'StreetWidt':9,'width':20           | 9
      'width':'7,5'                       | 7.5
      'width':'40 ft'                     | 12.19
      'width':'20`6\\''                   | 6.25
      'width':0,'Lanes':'2;3'             | 9.75
      'width':'','fclass':'service'       | 4
      'other_tags':'\\'lanes\\'=>\\'4\\'' | 13
      """)
  void aWidthIsReadInAnySpelling(String properties, String metres) throws IOException {
    String streets = map("null", line(properties, "[[0,0],[100,0]]"));

    assertThat(cga.generate(WIDTHS, "--streets", streets).lines()).containsExactly(metres);
  }

  @ParameterizedTest
  @CsvSource({"width, narrow", "width, 650", "lanes, many"})
  void aWidthThatCannotBeReadIsRefusedWithItsFeature(String key, String value) throws IOException {
    String streets =
        map("null", line("", RING), line("'%s':'%s'".formatted(key, value), "[[0,0],[-90,0]]"));

    Cga.Result refused = lots(streets);

    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("feature 2", value, "--bad-widths ignore");
    assertThat(Path.of(cga.path("lots.geojson"))).doesNotExist();
    assertThat(lots(streets, "--bad-widths", "ignore").status()).isZero();
  }

  @Test
  void aBareWidthInAMapInFeetNeedsItsUnit() throws IOException {
    String streets = map(FEET, line("'width':40", "[[987000,212000],[987400,212000]]"));

    Cga.Result refused = lots(streets);

    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("feet", "--width-unit");
    assertThat(cga.generate(WIDTHS, "--streets", streets, "--width-unit", "ft").lines())
        .containsExactly("12.19");
    assertThat(cga.generate(WIDTHS, "--streets", streets, "--width-unit", "m").lines())
        .containsExactly("40");
  }

  @Test
  void aDamagedStreetRefusesTheFileButAPointDoesNot() throws IOException {
    String signal = "{'properties':{},'geometry':{'type':'Point','coordinates':[0,0]}}";
    assertThat(lots(map("null", line("", RING), signal)).status()).isZero();

    Cga.Result result = lots(map("null", line("", RING), line("", "[[50,0],[50,'north']]")));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("feature 2 may be a street");
  }

  @Test
  void lotsKeepTheirStreetEdgesUnderRulesThatDeclareTheWidthOfAStreet() throws IOException {
    String rules =
        "attr streetWidth = 0\nLot --> print(streetWidth) print(sum(comp(fe) { street.front : scope.sx }))";

    Cga.Result result =
        cga.generate(rules, "--streets", map("null", line("", RING)), "--max-lot-area", "9000");

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.lines()).containsExactly("6.5", "350");
  }

  @Test
  void streamsAndPowerLinesAreNoStreets() throws IOException {
    Cga.Result result =
        lots(
            map(
                "null",
                line("'highway':'residential','railway':'tram'", RING),
                line("'highway':null,'waterway':'stream'", "[[-20,50],[120,50]]"),
                line("'POWER':'line'", "[[50,-20],[50,120]]")));

    assertThat(result.err()).contains("in 1 block;", "since they are no streets: 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'bridge':'yes'           | [[-90,0],[90,0]]     | 0 crossings
      'BRIDGE':'T'             | [[-90,0],[90,0]]     | 0 crossings
      'bridge':'viaduct'       | [[-90,0],[90,0]]     | 0 crossings
      'layer':'-1'             | [[-90,0],[90,0]]     | 0 crossings
      'name':'High'            | [[-90,0,6],[90,0,6]] | 0 crossings
      'name':'Low'             | [[-90,0,1],[90,0,1]] | 1 crossing
      'bridge':'no','layer':0  | [[-90,0],[90,0]]     | 1 crossing
      'bridge':'F','Layer':'A' | [[-90,0],[90,0]]     | 1 crossing
      """)
  void streetsMeetOnlyAtOneLevel(String properties, String points, String crossings)
      throws IOException {
    assertThat(lots(map("null", line("", "[[0,-90],[0,90]]"), line(properties, points))).err())
        .contains(", " + crossings + ",");
  }

  @Test
  void aRingIsARoundaboutOnlyIfItsTagSaysSo() throws IOException {
    String ring = "[[20,0],[14,14],[0,20],[-14,14],[-20,0],[-14,-14],[0,-20],[14,-14],[20,0]]";
    String street = line("", "[[20,0],[90,0]]");

    assertThat(lots(map("null", line("'Junction':'Roundabout'", ring), street)).err())
        .contains("in 0 blocks; 1 street, 1 crossing, 1 roundabout,");
    assertThat(lots(map("null", line("", ring), street)).err())
        .contains("in 1 block;")
        .doesNotContain("roundabout");
  }

  @ParameterizedTest
  @ValueSource(strings = {"MULTICURVE", "COMPOUNDCURVE", "MULTILINESTRING"})
  void aGeoPackageMayDeclareAnyKindOfLine(String type) throws Exception {
    String ring =
        "[[385000,6672000],[385100,6672000],[385100,6672100],[385000,6672100],[385000,6672000]]";
    Outside.run(cga.folder(), "ogr2ogr", "-nlt", type, "streets.gpkg", map(METRES, line("", ring)));

    // The block lies behind half a street of 6.5 m and a sidewalk of 3 m: 87.5 m square.
    assertThat(lots(cga.path("streets.gpkg")).err()).contains("of 7,656 m", "in 1 block;");
  }

  @Test
  void aLotThatFailsIsNamedAndTheOthersAreWritten() throws IOException {
    // Blocks of 40 by 20 m, which is too much for one lot and too little for two, and 27.5 by 20 m.
    String streets =
        map(
            "null",
            line("", "[[0,0],[92.5,0],[92.5,32.5],[0,32.5],[0,0]]"),
            line("", "[[52.5,0],[52.5,32.5]]"));
    List<String> limits = List.of("--min-lot-area", "500", "--max-lot-area", "600");
    List<String> flags = new ArrayList<>(limits);
    flags.addAll(List.of("--streets", streets));

    Cga.Result made = lots(streets, limits.toArray(String[]::new));
    Cga.Result generated =
        cga.generate("Lot --> print(rint(geometry.area))", flags.toArray(String[]::new));

    assertThat(List.of(made, generated))
        .allMatch(result -> result.status() == 1)
        .allMatch(result -> result.err().contains("has 800 m"));
    assertThat(Files.readString(Path.of(cga.path("lots.geojson")))).containsOnlyOnce("\"block\"");
    assertThat(generated.lines()).containsExactly("550");
  }

  @Test
  void obstaclesThatLieElsewhereAreRefusedWithBothExtents() throws IOException {
    String lake =
        cga.write(
            "lake.geojson",
            "{\"crs\":null,\"features\":[{\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[900,900],[950,900],[950,950],[900,900]]]}}]}");

    Cga.Result result = lots(map("null", line("", RING)), "--obstacles", lake);

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("from 900, 900 to 950, 950", "from 0, 0 to 100, 100");
  }

  @Test
  void streetRulesGetTheAttributesThatTheyAskFor() throws IOException {
    String rules =
        """
        attr shapeType = ""
        attr sidewalkSide = ""
        attr sidewalkWidthLeft = 0
        attr connectionEnd = ""
        attr valency = 0
        Street --> print(shapeType + " " + sidewalkWidthLeft)
        Sidewalk --> case valency > 0 : NIL
                     else : print(sidewalkSide + " " + connectionEnd + " " + (convert(z, scope, world, pos, 0, 0, 0) < 0))
        """;

    assertThat(cga.generate(rules, "--streets", map("null", line("", "[[0,0],[90,0]]"))).lines())
        .containsExactlyInAnyOrder("Street 3", "Left DEAD_END true", "Right DEAD_END false");
  }
}
