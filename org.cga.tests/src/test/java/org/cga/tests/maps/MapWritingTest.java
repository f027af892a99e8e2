package org.cga.tests.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.tests.maps.Gdal.LOT;
import static org.cga.tests.maps.Gdal.NEXT_LOT;
import static org.cga.tests.maps.Gdal.row;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cga.tests.Cga;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps and tables of results, as GDAL reads them. */
class MapWritingTest {
  private static final String AREAS =
      """
      attr empty = ""
      attr parcel = ""
      Lot --> case empty == "all" || empty == parcel : NIL else : report("Area", geometry.area) X.
      """;
  private static final String NOTHING = "Lot --> X.";

  private Cga cga;
  private Gdal gdal;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    cga = new Cga(folder);
    gdal = new Gdal(cga);
  }

  private String parcels() throws IOException {
    return gdal.map(
        "parcels.gpkg", "parcel,Owner", row(LOT, "p1,Åsa") + row(NEXT_LOT, "p2,Bo"), "-overwrite");
  }

  private Cga.Result write(String rules, String shapes, String output, String... flags)
      throws IOException {
    return cga.generate(
        rules,
        Stream.concat(Stream.of("--shapes", shapes, "-o", cga.path(output)), Stream.of(flags))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "shp", "gpkg"})
  void resultsThatAreFedBackAreNeverTakenForNewOnes(String format) throws IOException {
    write(AREAS, parcels(), "a." + format);
    write(AREAS, cga.path("a." + format), "b." + format, "--attr", "empty=p1");
    write(AREAS, cga.path("a." + format), "c." + format, "--attr", "empty=all");
    String old = format.equals("shp") ? "input_Area" : "input.Area";

    assertThat(gdal.column("a." + format, "Owner")).containsExactly("Åsa", "Bo");
    assertThat(gdal.column("b." + format, "Area")).containsExactly("-", "400");
    assertThat(gdal.column("b." + format, old)).containsExactly("600", "400");
    assertThat(gdal.column("c." + format, "Area")).containsExactly("-", "-");
    assertThat(gdal.column("c." + format, old)).containsExactly("600", "400");
  }

  @Test
  void gdalCarriesAlongWhichColumnsAreResults() throws IOException {
    write(AREAS, parcels(), "a.geojson");
    write(
        AREAS,
        gdal.convert("a.geojson", "a.gpkg"),
        "b.csv",
        "--attr",
        "empty=all",
        "--option",
        "attributes=true");

    assertThat(gdal.rows("b.csv").get(0).keySet()).contains("input.Area").doesNotContain("Area");
  }

  @Test
  void aResultKeepsItsColumnWhereTheFormatSeesOneName() throws IOException {
    String map = gdal.map("old.gpkg", "AREA,FloAreHome", row(LOT, "1,2"));
    String rules = "Lot --> report(\"Area\", 600) report(\"FloorArea.Homes\", 900)";
    write(rules, map, "a.shp", "-o", cga.path("a.gpkg"));

    assertThat(gdal.column("a.shp", "FloAreHome")).containsExactly("900");
    assertThat(gdal.column("a.shp", "Area")).containsExactly("600");
    assertThat(gdal.column("a.gpkg", "Area")).containsExactly("600");
    assertThat(gdal.column("a.gpkg", "input.AREA")).containsExactly("1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "shp", "gpkg"})
  void roofsAndWallsComeBackAsTheyWere(String format) throws IOException {
    String planes =
        "MULTIPOLYGON Z (((385000 6672000 6,385012 6672000 6,385012 6672004 9,385000 6672004 9,385000 6672000 6)),"
            + "((385000 6672004 9,385012 6672004 9,385012 6672008 6,385000 6672008 6,385000 6672004 9)),"
            + "((385000 6672000 0,385012 6672000 0,385012 6672000 6,385000 6672000 6,385000 6672000 0)))";
    String rules =
        "Lot --> print(rint(geometry.area(world.up)) + \" \" + rint(geometry.area(world.south)))";
    write(NOTHING, gdal.map("roofs.gpkg", "name", row(planes, "a")), "a." + format);

    assertThat(cga.generate(rules, "--shapes", cga.path("a." + format)).lines())
        .containsExactly("120 72");
  }

  @Test
  void aReportMayTakeTheNameOfTheName() throws IOException {
    write("Lot --> report(\"name\", 3)", parcels(), "a.geojson", "--id", "parcel");

    assertThat(gdal.column("a.geojson", "name")).containsExactly("3", "3");
    assertThat(gdal.column("a.geojson", "input.name")).containsExactly("p1", "p2");
  }

  @Test
  void resultsCanBeJoinedToTheirInput() throws IOException {
    write(
        AREAS,
        parcels(),
        "a.csv",
        "-o",
        cga.path("a.json"),
        "-o",
        cga.path("a.glb"),
        "--id",
        "parcel",
        "--option",
        "attributes=true");

    assertThat(Files.readAllLines(Path.of(cga.path("a.csv"))))
        .containsExactly(
            "name,failed,empty,parcel,Owner,fid,Area",
            "p1,false,,p1,Åsa,1,600",
            "p2,false,,p2,Bo,2,400");
    assertThat(cga.readJson("a.json").getAsJsonArray().get(1).getAsJsonObject().get("properties"))
        .isEqualTo(JsonParser.parseString("{parcel: p2, Owner: Bo, fid: 2}"));
    assertThat(textOf("a.glb")).contains("\"name\":\"p2\"", "\"Owner\":\"Bo\"");
    write(AREAS, parcels(), "plain.glb");
    assertThat(textOf("plain.glb")).doesNotContain("Owner");
  }

  @Test
  void aShapeThatFailsCanBeJoinedToo() throws IOException {
    String map = gdal.map("m.gpkg", "parcel,h", row(LOT, "p1,tall") + row(NEXT_LOT, "p2,7"));
    write("attr parcel = \"\" attr h = 1 Lot --> X.", map, "a.csv", "--option", "attributes=true");

    assertThat(gdal.column("a.csv", "failed")).containsExactly("true", "false");
    assertThat(gdal.column("a.csv", "parcel")).containsExactly("p1", "p2");
  }

  private String textOf(String file) throws IOException {
    return new String(Files.readAllBytes(Path.of(cga.path(file))), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "shp", "gpkg", "geojson"})
  void columnsDependOnTheirKeysAlone(String format) throws IOException {
    List<String> reports =
        List.of(
            "report(\"FloorArea.Homes\", 900)",
            "report(\"FloorArea.Offices\", 100)",
            "report(\"FloorArea.Homestays\", 5)");
    cga.generate("Lot --> " + String.join(" ", reports), "-o", cga.path("a." + format));
    cga.generate(
        "Lot --> " + reports.get(2) + reports.get(1) + reports.get(0),
        "-o",
        cga.path("b." + format));
    cga.generate("Lot --> " + reports.get(1), "-o", cga.path("c." + format));

    JsonObject all = gdal.rows("a." + format).get(0);
    assertThat(gdal.rows("b." + format).get(0)).hasToString(all.toString());
    assertThat(all.entrySet()).containsAll(gdal.rows("c." + format).get(0).entrySet());
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "shp", "gpkg"})
  void aMapIsWrittenInAnotherSystemOnRequest(String format) throws IOException {
    write(NOTHING, parcels(), "a." + format, "--option", "crs=EPSG:4326");
    gdal.convert("a." + format, "back.gpkg", "-t_srs", "EPSG:3067", "-nln", "back");

    assertThat(gdal.info("-so", "-al", "a." + format))
        .contains("ID[\"EPSG\",4326]", "Extent: (24.92");
    assertThat(
            gdal.rows(
                    "back.gpkg",
                    "SELECT round(ST_MinX(geom), 2) x, round(ST_MinY(geom), 2) y FROM back")
                .get(0))
        .isEqualTo(JsonParser.parseString("{x: 385000, y: 6672000}"));
    Cga.Result nowhere =
        cga.generate(NOTHING, "-o", cga.path("b." + format), "--option", "crs=EPSG:4326");
    assertThat(nowhere.err()).contains("no place on earth");
    assertThat(Path.of(cga.path("b." + format))).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "shp", "gpkg"})
  void pointsStayPoints(String format) throws IOException {
    write(
        "Lot --> report(\"Trees\", 1)",
        gdal.map("p.gpkg", "h", row("POINT Z (385000 6672000 4)", "8")),
        "a." + format);

    assertThat(gdal.info("-al", "a." + format))
        .contains("POINT Z (385000 6672000 4)", "ID[\"EPSG\",3067]");
  }

  @Test
  void aShapefileRefusesToCutAText() throws IOException {
    String map = gdal.map("long.gpkg", "name,note", row(LOT, "a," + "ä".repeat(128)));

    Cga.Result result = write(NOTHING, map, "a.shp");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("'note' of 'a' has 256 bytes", "GeoJSON");
    assertThat(Path.of(cga.path("a.shp"))).doesNotExist();
    write(NOTHING, map, "a.gpkg");
    assertThat(gdal.column("a.gpkg", "note")).containsExactly("ä".repeat(128));
  }

  @Test
  void aGeoPackageTakesAnyNamesOfColumns() throws IOException {
    String rules =
        "Lot --> report(\"GEOM\", 1) report(\"fid\", \"x\") report(\"NAME\", true) report(\"a'); --\", 2.5)";
    write(rules, parcels(), "gpkg_a.gpkg");
    write(NOTHING, cga.path("gpkg_a.gpkg"), "b.geojson");

    assertThat(gdal.column("gpkg_a.gpkg", "a'); --")).containsExactly("2.5", "2.5");
    assertThat(gdal.rows("b.geojson").get(0).keySet())
        .contains("input.GEOM", "input.NAME", "input.fid");
  }

  @Test
  void noSideFileOfAnOlderShapefileStays() throws IOException {
    write(AREAS, parcels(), "q.shp");
    gdal.info("q.shp", "-sql", "CREATE SPATIAL INDEX ON q");
    for (String name : List.of("q.sbn", "q.SBX", "q.fbx", "q2.qix")) {
      cga.write(name, "old");
    }

    cga.generate(NOTHING, "-o", cga.path("q.shp"));

    try (Stream<Path> files = Files.list(cga.folder())) {
      assertThat(
              files.map(file -> file.getFileName().toString()).filter(name -> name.startsWith("q")))
          .containsExactlyInAnyOrder(
              "q.shp", "q.shx", "q.dbf", "q.cpg", "q.cga.json", "q.fbx", "q2.qix");
    }
    assertThat(gdal.info("-al", "-spat", "0", "0", "5", "5", "q.shp")).contains("Feature Count: 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"geojson", "shp", "gpkg"})
  void theFacesOfAModelBecomeOneValidPolygon(String format) throws IOException {
    String model =
        """
        v 0 0 0
        v 10 0 0
        v 10 0 -10
        v 0 0 -10
        v 5 5 -5
        o lot
        f 1 2 3
        f 1 3 4
        o pyramid
        f 4 3 2 1
        f 1 2 5
        f 2 3 5
        f 3 4 5
        f 4 1 5
        """;
    Cga.Result result = write(NOTHING, cga.write("faces.obj", model), "a." + format);
    String geometry = format.equals("gpkg") ? "geom" : "geometry";

    assertThat(
            gdal.rows(
                "a." + format,
                "SELECT ST_IsValid(%s) valid, ST_Area(%<s) area FROM a".formatted(geometry)))
        .hasSize(2)
        .containsOnly(JsonParser.parseString("{valid: 1, area: 100}").getAsJsonObject());
    assertThat(result.err().contains("metres for degrees")).isEqualTo(format.equals("geojson"));
    assertThat(
            cga.generate("Lot --> print(geometry.area)", "--shapes", cga.path("a." + format))
                .lines())
        .containsExactly("100", "100");
  }
}
