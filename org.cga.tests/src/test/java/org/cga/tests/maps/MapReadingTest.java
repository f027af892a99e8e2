package org.cga.tests.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cga.tests.maps.Gdal.LOT;
import static org.cga.tests.maps.Gdal.NEXT_LOT;
import static org.cga.tests.maps.Gdal.row;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.tests.Cga;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps as GDAL writes them. */
class MapReadingTest {
  private static final String SHOW =
      "attr h = 0 Lot --> print(initialShape.name + \" \" + h + \" \" + rint(geometry.area))";
  private static final String TWO_LOTS = row(LOT, "a,7") + row(NEXT_LOT, "b,9");

  private Cga cga;
  private Gdal gdal;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    cga = new Cga(folder);
    gdal = new Gdal(cga);
  }

  private Cga.Result show(String map, String... flags) throws IOException {
    return cga.generate(
        SHOW, Stream.concat(Stream.of("--shapes", map), Stream.of(flags)).toArray(String[]::new));
  }

  private static void assertRefused(Cga.Result result, String... words) {
    assertThat(result.status()).isNotZero();
    assertThat(result.out()).as("nothing is derived").isEmpty();
    assertThat(result.err()).contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"m.geojson", "m.shp", "m.gpkg", "m.shp.zip", "m.shz", "m.geojsonl", "m.geojsons"})
  void everyFormatGivesTheSameLots(String name) throws IOException {
    assertThat(show(gdal.map(name, "name,h", TWO_LOTS)).lines())
        .containsExactly("a 7 600", "b 9 400");
  }

  @ParameterizedTest
  @CsvSource({"m.gpkg", "m.shp.zip"})
  void ofSeveralLayersOneMustBeChosen(String name) throws IOException {
    gdal.map(name, "name,h", TWO_LOTS, "-nln", "old");
    String map = gdal.map(name, "name,h", row(LOT, "c,3"), "-nln", "new", "-update");

    assertRefused(show(map), "'new', 'old'", "--layer");
    assertThat(show(map, "--layer", "new").lines()).containsExactly("c 3 600");
  }

  @Test
  void aTableThatIsMissingOrOfAnotherLengthIsRefused() throws IOException {
    String map = gdal.map("m.shp", "name,h", TWO_LOTS);
    gdal.map("other.shp", "name,h", row(LOT, "c,3"));

    Files.copy(
        Path.of(cga.path("other.dbf")),
        Path.of(cga.path("m.dbf")),
        StandardCopyOption.REPLACE_EXISTING);
    assertRefused(show(map), "2 records", "has 1", "--no-properties");
    assertThat(show(map, "--no-properties").lines()).containsExactly("m 1 0 600", "m 2 0 400");
    Files.delete(Path.of(cga.path("m.dbf")));
    assertRefused(show(map), "no .dbf file", "--no-properties");
  }

  @Test
  void aFlagMayNotNameAPropertyThatNoShapeHas() throws IOException {
    String map = gdal.map("m.gpkg", "parcel,height", row(LOT, "p1,") + row(NEXT_LOT, "p2,9"));

    assertRefused(show(map, "--map", "h=heigth"), "'heigth'", "--map", "'height'");
    assertRefused(show(map, "--id", "parcels"), "--id", "'parcel'");
    assertRefused(
        show(cga.write("m.obj", "v 0 0 0\nv 1 0 0\nv 0 0 -1\nf 1 2 3\n"), "--map", "h=height"),
        "--map");
    assertThat(show(map, "--map", "h=height", "--id", "parcel").lines())
        .containsExactly("p1 0 600", "p2 9 400");
  }

  @ParameterizedTest
  @CsvSource({
    "CP932,髙島屋①",
    "CP936,北京",
    "CP1251,Дом",
    "ISO-8859-2,Łódź",
    "LDID/87,Töölö",
    "LDID/200,Plzeň",
    "LDID/31,Győr"
  })
  void aTableIsReadInItsCodePage(String codePage, String name) throws IOException {
    String map = gdal.map("m.shp", "name,h", row(LOT, name + ",1"), "-lco", "ENCODING=" + codePage);

    assertThat(show(map).lines()).containsExactly(name + " 1 600");
  }

  @Test
  void aCodePageIsNeverGuessed() throws IOException {
    String map = gdal.map("m.shp", "name,h", row(LOT, "Café,1"), "-lco", "ENCODING=CP1252");

    cga.write("m.cpg", "System");
    assertRefused(show(map), "'System'", "--encoding");
    Files.delete(Path.of(cga.path("m.cpg")));
    assertRefused(show(map), "row 1", "--encoding");
    assertThat(show(map, "--encoding", "1252").lines()).containsExactly("Café 1 600");
  }

  @Test
  void arcsBecomeShortEdges() throws IOException {
    String map =
        gdal.map(
            "m.gpkg",
            "name",
            row("CURVEPOLYGON (COMPOUNDCURVE ((0 0,30 0,30 20),(30 20,0 20,0 0)))", "straight")
                + row(
                    "CURVEPOLYGON (COMPOUNDCURVE ((0 0,30 0),CIRCULARSTRING (30 0,40 10,30 20),(30 20,0 20,0 0)))",
                    "apse")
                + row(
                    "CURVEPOLYGON (COMPOUNDCURVE ((0 0,30 0),CIRCULARSTRING (30 0,20 10,30 20),(30 20,0 20,0 0)))",
                    "niche")
                + row(
                    "MULTISURFACE (CURVEPOLYGON (CIRCULARSTRING (0 0,40 0,0 0),CIRCULARSTRING (10 0,20 10,30 0,20 -10,10 0)))",
                    "ring"));

    List<Double> areas =
        cga
            .generate("Lot --> print(geometry.area)", "--shapes", map, "--source-crs", "local")
            .lines()
            .stream()
            .map(Double::valueOf)
            .toList();

    List<Double> exact = List.of(600.0, 600 + 50 * Math.PI, 600 - 50 * Math.PI, 300 * Math.PI);
    assertThat(areas)
        .zipSatisfy(
            exact, (area, wanted) -> assertThat(area).isCloseTo(wanted, within(wanted / 1000)));
  }

  @Test
  void curvesAreStreetsToo() throws IOException {
    String ring = "MULTICURVE (CIRCULARSTRING (385000 6672000,385100 6672000,385000 6672000))";
    String streets = gdal.map("s.gpkg", "name", row(ring, "Circus"));

    assertThat(cga.run("lots", "--streets", streets, "-o", cga.path("l.gpkg")).err())
        .contains("in 1 block;");
  }

  @ParameterizedTest
  @CsvSource({
    "m.geojson,POINTZ",
    "m.shp,POINTZ",
    "m.gpkg,POINTZ",
    "m.geojson,MULTIPOINTZ",
    "m.shp,MULTIPOINTZ",
    "m.gpkg,MULTIPOINTZ"
  })
  void eachPointIsAShape(String name, String type) throws IOException {
    String rows =
        type.equals("POINTZ")
            ? row("POINT Z (385000 6672000 4)", "8") + row("POINT Z (385030 6672000 5)", "8")
            : row("MULTIPOINT Z ((385000 6672000 4),(385030 6672000 5))", "8");
    String rules = "attr h = 0 Lot --> print(h + \" \" + getGeoCoord(X) + \" \" + scope.elevation)";

    assertThat(cga.generate(rules, "--shapes", gdal.map(name, "h", rows, "-nlt", type)).lines())
        .containsExactly("8 385000 4", "8 385030 5");
  }

  @Test
  void pointsAmongPolygonsAreNamedAndReadOnRequest() throws IOException {
    String map =
        gdal.map("m.geojson", "name,h", row("POINT (385000 6672000)", "oak,5") + row(LOT, "a,7"));

    Cga.Result result = show(map);
    assertThat(result.lines()).containsExactly("a 7 600");
    assertThat(result.err()).contains("(oak) is skipped", "--features points");
    assertThat(show(map, "--features", "points").lines()).containsExactly("oak 5 0");
  }

  @Test
  void pointsAndDamagedFeaturesGetThroughLayersAndWriters() throws IOException {
    String streets =
        gdal.map("s.gpkg", "name", row("LINESTRING (384900 6671990,385100 6671990)", "a"));
    String terrain =
        cga.write(
            "t.asc", "ncols 1\nnrows 1\nxllcorner 384900\nyllcorner 6671900\ncellsize 500\n42\n");
    String features =
        """
        {'crs': {'properties': {'name': 'EPSG:3067'}}, 'features': [
          {'geometry': {'type': 'Point', 'coordinates': 7}},
          {'geometry': {'type': 'Point', 'coordinates': [385000, 6672000]}}]}
        """;

    Cga.Result result =
        cga.generate(
            "Lot --> print(scope.elevation) s(1, 1, 1) primitiveCube",
            "--shapes",
            cga.write("m.geojson", features.replace('\'', '"')),
            "--streets",
            streets,
            "--terrain",
            terrain,
            "-o",
            cga.path("a.gpkg"),
            "-o",
            cga.path("a.glb"));

    assertThat(result.lines()).as(result.err()).containsExactly("42");
    assertThat(result.status()).isEqualTo(1);
    assertThat(gdal.column("a.gpkg", "error"))
        .satisfiesExactly(
            first -> assertThat(first).contains("not nested"),
            second -> assertThat(second).isEqualTo("-"));
  }

  @Test
  void aBuildingIsAClosedBodyInEveryFormat() throws IOException {
    String box =
        "MULTIPOLYGON Z (((0 0 0,0 2 0,3 2 0,3 0 0,0 0 0)),((0 0 5,3 0 5,3 2 5,0 2 5,0 0 5)),"
            + "((0 0 0,3 0 0,3 0 5,0 0 5,0 0 0)),((3 0 0,3 2 0,3 2 5,3 0 5,3 0 0)),"
            + "((3 2 0,0 2 0,0 2 5,3 2 5,3 2 0)),((0 2 0,0 0 0,0 0 5,0 2 5,0 2 0)))";
    String rules = "Lot --> print(rint(geometry.volume) + \" \" + rint(geometry.area(world.down)))";
    String solid = gdal.map("m.gpkg", "name", row(box, "a"), "-nlt", "POLYHEDRALSURFACEZ");
    String patches = gdal.convert("m.gpkg", "m.shp", "-lco", "SHPT=MULTIPATCH");

    for (String map : List.of(solid, patches)) {
      assertThat(
              cga.generate(
                      rules,
                      "--shapes",
                      map,
                      "--source-crs",
                      "EPSG:32635",
                      "-o",
                      cga.path("out.shp"))
                  .lines())
          .as(map)
          .containsExactly("30 6");
    }
    assertThat(cga.generate(rules, "--shapes", cga.path("out.shp")).lines())
        .containsExactly("30 6");
  }

  @Test
  void theStripsAndFansOfAMultipatchAreTriangles() throws IOException {
    String tin =
        "TIN Z (((0 0 1,0 1 1,1 0 1,0 0 1)),((0 1 1,1 0 1,1 1 1,0 1 1)),((1 0 1,1 1 1,2 0 1,1 0 1)),"
            + "((5 0 1,5 1 1,6 1 1,5 0 1)),((5 0 1,6 1 1,6 0 1,5 0 1)))";
    String map = gdal.map("m.shp", "name", row(tin, "a"), "-lco", "SHPT=MULTIPATCH");

    assertThat(
            cga.generate(
                    "Lot --> print(geometry.nFaces + \" \" + geometry.area)",
                    "--shapes",
                    map,
                    "--source-crs",
                    "local")
                .lines())
        .containsExactly("5 2.5");
  }

  @Test
  void aNameThatAGisHasCutIsPointedOut() throws IOException {
    String map = gdal.map("m.shp", "floorHeight", row(LOT, "4"));

    assertThat(cga.generate("attr floorHeight = 3 Lot --> X.", "--shapes", map).err())
        .contains("--map floorHeight=floorHeigh");
  }

  @Test
  void otherFormatsInJsonAreNamedWithAConverter() throws IOException {
    Map<String, String> texts =
        Map.of(
            "Overpass JSON", "{'version':0.6,'elements':[{'type':'way','id':1}]}",
            "CityJSON", "{'type':'CityJSON','version':'2.0','CityObjects':{},'vertices':[]}",
            "TopoJSON", "{'type':'Topology','objects':{},'arcs':[]}",
            "Esri JSON", "{'geometryType':'esriGeometryPolygon','features':[]}");
    for (Map.Entry<String, String> text : texts.entrySet()) {
      assertRefused(
          show(cga.write("m.json", text.getValue().replace('\'', '"'))),
          "this is " + text.getKey(),
          "convert it");
    }
  }

  @Test
  void whatIsIgnoredIsSaid() throws IOException {
    String measured =
        "POLYGON M ((385000 6672000 1,385030 6672000 2,385030 6672020 3,385000 6672000 1))";
    for (String name : List.of("m.shp", "m.gpkg")) {
      assertThat(show(gdal.map(name, "name", row(measured, "a"), "-nlt", "POLYGONM")).err())
          .contains("measures (M) are ignored");
    }
    gdal.info("m.gpkg", "-sql", "ALTER TABLE source ADD COLUMN photo BLOB DEFAULT x'00'");
    assertThat(show(cga.path("m.gpkg")).err()).contains("'photo' is left out");
  }
}
