package org.cga.tests.places;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.decode.Image;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.cga.scene.SceneProblem;
import org.cga.scene.document.SceneFile;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.live.LiveScene;
import org.cga.scene.live.SceneMonitor;
import org.cga.scene.live.SceneResult;
import org.cga.scene.site.Ground;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Zones, terrain, backdrops and static models in a scene. Maps here are in plain metres. */
class SiteTest {
  private static final String LOTS =
      "{'name': 'Lots', 'shapes': 'lots.geojson', 'rules': 'lot.cga', 'shapeOptions': {'source-crs': 'local'}}";

  @TempDir Path folder;
  private final CgaCompiler compiler = new CgaCompiler();
  private final LiveScene live =
      new LiveScene(
          file -> compiler.compile(FolderWorkspace.open(file)), Generator::builder, Long.MAX_VALUE);

  @BeforeEach
  void writeRules() throws IOException {
    write("lot.cga", "attr FAR = 0 attr use = 'none' Lot --> Yard.");
  }

  @Test
  void aLotTakesTextsAndNumbersFromTheSmallestZoneUnlessItHasThem() throws IOException {
    map(
        "lots.geojson",
        box(0, 0, 10, 10, "'id': 'a'"),
        box(20, 0, 30, 10, "'id': 'b', 'FAR': 9"),
        box(90, 0, 99, 10, "'id': 'c'"));
    map(
        "zones.geojson",
        box(-5, -5, 50, 50, "'id': 'Town', 'FAR': 2, 'use': 'homes'"),
        box(0, 0, 12, 12, "'id': 'Centre', 'FAR': 3, 'use': 'shops'"));

    SceneResult result = derive(LOTS, zones(false));

    assertThat(result.problems()).noneMatch(SceneProblem::isError);
    assertThat(
            result.models().stream()
                .map(
                    it ->
                        it.attributes().get("FAR").text()
                            + " "
                            + it.attributes().get("use").text()))
        .containsExactly("3 shops", "9 homes", "0 none");
    DerivedShape second = result.shapes().get(1);
    assertThat(second.shape().source().attributes())
        .containsOnlyKeys("id", "FAR", "use", "Zones")
        .containsEntry("Zones", Value.of("Town"));
    assertThat(result.originOf(second.key(), "use").label()).isEqualTo("property use from Zones");
    assertThat(result.originOf(second.key(), "FAR").label()).isEqualTo("property FAR");
  }

  @Test
  void aCutKeepsTheLandAndTheStreetEdgesAndMakesNoSliver() throws IOException {
    map("lots.geojson", box(0, 0, 30, 10, "'id': 'a', 'streetWidth': [8, 0, 0, 5]"));
    map(
        "zones.geojson",
        box(0.05, -5, 20, 50, "'id': 'West', 'FAR': 2"),
        box(20, -5, 50, 50, "'id': 'East', 'FAR': 3"));

    List<InitialShape> pieces =
        derive(LOTS, zones(true)).shapes().stream().map(it -> it.shape().source()).toList();

    assertThat(pieces)
        .extracting(it -> it.attributes().get("FAR").text())
        .containsExactly("2", "3");
    assertThat(pieces.get(0).geometry().area()).isCloseTo(200, within(1e-6));
    assertThat(pieces.get(1).geometry().area()).isCloseTo(100, within(1e-6));
    assertThat(pieces.get(1).attributes())
        .containsEntry("streetWidth", FloatArray.of(new double[] {8, 0, 0, 0}));
    assertThat(((FloatArray) pieces.get(0).attributes().get("streetWidth")).toArray())
        .startsWith(8)
        .endsWith(5);
    assertThat(pieces.stream().map(InitialShape::id).distinct()).hasSize(2);
  }

  @Test
  void zonesThatLieElsewhereAreAnError() throws IOException {
    map("lots.geojson", box(0, 0, 10, 10, ""));
    map("zones.geojson", box(500, 500, 600, 600, "'id': 'Far'"));

    assertThat(derive(LOTS, zones(false)).problems())
        .anyMatch(it -> it.isError() && it.layer().equals("Zones"));
  }

