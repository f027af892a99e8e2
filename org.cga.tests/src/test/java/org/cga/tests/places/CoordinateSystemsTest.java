package org.cga.tests.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.cga.tests.Cga;
import org.cga.tests.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** GDAL projects a lot of 30 by 20 metres, and reads what we write of it. */
class CoordinateSystemsTest {
  private static final String PLACE =
      "Lot --> print(geometry.area + \" \" + getGeoCoord(lon) + \" \" + getGeoCoord(lat))";
  private static final String SIZE = "Lot --> print(geometry.area + \" \" + scope.elevation)";

  /** Of 100 by 50 units, 30 units up, in Manhattan if they are feet of EPSG:2263. */
  private static final String PLOT =
      "[987000,212000,30],[987100,212000,30],[987100,212050,30],[987000,212050,30],[987000,212000,30]";

  private Cga cga;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    cga = new Cga(folder);
  }

  /** An empty system is none. */
  private String geoJson(String system, String ring) throws IOException {
    String crs =
        system.isEmpty() ? "" : "'crs':{'type':'name','properties':{'name':'" + system + "'}},";
    return cga.write(
        "lot.geojson",
        ("{'type':'FeatureCollection',"
                + crs
                + "'features':[{'type':'Feature','properties':{'id':1},"
                + "'geometry':{'type':'Polygon','coordinates':[["
                + ring
                + "]]}}]}")
            .replace('\'', '"'));
  }

  private String lotAt(double longitude, double latitude, String system, String file)
      throws IOException {
    geoJson("", "[0,0],[30,0],[30,20],[0,20],[0,0]");
    String there = "+proj=tmerc +datum=WGS84 +lon_0=" + longitude + " +lat_0=" + latitude;
    gdal("ogr2ogr", "-s_srs", there, "-t_srs", system, file, "lot.geojson");
    return cga.path(file);
  }

  private String gdal(String... command) throws IOException {
    return Outside.run(cga.folder(), command);
  }

  private static double[] numbersOf(Cga.Result result) {
    assertThat(result.status()).as(result.err()).isZero();
    return Stream.of(result.lines().get(0).split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  private static void assertLot(Cga.Result result, double longitude, double latitude) {
    double[] found = numbersOf(result);
    assertThat(found[0]).isCloseTo(600, within(4.0));
    assertThat(found[1]).isCloseTo(longitude, within(0.002));
    assertThat(found[2]).isCloseTo(latitude, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({
    "2056, 7.44, 46.95",
    "23700, 19.04, 47.5",
    "3413, -51.7, 69.2",
    "3413, 15.6, 82.2",
    "5514, 14.42, 50.08",
    "5513, 14.42, 50.08",
    "2065, 14.42, 50.08",
    "7855, 144.96, -37.81",
    "3994, 174.78, -41.29",
    "3857, 24.94, 60.17",
    "3140, 178.44, -18.14",
    "4807, 2.35, 48.85",
    "27572, 2.35, 48.85",
    "2048, 18.42, -33.92",
    "29873, 116.07, 5.98",
    "31282, 13.04, 47.8",
    "27200, 174.78, -41.29",
    "3167, 101.69, 3.14"
  })
  void aLotKeepsItsSizeAndPlaceThroughGdalAndBack(int code, double longitude, double latitude)
      throws IOException {
    String lot = lotAt(longitude, latitude, "EPSG:" + code, "in.geojson");
    assertLot(cga.generate(PLACE, "--shapes", lot, "-o", cga.path("out.shp")), longitude, latitude);

    gdal("ogr2ogr", "-t_srs", "EPSG:4326", "back.geojson", "out.shp");
    assertLot(cga.generate(PLACE, "--shapes", cga.path("back.geojson")), longitude, latitude);
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:2056, 7.44, 46.95",
    "EPSG:5513, 14.42, 50.08",
    "EPSG:5514, 14.42, 50.08",
    "EPSG:2263, -73.99, 40.75",
    "EPSG:4807, 2.35, 48.85",
    "EPSG:3031, 166.67, -77.85",
    "ESRI:54009, 24.94, 60.17"
  })
  void everyNotationIsReadWithoutItsCode(String code, double longitude, double latitude)
      throws IOException {
    String lot = lotAt(longitude, latitude, code, "in.shp");
    assertLot(cga.generate(PLACE, "--shapes", lot), longitude, latitude);
    for (String notation : new String[] {"wkt1", "wkt2"}) {
      String text =
          gdal("gdalsrsinfo", "--single-line", "-o", notation, code)
              .replaceAll(",(ID|AUTHORITY)\\[[^]]*]", "");
      assertLot(cga.generate(PLACE, "--shapes", lot, "--source-crs", text), longitude, latitude);
    }
  }

  @Test
  void aDatumWithoutAShiftGivesLengthsButNoLongitudes() throws IOException {
    String old = "+proj=utm +zone=18 +ellps=clrk80";
    assertThat(numbersOf(cga.generate(SIZE, "--shapes", geoJson(old, PLOT)))[0]).isEqualTo(5000);
    Cga.Result moved = cga.generate(SIZE, "--shapes", geoJson(old, PLOT), "--crs", "EPSG:32618");
    assertThat(moved.status()).isNotZero();
    assertThat(moved.err()).contains("no shift from the datum");
    Cga.Result asked =
        cga.generate(PLACE, "--shapes", geoJson(old, PLOT), "-o", cga.path("out.csv"));
    assertThat(asked.status()).isEqualTo(1);
    assertThat(asked.err()).contains("no shift from the datum");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          urn:ogc:def:crs,crs:EPSG::2263,crs:EPSG::6360 | 464.517 | 9.144
          EPSG:2263+5703                                | 464.517 | 30
          EPSG:2263                                     | 464.517 | 9.144
          EPSG:26918+8228                               | 5000    | 9.144
          EPSG:7415                                     | 5000    | 30
          local:ft                                      | 464.515 | 9.144
          """)
  void heightsHaveTheUnitOfTheVerticalPart(String system, double area, double height)
      throws IOException {
    assertThat(numbersOf(cga.generate(SIZE, "--shapes", geoJson(system, PLOT))))
        .containsExactly(new double[] {area, height}, within(0.001));
  }

  @ParameterizedTest
  @ValueSource(strings = {"in.gpkg", "in.shp", "in.geojson"})
  void feetWithHeightsInMetresStaySoInAndOut(String file) throws IOException {
    geoJson("", PLOT);
    gdal("ogr2ogr", "-a_srs", "EPSG:2263+5703", file, "lot.geojson");
    for (String map : new String[] {file, "out.shp", "out.geojson"}) {
      Cga.Result result =
          map.equals(file)
              ? cga.generate(
                  SIZE,
                  "--shapes",
                  cga.path(map),
                  "-o",
                  cga.path("out.shp"),
                  "-o",
                  cga.path("out.geojson"))
              : cga.generate(SIZE, "--shapes", cga.path(map));
      assertThat(numbersOf(result)).containsExactly(new double[] {464.517, 30}, within(0.001));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:102100", "ESRI:102100", "EPSG:900913"})
  void webMercatorHasManyCodes(String code) throws IOException {
    String lot = lotAt(24.94, 60.17, "EPSG:3857", "in.geojson");
    assertLot(cga.generate(PLACE, "--shapes", lot, "--source-crs", code), 24.94, 60.17);
  }

  @Test
  void aShapefileWithoutItsSystemIsRefusedUntilItIsNamed() throws IOException {
    geoJson("EPSG:2263", PLOT);
    gdal("ogr2ogr", "feet.shp", "lot.geojson");
    Files.delete(cga.folder().resolve("feet.prj"));
    String map = cga.path("feet.shp");

    Cga.Result bare = cga.generate(SIZE, "--shapes", map);
    assertThat(bare.status()).isNotZero();
    assertThat(bare.out()).isEmpty();
    assertThat(bare.err()).contains("names no coordinate system", "--source-crs", "'local'");
    assertThat(numbersOf(cga.generate(SIZE, "--shapes", map, "--source-crs", "EPSG:2263"))[0])
        .isCloseTo(464.517, within(0.001));
    assertThat(numbersOf(cga.generate(SIZE, "--shapes", map, "--source-crs", "local"))[0])
        .isEqualTo(5000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''         | [987000,212000],[987100,212000],[987100,212050] | its coordinates are none
          ''         | [10,10],[13,10],[13,12]                         | over 100 km wide
          EPSG:99999 | [987000,212000],[987100,212000],[987100,212050] | EPSG:99999 is not known
          EPSG:3067  | [24.94,60.17],[24.941,60.17],[24.941,60.171]    | look like degrees
          ESRI:54030 | [987000,212000],[987100,212000],[987100,212050] | robin is not supported
          """)
  void aDoubtfulSystemIsRefused(String system, String ring, String cause) throws IOException {
    Cga.Result result = cga.generate(SIZE, "--shapes", geoJson(system, ring));
    assertThat(result.status()).isNotZero();
    assertThat(result.err()).contains(cause, "--source-crs");
  }

  @Test
  void geoJsonWithoutASystemIsInDegrees() throws IOException {
    // At the equator a degree is 111.319 km to the east and 110.574 km to the north.
    String county = geoJson("", "[2.7,0],[3.3,0],[3.3,0.6],[2.7,0.6]");
    assertThat(numbersOf(cga.generate(SIZE, "--shapes", county))[0] / 1e6)
        .isCloseTo(0.36 * 111.319 * 110.574, within(5.0));
  }

  @Test
  void aSystemThatDistortsIsNotBuiltIn() throws IOException {
    String lot = lotAt(24.94, 60.17, "EPSG:4326", "in.geojson");
    for (String system : new String[] {"EPSG:3857", "EPSG:32630", "EPSG:2048"}) {
      Cga.Result result = cga.generate(SIZE, "--shapes", lot, "--crs", system);
      assertThat(result.status()).isNotZero();
      assertThat(result.out()).isEmpty();
      assertThat(result.err()).contains("cannot be built in " + system, "--crs");
    }
  }

  @Test
  void aLotAcrossTheAntimeridianIsBuiltThere() throws IOException {
    // At 16.8 degrees south, a degree is 106.598 km to the east and 110.667 km to the north.
    String lot =
        geoJson("", "[179.9999,-16.8],[-179.9999,-16.8],[-179.9999,-16.7998],[179.9999,-16.7998]");
    assertThat(numbersOf(cga.generate(SIZE, "--shapes", lot))[0])
        .isCloseTo(21.3196 * 22.1334, within(2.0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aLotAtTheAntimeridianIsWrittenOnItsSide(int side) throws IOException {
    String ring = "[%1$s,-16.8],[%2$s,-16.8],[%2$s,-16.7998],[%1$s,-16.7998]";
    String lot = geoJson("", ring.formatted(side * 179.9998, side * 180));
    numbersOf(cga.generate(SIZE, "--shapes", lot, "-o", cga.path("out.geojson")));
    assertThat(gdal("ogrinfo", "-so", "-al", "out.geojson"))
        .contains(
            side > 0
                ? "(179.999800, -16.800000) - (180.000000, -16.799800)"
                : "(-180.000000, -16.800000) - (-179.999800, -16.799800)");
  }
}
