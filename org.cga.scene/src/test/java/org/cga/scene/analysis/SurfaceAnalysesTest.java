package org.cga.scene.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.cga.scene.TestScenes;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.sun.Clock;
import org.cga.scene.sun.Place;
import org.cga.scene.sun.SunDay;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Hours of sun and views, on boxes of 10 m by 10 m that reach from z = 0 north to z = -10. */
class SurfaceAnalysesTest {
  private static final LocalDate EQUINOX = LocalDate.of(2025, 3, 20);
  private static final String BOXES =
      "{'name': 'Boxes', 'shapes': 'boxes.geojson', 'rules': 'box.cga'}";
  private static final String ALL = "(all)";
  private static final String OPEN = "(open ground)";
  private static final int AREA = 0;
  private static final int MEAN = 1;
  private static final int LEAST = 2;
  private static final int MOST = 3;
  private static final int SHARE = 4;

  private TestScenes files;

  @BeforeEach
  void writeABox(@TempDir Path folder) throws IOException {
    files = new TestScenes(folder);
    files.rules("box.cga", "attr height = 10\nLot --> extrude(height)");
    files.map("boxes.geojson", TestScenes.square(0, "'id': 'A'"));
  }

  /**
   * At noon of the equinox the sun stands 45 degrees high there, so a shadow is as long as a box.
   */
  @ParameterizedTest
  @CsvSource({"45, -20, north facades, south facades", "-45, 0, south facades, north facades"})
  void theShadowOfABoxAtNoonIsASquareOnItsFarSide(
      double latitude, double northEdge, String shaded, String sunny) throws IOException {
    Findings noon = sun(plan(BOXES), latitude, 12 * 60 - 1, 12 * 60 + 1, 0.5);

    List<Vec3> shadow = new ArrayList<>();
    int none = noon.scale().legend().get("none");
    noon.draw(
        (tile, colour) -> {
          if (colour == none && Bounds.of(tile).max().y() < 0) {
            shadow.addAll(tile);
          }
        },
        (from, to, colour, width) -> {});
    Bounds box = Bounds.of(shadow);
    assertThat(box.min().distanceTo(new Vec3(0, 0, northEdge))).isLessThan(0.1);
    assertThat(box.max().distanceTo(new Vec3(10, 0, northEdge + 10))).isLessThan(0.1);
    List<Double> ground = row(noon, OPEN, ALL, "ground");
    assertThat(ground.get(AREA) * (1 - ground.get(MEAN) * 30)).isCloseTo(100, within(0.01));
    assertThat(row(noon, "Boxes", "A", shaded).get(MOST)).isZero();
    assertThat(row(noon, "Boxes", "A", sunny).get(LEAST)).isEqualTo(2 / 60.0);
  }

  /** On the equator the sun of the equinox goes straight up in the east and down in the west. */
  @Test
  void aFreeBoxHasTheDayOnItsRoofAndHalfOfItOnEachSide() throws IOException {
    Findings day = sun(plan(BOXES), 0, 0, SunDay.MINUTES, 2);

    assertThat(row(day, "Boxes", "A", "roofs").get(AREA)).isCloseTo(100, within(1e-3));
    assertThat(row(day, "Boxes", "A", "facades").get(AREA)).isCloseTo(400, within(1e-3));
    assertThat(row(day, "Boxes", "A", "roofs").get(MEAN)).isCloseTo(12, within(0.1));
    assertThat(row(day, "Boxes", "A", "east facades").get(MEAN)).isCloseTo(6, within(0.15));
    assertThat(row(day, "Boxes", "A", "west facades").get(MEAN)).isCloseTo(6, within(0.15));
  }

  /** A point x from one wall and w - x from the other sees the sun between their tops. */
  @Test
  void aLaneBetweenTwoLayersHasTheSunWhileThatIsAboveBothWalls() throws IOException {
    files.map("lane.geojson", TestScenes.square(10, "'id': 'L'"));
    files.rules("wide.cga", "Lot --> s('1, 0, 200) center(z) extrude(10)");
    files.map("walls.geojson", TestScenes.square(0, ""), TestScenes.square(20, ""));
    Plan plan =
        plan(
            "{'name': 'Lane', 'shapes': 'lane.geojson'},"
                + "{'name': 'Walls', 'shapes': 'walls.geojson', 'rules': 'wide.cga'}");

    List<Double> lane = row(sun(plan, 0, 0, SunDay.MINUTES, 2), "Lane", "L", "ground");

    double expected = 0;
    for (int x = 1; x < 10; x += 2) {
      expected += Math.toDegrees(Math.atan(x / 10.0) + Math.atan((10 - x) / 10.0)) / 15 / 5;
    }
    assertThat(lane.get(MEAN)).isCloseTo(expected, within(0.08));
    assertThat(lane.get(SHARE)).isCloseTo(100, within(1e-9));
  }