  @Test
  void theYardOfALotFollowsAHillAndItsHouseStaysWhole() throws IOException {
    write("lot.cga", "Lot --> Yard. s(10, 0, 10) center(xz) extrude(6) comp(f) { all: Wall. }");
    map("lots.geojson", box(-40, -40, 40, 40, ""));

    SceneResult result = derive(LOTS, hill());

    Model model = result.models().get(0);
    List<Vec3> yard = pointsOf(model, "Yard");
    assertThat(yard)
        .hasSizeGreaterThan(80)
        .allSatisfy(it -> assertThat(it.y()).isCloseTo(heightAt(it), within(0.02)));
    assertThat(pointsOf(model, "Wall").stream().map(it -> Math.round(it.y())).distinct())
        .containsExactlyInAnyOrder(17L, 23L);
  }

  @Test
  void theTerrainIsDrawnJustBelowItsHeightsAndKeptOverEdits() throws IOException {
    map("lots.geojson", box(-40, -40, 40, 40, ""));

    SceneResult result = derive(LOTS, hill());

    Model ground = result.scenery().get(0);
    assertThat(result.shapes()).hasSize(1);
    assertThat(pointsOf(ground, "Shape"))
        .hasSizeGreaterThan(1000)
        .filteredOn(it -> Math.max(Math.abs(it.x()), Math.abs(it.z())) < 95)
        .allSatisfy(it -> assertThat(heightAt(it) - it.y()).isBetween(0.03, 0.15));
    assertThat(derive(LOTS.replace("'rules'", "'seed': 2, 'rules'"), hill()).scenery())
        .containsExactly(ground);
  }

  @Test
  void aBackdropLiesWhereItsWorldFileSaysWithNorthUp() throws IOException {
    map("lots.geojson", box(0, 0, 10, 10, ""));
    Files.write(
        folder.resolve("plan.png"), Image.painted(4, 2, (column, row) -> 0xff808080).toPng());
    write("plan.pgw", "10\n0\n0\n-10\n5\n15\n");
    String backdrop = "{'name': 'Plan', 'backdrop': 'plan.png'}";

    for (SceneResult result : List.of(derive(LOTS, backdrop), derive(LOTS, backdrop, hill()))) {
      Model ground = result.scenery().get(0);
      Mesh mesh = meshOf(ground, ground.leaves().get(0));
      List<Face> pictured =
          mesh.faces().stream()
              .filter(it -> it.surface().material().isSet(TextureLayer.COLOR))
              .toList();
      assertThat(pictured.stream().mapToDouble(it -> mesh.areaVector(it).y()).sum())
          .isCloseTo(800, within(1e-3));
      for (Corner corner : pictured.stream().flatMap(it -> it.corners().stream()).toList()) {
        Vec3 point = mesh.position(corner);
        assertThat(corner.uvs().get(0).distanceTo(new Vec2(point.x() / 40, -point.z() / 20)))
            .isLessThan(1e-6);
      }
    }
  }

  @Test
  void theTerrainBearsTheWholeBackdropThoughTheShapesLieInOneCorner() throws IOException {
    map("lots.geojson", box(0, 0, 10, 10, ""));
    write(
        "plain.asc", "ncols 2\nnrows 2\nxllcorner -1000\nyllcorner -1000\ncellsize 1000\n7 7 7 7");
    Files.write(
        folder.resolve("plan.png"), Image.painted(4, 2, (column, row) -> 0xff808080).toPng());
    write("plan.pgw", "100\n0\n0\n-100\n50\n150\n");

    SceneResult result =
        derive(
            LOTS,
            "{'name': 'Plan', 'backdrop': 'plan.png'}",
            "{'name': 'Plain', 'terrain': 'plain.asc'}");

    Bounds drawn = Bounds.of(pointsOf(result.scenery().get(0), "Shape"));
    assertThat(drawn.max().x()).isCloseTo(400, within(1e-6));
    assertThat(drawn.min().z()).isCloseTo(-200, within(1e-6));
  }

  @Test
  void aDrawingOverABackdropInDegreesIsInMetresAndHasItsPlaceOnEarth() throws IOException {
    Files.write(
        folder.resolve("plan.png"), Image.painted(4, 2, (column, row) -> 0xff808080).toPng());
    write("plan.pgw", "0.001\n0\n0\n-0.001\n26.9985\n60.0005\n");
    write(
        "plan.prj",
        "GEOGCS['WGS 84',DATUM['WGS_1984',SPHEROID['WGS 84',6378137,298.257223563]],PRIMEM['Greenwich',0],UNIT['degree',0.0174532925199433]]");
    String backdrop = "{'name': 'Map', 'backdrop': 'plan.png'}";

    Bounds drawn = Bounds.of(pointsOf(derive(backdrop).scenery().get(0), "Shape"));
    SceneResult begun = derive(backdrop, "{'name': 'Plan', 'district': {'grow': 'none'}}");

    // At 60° north a degree is 55.8 km by 111.4 km, and 27° east is the middle of UTM zone 35.
    assertThat(drawn.size().x()).isCloseTo(223.2, within(0.3));
    assertThat(drawn.size().z()).isCloseTo(222.8, within(0.3));
    assertThat(drawn.center().x()).isCloseTo(500_000, within(0.1));
    assertThat(begun.draftOf("Plan").orElseThrow().place().orElseThrow().map().code())
        .contains("EPSG:32635");
  }

