package org.cga.tests.maps;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cga.tests.Cga;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A district is the same after any way through the formats of a GIS. */
class ThroughAGisTest {
  /** Shows all that a shape has: its place, first edge, seed, edges, UVs and attributes. */
  private static final String SHOW =
      """
      attr streetWidth = floatArray
      attr sidewalkWidth = 0
      attr sidewalkSide = ""
      attr sidewalkWidthLeft = -1
      attr sidewalkWidthRight = -2
      attr connectionStart = ""
      attr connectionEnd = ""
      attr streetName = ""
      mm(x) = rint(1000 * x)
      facts = initialShape.name + " " + mm(scope.sx) + " " + mm(geometry.area) + " " + rand + " " + streetName
        + sidewalkSide + sidewalkWidthLeft + sidewalkWidthRight
      uvs = sum(comp(f) { all : mm((comp.index + 1) * (geometry.uMin + 2 * geometry.vMax)) })
      Lot --> print(facts + " " + comp(fe) { street.front : comp.index })
      LotInner --> Lot
      Street --> print(facts + " " + streetWidth + " " + connectionStart + " " + connectionEnd + " " + uvs)
      Sidewalk --> print(facts + " " + sidewalkWidth + " " + uvs)
      Crossing --> print(facts + " " + uvs)
      """;

  private static final String FRONTS =
      "Lot --> print(rint(sum(comp(fe) { street.front : scope.sx })))";

  private Cga cga;
  private Gdal gdal;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    cga = new Cga(folder);
    gdal = new Gdal(cga);
  }

  /** A round block, whose lists are far longer than a Shapefile's texts, and a dead end. */
  private String streets() throws IOException {
    return gdal.map(
        "streets.gpkg",
        "name",
        Gdal.row("CIRCULARSTRING (385000 6672000,385160 6672000,385000 6672000)", "Töölö")
            + Gdal.row("LINESTRING (385005 6672000,384900 6672010)", "Spur"));
  }

  private List<String> shown(String map) throws IOException {
    Cga.Result result = cga.generate(SHOW, "--shapes", map);
    assertThat(result.err()).doesNotContain("warning", "error");
    return result.lines();
  }

  @Test
  void aDistrictIsTheSameByOurWritersAndByGdal() throws IOException {
    String streets = streets();
    List<String> direct = cga.generate(SHOW, "--streets", streets).lines();
    assertThat(direct)
        .hasSizeGreaterThan(15)
        .anyMatch(line -> line.contains("CROSSING DEAD_END") || line.contains("DEAD_END CROSSING"));

    for (String format : List.of("geojson", "gpkg", "shp")) {
      cga.run("lots", "--streets", streets, "-o", cga.path("lots." + format));
      assertThat(shown(cga.path("lots." + format))).as(format).isEqualTo(direct);
      for (String other : List.of("geojson", "gpkg", "shp")) {
        assertThat(shown(gdal.convert("lots." + format, format + "_gdal." + other)))
            .as(format + " to " + other)
            .isEqualTo(direct);
      }
      cga.generate(SHOW, "--streets", streets, "-o", cga.path("results." + format));
      assertThat(shown(cga.path("results." + format))).as("results as " + format).isEqualTo(direct);
    }
  }

  @Test
  void aMapWithoutTheCopyOfItsListsOpensWholeOrIsRefused() throws IOException {
    cga.run("lots", "--streets", streets(), "-o", cga.path("new.geojson"));
    List<String> whole = shown(cga.path("new.geojson"));
    JsonObject map = cga.readJson("new.geojson").getAsJsonObject();
    for (JsonElement feature : map.getAsJsonArray("features")) {
      feature
          .getAsJsonObject()
          .getAsJsonObject("properties")
          .keySet()
          .removeIf(key -> key.startsWith("cga_"));
    }

    assertThat(shown(cga.write("old.geojson", map.toString()))).isEqualTo(whole);
    assertThat(shown(gdal.convert("old.geojson", "old.gpkg"))).isEqualTo(whole);
    Cga.Result dropped = cga.generate(SHOW, "--shapes", gdal.convert("old.geojson", "old.shp"));
    assertThat(dropped.out()).isEmpty();
    assertThat(dropped.err()).contains("lost the list 'streetWidth'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"(4:0,8,0,0)", "[0, 8, 0, 0]", "0,8,0,0"})
  void aListThatWasEditedCountsBeforeItsCopy(String text) throws IOException {
    cga.generate(FRONTS, "--shapes", lot("[8,0,8,0]", ""), "-o", cga.path("a.gpkg"));
    assertThat(cga.generate(FRONTS, "--shapes", cga.path("a.gpkg")).lines()).containsExactly("60");

    gdal.info("a.gpkg", "-sql", "UPDATE a SET streetWidth = '" + text + "'");

    assertThat(cga.generate(FRONTS, "--shapes", cga.path("a.gpkg")).lines()).containsExactly("20");
  }

  @Test
  void aShapeFailsIfItsListsNoLongerFit() throws IOException {
    Cga.Result added = cga.generate(FRONTS, "--shapes", lot("[8,0,0,0]", "[385010,6672000],"));
    assertThat(added.status()).isEqualTo(1);
    assertThat(added.err()).contains("5 edges, but 4 values in 'streetWidth'");

    assertThat(cga.generate(FRONTS, "--shapes", lot("'(4:8,0,'", "")).err())
        .contains("'streetWidth' that is cut short");

    cga.generate(FRONTS, "--shapes", lot("[8,0,8,0]", ""), "-o", cga.path("a.gpkg"));
    gdal.info("a.gpkg", "-sql", "UPDATE a SET cga_1 = substr(cga_1, 1, 23)");
    assertThat(cga.generate(FRONTS, "--shapes", cga.path("a.gpkg")).err())
        .contains("lost part of its lists");
  }

  @Test
  void aFootprintDoesNotTakeTheEdgesOfItsLot() throws IOException {
    cga.generate(
        "Lot --> offset(-3, inside) extrude(9)",
        "--shapes",
        lot("[8,0,8,0]", ""),
        "-o",
        cga.path("a.geojson"),
        "--option",
        "geometry=footprint");

    assertThat(gdal.rows("a.geojson").get(0).keySet()).containsExactly("name");
  }

  /** A lot of 30 by 20 m, with further points on its first edge. */
  private String lot(String widths, String further) throws IOException {
    String map =
        """
        {'crs': {'properties': {'name': 'EPSG:3067'}}, 'properties': {'streetWidth': %s},
         'geometry': {'type': 'Polygon', 'coordinates':
           [[[385000,6672000],%s[385030,6672000],[385030,6672020],[385000,6672020],[385000,6672000]]]}}
        """;
    return cga.write("lot.geojson", map.formatted(widths, further).replace('\'', '"'));
  }
}