  @Test
  void partyWallsAndTheGroundUnderHousesDoNotCountButTurnedFacesDo() throws IOException {
    files.rules("box.cga", "Lot --> Ground. extrude(10) reverseNormals Mass.");
    files.map("boxes.geojson", TestScenes.square(0, ""), TestScenes.square(10, ""));

    Findings day = sun(plan(BOXES), 45, 0, SunDay.MINUTES, 2);

    assertThat(row(day, "Boxes", ALL, "facades").get(AREA)).isCloseTo(600, within(1e-3));
    // The ground reaches three heights beyond the houses.
    assertThat(row(day, OPEN, ALL, "ground").get(AREA)).isCloseTo(80 * 70 - 200, within(1e-2));
    assertThat(row(day, "Boxes", ALL, "south facades").get(LEAST)).isCloseTo(12, within(0.2));
    assertThat(day.table().rows())
        .noneMatch(it -> it.names().equals(List.of("Boxes", ALL, "ground")));
  }

  @Test
  void aPlantShadesButIsNeitherRoofNorFacade() throws IOException {
    files.rules("box.cga", "Lot --> extrude(10) set(material.opacitymap, \"builtin:uvtest.png\")");

    Findings day = sun(plan(BOXES), 45, 0, SunDay.MINUTES, 10);

    assertThat(day.table().rows()).noneMatch(row -> row.names().contains("Boxes"));
    assertThat(row(day, OPEN, ALL, "ground").get(LEAST)).isLessThan(8);
  }

  /** The ridge rises 45 degrees to the east from x = 20, to a height of 80 m at x = 100. */
  @Test
  void aHillTakesTheMorningSun() throws IOException {
    StringBuilder grid =
        new StringBuilder("ncols 13\nnrows 3\nxllcenter -20\nyllcenter -5\ncellsize 10\n");
    grid.append("0 0 0 0 0 10 20 30 40 50 60 70 80\n".repeat(3));
    files.rules("hill.asc", grid.toString());

    Findings day =
        sun(plan(BOXES + ", {'name': 'Hill', 'terrain': 'hill.asc'}"), 0, 0, 12 * 60, 10);

    double hidden = Math.toDegrees(Math.atan((80 - 10) / (100.0 - 5))) / 15;
    assertThat(row(day, "Boxes", "A", "roofs").get(MEAN)).isCloseTo(6 - hidden, within(0.12));
  }

  /** PROJ gives the angles from the grid's north to true north. */
  @ParameterizedTest
  @CsvSource({
    "EPSG:3067, 385700, 6672127, 60.17, 24.94, 1.78725",
    "EPSG:2154, 223205, 6758088, 47.75, -3.37, 4.62212",
    "EPSG:32756, 334436, 6250816, -33.87, 151.21, -0.99781"
  })
  void aMapTellsItsPlaceAndTheSunKeepsToTrueNorth(
      String system, int east, int north, double latitude, double longitude, double angle)
      throws IOException {
    files.json(
        "boxes.geojson",
        ("{'type': 'FeatureCollection', 'crs': {'type': 'name', 'properties': {'name': '%s'}},"
                + " 'features': [{'type': 'Feature', 'properties': {}, 'geometry': {'type': 'Polygon',"
                + " 'coordinates': [[[%2$s,%4$s],[%3$s,%4$s],[%3$s,%5$s],[%2$s,%5$s],[%2$s,%4$s]]]}}]}")
            .formatted(system, east - 5, east + 5, north - 5, north + 5));
    Plan plan = plan(BOXES);

    Place place = Place.of(plan.models()).orElseThrow();
    Findings noon =
        new SunHours(new SunDay(place, EQUINOX, Clock.SOLAR), 719, 721, 2, cells(5))
            .of(plan, SceneMonitor.NONE);

    assertThat(place.latitude()).isCloseTo(latitude, within(1e-4));
    assertThat(place.longitude()).isCloseTo(longitude, within(1e-4));
    assertThat(place.north()).isCloseTo(angle, within(1e-3));
    // In all three, the sun of noon comes from a little west of the grid's axis.
    assertThat(row(noon, "Boxes", ALL, "west facades").get(LEAST)).isPositive();
    assertThat(row(noon, "Boxes", ALL, "east facades").get(MOST)).isZero();
  }