  @Test
  void aLineOfSightMeetsTheNearSideOfAHill() throws IOException {
    map("lots.geojson", box(-40, -40, 40, 40, ""));
    Ground ground = derive(LOTS, hill()).ground();
    // The hill is 17.5 m high at 50 m from its top, on both sides.
    Vec3 eye = new Vec3(-250, 19.5, 0);

    Vec2 seen = ground.seenAlong(eye, new Vec3(100, -1, 0), 0).orElseThrow();

    assertThat(seen.distanceTo(new Vec2(-50, 0))).isLessThan(0.1);
    assertThat(ground.seenAlong(eye, new Vec3(100, 1, 0), 0)).isEmpty();
    assertThat(Ground.LEVEL.seenAlong(new Vec3(1, 6, 2), new Vec3(1, -2, -3), 0))
        .contains(new Vec2(4, 7));
  }

  @Test
  void aStaticModelIsScaledTurnedAndStoodOnTheGround() throws IOException {
    write("mast.obj", "v 0 0 0\nv 1 0 0\nv 0 3 0\nf 1 2 3\n");
    map("lots.geojson", box(0, 0, 10, 10, ""));

    Model mast =
        derive(
                LOTS,
                hill(),
                "{'name': 'Mast', 'model': 'mast.obj', 'position': [30, 1, -40], 'rotation': 90, 'scale': 2}")
            .models()
            .get(1);

    Bounds bounds = Bounds.of(pointsOf(mast, "Shape"));
    assertThat(bounds.min().distanceTo(new Vec3(30, 18.5, -42))).isLessThan(0.02);
    assertThat(bounds.max().distanceTo(new Vec3(30, 24.5, -40))).isLessThan(0.02);
  }

  private static double heightAt(Vec3 point) {
    return 20 - (point.x() * point.x() + point.z() * point.z()) / 1000;
  }

  private String hill() throws IOException {
    StringBuilder grid =
        new StringBuilder("ncols 50\nnrows 50\nxllcorner -100\nyllcorner -100\ncellsize 4\n");
    for (int cell = 0; cell < 2500; cell++) {
      grid.append(heightAt(new Vec3(cell % 50 * 4 - 98, 0, Math.floorDiv(cell, 50) * 4 - 98)))
          .append(' ');
    }
    write("hill.asc", grid.toString());
    return "{'name': 'Hill', 'terrain': 'hill.asc'}";
  }

  private static String zones(boolean cuts) {
    return "{'name': 'Zones', 'zones': 'zones.geojson', 'id': 'id', 'cut': %s, 'shapeOptions': {'source-crs': 'local'}}"
        .formatted(cuts);
  }

  private SceneResult derive(String... layers) throws IOException {
    write("a.scene.json", "{'version': 1, 'layers': [" + String.join(", ", layers) + "]}");
    return live.update(
        SceneFile.read(folder.resolve("a.scene.json")), Optional.empty(), SceneMonitor.NONE);
  }

  private static List<Vec3> pointsOf(Model model, String symbol) {
    return model.leaves().stream()
        .filter(leaf -> leaf.symbol().equals(symbol))
        .flatMap(leaf -> meshOf(model, leaf).positions().stream())
        .toList();
  }

  private static Mesh meshOf(Model model, ShapeNode leaf) {
    return leaf.mesh().transformed(leaf.transform().then(Transform.translation(model.origin())));
  }

  private static String box(
      double west, double south, double east, double north, String properties) {
    return ("{'type': 'Feature', 'properties': {%5$s}, 'geometry': {'type': 'Polygon', 'coordinates':"
            + " [[[%1$s, %2$s], [%3$s, %2$s], [%3$s, %4$s], [%1$s, %4$s], [%1$s, %2$s]]]}}")
        .formatted(west, south, east, north, properties);
  }

  private void map(String name, String... features) throws IOException {
    write(name, "{'type': 'FeatureCollection', 'features': [" + String.join(", ", features) + "]}");
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace('\'', '"'));
  }
}
