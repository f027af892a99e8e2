package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.scene.settings.SettingsFile;
import org.cga.scene.settings.ShapeChoice;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Districts, streets and rasters on the command line. */
class DistrictsTest {
  private static final String MAP = "{'crs':null,'features':[%s]}";
  private static final String LINE =
      "{'properties':{%s},'geometry':{'type':'LineString','coordinates':%s}}";

  /** With sidewalks of 3 m, the block reaches from (0, 0) to (40, 30). */
  private static final String STREETS =
      MAP.formatted(
              String.join(
                  ",",
                  LINE.formatted(
                      "'width':'14 m','name':'High \\\"Street\\\"'", "[[-30,-10],[70,-10]]"),
                  LINE.formatted("'lanes':2", "[[-6.25,-10],[-6.25,36.25]]"),
                  LINE.formatted("'highway':'service'", "[[45,-10],[45,36.25]]"),
                  LINE.formatted("", "[[-6.25,36.25],[45,36.25]]"),
                  LINE.formatted("'tunnel':'yes'", "[[20,-50],[20,80]]")))
          .replace('\'', '"');

  private Cga cga;

  @BeforeEach
  void useScratchFolder(@TempDir Path folder) {
    cga = new Cga(folder);
  }

  private static List<InitialShape> shapesOf(ShapeChoice choice) throws IOException {
    List<InitialShape> shapes = new ArrayList<>();
    try (ShapeSource source =
        choice.open(ContentLoader.standard(), warning -> assertThat(warning).isNull())) {
      source.forEach(shapes::add);
    }
    return shapes;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"''|''", "EPSG:3067|385000,6672000", "EPSG:4326|24.94,60.17"})
  void allThatIsWrittenIsReadBack(String crs, String centre) throws IOException {
    Map<String, String> options =
        new TreeMap<>(Map.of("grow", "radial", "extent", "240", "subdivide", "offset"));
    options.putAll(crs.isEmpty() ? Map.of() : Map.of("crs", crs, "center", centre));
    List<String> command = new ArrayList<>(List.of("lots", "-o", cga.path("town.geojson")));
    options.forEach((key, value) -> command.add("--" + key + "=" + value));
    assertThat(cga.run(command.toArray(String[]::new)).status()).isZero();

    List<InitialShape> made = shapesOf(new ShapeChoice.District(options));
    List<InitialShape> read =
        shapesOf(new ShapeChoice.ShapeFile(Path.of(cga.path("town.geojson"))));

    assertThat(read)
        .hasSameSizeAs(made)
        .extracting(shape -> shape.startRule().orElseThrow())
        .contains("Lot", "LotInner", "Street", "Crossing", "Sidewalk");
    for (int index = 0; index < made.size(); index++) {
      assertThat(read.get(index))
          .extracting(
              InitialShape::name,
              InitialShape::startRule,
              InitialShape::seed,
              InitialShape::attributes)
          .containsExactly(
              made.get(index).name(),
              made.get(index).startRule(),
              made.get(index).seed(),
              made.get(index).attributes());
      assertSameCorners(read.get(index).geometry(), made.get(index).geometry());
    }
  }

  private static void assertSameCorners(Mesh actual, Mesh expected) {
    List<Corner> corners =
        actual.faces().stream().flatMap(face -> face.corners().stream()).toList();
    List<Corner> wanted =
        expected.faces().stream().flatMap(face -> face.corners().stream()).toList();
    assertThat(corners).hasSameSizeAs(wanted);
    for (int index = 0; index < corners.size(); index++) {
      assertThat(
              actual.position(corners.get(index)).distanceTo(expected.position(wanted.get(index))))
          .isLessThan(1e-4);
      for (int set = 0; set < Uvs.SET_COUNT; set++) {
        assertThat(corners.get(index).uvs().get(set).distanceTo(wanted.get(index).uvs().get(set)))
            .isLessThan(1e-7);
      }
    }
  }

  @Test
  void aLotKnowsItsStreetsAndShapesWithoutARuleAreCounted() throws IOException {
    Cga.Result made =
        cga.run(
            "lots",
            "--streets",
            cga.write("streets.geojson", STREETS),
            "-o",
            cga.path("lots.geojson"));
    String rules =
        """
        attr streetWidth = [0]
        attr streetName = ""
        Lot --> print(streetName) print(streetWidth) print(rint(scope.sx) + " x " + rint(scope.sz))
        """;

    Cga.Result result = cga.generate(rules, "--shapes", cga.path("lots.geojson"));

    assertThat(made.err())
        .contains(
            "tunnels and paths that are left out: 1", "1 lot (0 without a street) of 1,200 m");
    assertThat(result.lines()).containsExactly("High \"Street\"", "(4)[14,4,6.5,6.5]", "40 x 30");
    assertThat(result.err()).contains("skipped 2 shapes for lack of the start rule 'Junction'");
  }

  @Test
  void streetRulesSplitByLanesAndByMetresFromEitherEnd() throws IOException {
    String street =
        MAP.formatted(LINE.formatted("'width':9,'lanes':3", "[[0,0],[60,80]]")).replace('\'', '"');
    String rules =
        """
        Street --> split(u, uvSpace, 1) { 4 : Part | ~1 : split(u, uvSpace, 2) { 6 : Part | ~1 : Lanes } }
        Lanes --> split(v, uvSpace, 0) { 1 : Part }*
        Part --> print(rint(geometry.area))
        """;

    assertThat(cga.generate(rules, "--streets", cga.write("street.geojson", street)).lines())
        .containsExactlyInAnyOrder("36", "54", "270", "270", "270");
  }

  @Test
  void importedFootprintsGetTheirStreetEdges() throws IOException {
    String house =
        MAP.formatted(
                "{'geometry':{'type':'Polygon','coordinates':[[[16,2],[24,2],[24,12],[16,12],[16,2]]]}}")
            .replace('\'', '"');
    String rules =
        "Lot --> print(scope.sx) setback(1) { street.front : print(geometry.area) | remainder : NIL }";

    Cga.Result result =
        cga.generate(
            rules,
            "--shapes",
            cga.write("house.geojson", house),
            "--streets",
            cga.write("streets.geojson", STREETS));

    assertThat(result.lines()).containsExactly("8", "8");
  }

  @Test
  void rastersFeedAnAttributeAndLiftTheGround() throws IOException {
    String header = "ncols 2\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 40\n";
    String floors =
        cga.write("floors.asc", "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 20\n1.2 7\n");

    Cga.Result result =
        cga.generate(
            "attr floors = 0\nLot --> print(floors)",
            "--raster",
            "floors=" + floors,
            "--terrain",
            cga.write("hill.asc", header + "108 112\n100 104\n"),
            "--summary",
            cga.path("summary.json"));

    JsonObject summary = cga.summary();
    assertThat(result.lines()).containsExactly("1.2");
    assertThat(summary.getAsJsonArray("bounds").get(1).getAsDouble()).isCloseTo(100, within(1e-6));
    assertThat(summary.getAsJsonArray("bounds").get(4).getAsDouble())
        .isCloseTo(100 + 3 + 4, within(1e-6));
  }

  @Test
  void aSettingsFileKeepsADistrictAndItsLayers() throws IOException {
    cga.write("maps/streets.geojson", STREETS);
    cga.write(
        "maps/far.asc", "ncols 2\nnrows 1\nxllcorner -400\nyllcorner -100\ncellsize 300\n0 1\n");
    Path stored =
        Path.of(
            cga.write(
                "old.settings.json",
                """
        {"version": 2, "district": {"streets": "maps/streets.geojson", "max-lot-area": 700, "irregularity": "0"},
         "rasters": {"far": "maps/far.asc:0.5:3"}}"""));
    Path copy = Path.of(cga.path("maps/new.settings.json"));
    SettingsFile.write(SettingsFile.read(stored), copy);

    Cga.Result result =
        cga.generate(
            "attr far = 0\nLot --> print(rint(geometry.area * far))",
            "--settings",
            copy.toString());

    assertThat(Files.readString(copy))
        .contains("\"version\": 3", "\"streets.geojson\"", "\"far.asc:0.5:3\"");
    assertThat(result.lines()).containsExactly("1800", "1800");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      --seed 1                              | 2 | give --streets FILE
      --grow star                           | 2 | one of grid, organic, radial
      --grow grid --streets a.geojson       | 2 | either --streets or --grow
      --grow grid --lot-depth 30            | 2 | --lot-depth needs --subdivide offset
      --streets a.geojson --extent 300      | 2 | --extent needs --grow
      --grow grid --min-lot-area 2000       | 2 | 'min-lot-area' (2000) is more than 'max-lot-area'
      --grow grid --center 3                | 2 | takes EASTING,NORTHING
      --grow grid --crs EPSG:3067           | 1 | give its center
      --streets missing.geojson             | 1 | missing.geojson: there is no such file of streets
      --grow grid --obstacles missing.png   | 1 | missing.png: there is no such file of obstacles
      """)
  void wrongFlagsAreNamedAndNothingIsWritten(String flags, int status, String message) {
    Cga.Result result =
        cga.run(
            Stream.concat(
                    Stream.of("lots", "-o", cga.path("out.geojson")), Stream.of(flags.split(" ")))
                .toArray(String[]::new));

    assertThat(result.status()).isEqualTo(status);
    assertThat(result.err()).contains(message);
    assertThat(Path.of(cga.path("out.geojson"))).doesNotExist();
  }

  @Test
  void theStreetsAreNeverOverwritten() throws IOException {
    String streets = cga.write("streets.geojson", STREETS);

    assertThat(cga.run("lots", "--streets", streets, "-o", streets).status()).isEqualTo(2);
    assertThat(Path.of(streets)).hasContent(STREETS);
  }

  @Test
  void aStreetWhosePointsWereEditedFailsWithTheCause() throws IOException {
    String edited =
        MAP.formatted(
            "{'properties':{'/uv/0':[0,0,1,0,1,1]},'geometry':{'type':'Polygon','coordinates':[[[0,0],[9,0],[9,9],[0,9],[0,0]]]}}");

    assertThat(
            cga.generate(
                    "Lot --> A.",
                    "--shapes",
                    cga.write("edited.geojson", edited.replace('\'', '"')))
                .err())
        .contains("Feature 1 has 4 points, but not two numbers for each in '/uv/0'");
  }
}