  /** A square that is seen from half its side before its middle is one face of a cube: a sixth. */
  @Test
  void aWallFillsItsShareOfTheViewAndHidesWhatIsBehind() throws IOException {
    files.map(
        "boxes.geojson", TestScenes.square(0, "'id': 'A'"), TestScenes.square(20, "'id': 'B'"));

    Findings view =
        new Visibility(new Vec3(-5, 5, -5), false, cells(1)).of(plan(BOXES), SceneMonitor.NONE);

    assertThat(row(view, "Boxes", "A").get(0)).isCloseTo(100 / 6.0, within(0.02));
    assertThat(row(view, "Boxes", "A").get(1)).isCloseTo(100, within(1e-3));
    assertThat(row(view, "Boxes", "A").get(2)).isCloseTo(5, within(0.01));
    assertThat(row(view, "(sky)", ALL).get(0)).isCloseTo(50 - 100 / 12.0, within(0.02));
    assertThat(view.table().rows()).noneMatch(it -> it.names().contains("B"));
  }

  @Test
  void anEyeStandsOnTheRoofOrIsToldThatItIsShutIn() throws IOException {
    Plan plan = plan(BOXES);
    Vec3 middle = new Vec3(5, 1.6, -5);

    Findings above = new Visibility(middle, true, cells(2)).of(plan, SceneMonitor.NONE);
    Findings inside = new Visibility(middle, false, cells(2)).of(plan, SceneMonitor.NONE);

    assertThat(above.caption().get(1)).startsWith("from 5.0, 11.6, -5.0");
    assertThat(row(above, "(sky)", ALL).get(0)).isEqualTo(50);
    assertThat(inside.notes()).singleElement().asString().contains("no sky");
  }

  @Test
  void aroundOneLayerFarShapesAreNotMeasuredButStillShade() throws IOException {
    files.map("tower.geojson", TestScenes.square(105, "'height': 110"));
    Plan plan = plan(BOXES + ", {'name': 'Far', 'shapes': 'tower.geojson', 'rules': 'box.cga'}");
    SunDay day = new SunDay(new Place(0, 0, 0), EQUINOX, Clock.SOLAR);

    Findings morning =
        new SunHours(day, 0, 12 * 60, 2, new Sampling(Optional.of("Boxes"), OptionalDouble.of(10)))
            .of(plan, SceneMonitor.NONE);

    assertThat(row(morning, "Boxes", "A", "roofs").get(MEAN)).isCloseTo(3, within(0.12));
    assertThat(morning.table().rows()).noneMatch(it -> it.names().contains("Far"));
  }

  @Test
  void itCanBeCancelledAndRefusesTooManyCells() throws IOException {
    Plan plan = plan(BOXES);
    SceneMonitor impatient =
        new SceneMonitor() {
          private volatile boolean hasBegun;

          @Override
          public void progress(int done, int total) {
            hasBegun = true;
          }

          @Override
          public boolean isCancelled() {
            return hasBegun;
          }
        };
    Visibility view = new Visibility(Vec3.ONE, false, cells(0.25));
    assertThatThrownBy(() -> view.of(plan, impatient)).isInstanceOf(CancellationException.class);

    files.map("boxes.geojson", TestScenes.square(0, ""), TestScenes.square(9000, ""));
    assertThatThrownBy(() -> view.of(plan(BOXES), SceneMonitor.NONE))
        .hasMessageContaining("take cells of 0.5 m or more");
  }

  private Plan plan(String layers) throws IOException {
    return Plan.of(
        TestScenes.live(1000)
            .update(
                files.scene("'layers': [" + layers + "]"), Optional.empty(), SceneMonitor.NONE));
  }

  private static Sampling cells(double size) {
    return new Sampling(Optional.empty(), OptionalDouble.of(size));
  }

  private static Findings sun(Plan plan, double latitude, int from, int to, double cell) {
    SunDay day = new SunDay(new Place(latitude, 0, 0), EQUINOX, Clock.SOLAR);
    return new SunHours(day, from, to, 2, cells(cell)).of(plan, SceneMonitor.NONE);
  }

  private static List<Double> row(Findings findings, String... names) {
    return findings.table().rows().stream()
        .filter(row -> row.names().equals(List.of(names)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(findings.table().toCsv()))
        .numbers();
  }
}
