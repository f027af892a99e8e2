package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;
import org.cga.tests.TilesReader.Feature;
import org.cga.tests.TilesReader.Tile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** 3D Tiles as other people's programs see them: the validator, glTF Transform and PROJ. */
class TilesTest {
  private static final String RULES =
      """
      attr height = 10
      @StartRule
      Lot --> report("area", geometry.area) report("use", "homes") extrude(height) Mass
      Mass --> comp(f) { top : Roof | all : Wall }
      Wall --> setupProjection(0, scope.xy, 3, 3) projectUV(0) texture("builtin:uvtest.png") X.
      Roof --> color(1, 0.5, 0) X. Spire
      Spire --> alignScopeToAxes(y) s(3, 7, 2) center(xz) r(0, 30, 0) center(xz) primitiveCone(128) X.
      """;
  private static final String UTM = "+proj=utm +zone=35 +ellps=GRS80";
  private static final String GEOCENTRIC = "+proj=geocent +ellps=WGS84";
  private static final double LIFT = 17.6;
  private static final double MILLIMETRE = 1e-3;

  /**
   * The grid's north is 1.8 degrees off the true one here. The long lot must bend with the earth.
   */
  private static final List<Lot> LOTS =
      List.of(
          new Lot(
              "a",
              385_700,
              6_672_100,
              20,
              12,
              "\"addr:street\": \"Mäkelänkatu \\\"1\\\"\", \"高度\": 3"),
          new Lot("b", 385_730, 6_672_100, 10, 14, "\"area\": 5, \"listed\": true"),
          new Lot("c", 385_715, 6_672_125, 10, 10, "\"addr_street\": \"other\""),
          new Lot("far", 392_000, 6_679_000, 15, 15, "\"listed\": false"),
          new Lot("long", 386_000, 6_673_000, 4000, 3000, "\"listed\": false"));

  @TempDir static Path folder;
  private static List<Tile> packed;
  private static List<Tile> plain;
  private static List<Tile> fiji;

  private record Lot(
      String id, double east, double north, double width, double depth, String more) {
    List<Vec3> corners(double height) {
      return List.of(
          new Vec3(east, north, height),
          new Vec3(east + width, north, height),
          new Vec3(east + width, north + depth, height),
          new Vec3(east, north + depth, height),
          new Vec3(east, north, height));
    }

    String toJson() {
      return """
          {"type": "Feature", "id": "%s", "properties": {"height": 12, %s},
           "geometry": {"type": "Polygon", "coordinates": [%s]}}"""
          .formatted(id, more, corners(0).stream().map(it -> List.of(it.x(), it.y())).toList());
    }
  }

  @BeforeAll
  static void writeAndRead() throws IOException {
    Cga cga = new Cga(folder);
    String map =
        cga.write(
            "lots.geojson",
            """
            {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:3067"}},
             "features": %s}"""
                .formatted(LOTS.stream().map(Lot::toJson).toList()));
    String lift = "--option=height-offset=" + LIFT;
    List<Cga.Result> results =
        List.of(
            cga.generate(RULES, "--shapes", map, "-o", cga.path("packed/tileset.json"), lift),
            cga.generate(
                RULES,
                "--shapes",
                map,
                "-o",
                cga.path("plain/my town.tileset.json"),
                lift,
                "--option=compression=false",
                "--option=instancing=false"),
            cga.generate(
                """
                Lot --> s(40, 0, 40) t(-20, 0, -20) [extrude(8) X.] s(10, 60, 10) primitiveCube()
                  split(y) { ~1 : comp(f) { all : color(0, 0, 1) X. } }*
                """,
                "-o",
                cga.path("fiji/tileset.json"),
                "--option=position=180,-16.8"));
    assertThat(results).allSatisfy(it -> assertThat(it.status()).as(it.err()).isZero());
    List<List<Tile>> all =
        TilesReader.read(
            folder, "packed/tileset.json", "plain/my town.tileset.json", "fiji/tileset.json");
    packed = all.get(0);
    plain = all.get(1);
    fiji = all.get(2);
  }

  private static Feature building(List<Tile> tiles, String id) {
    List<Feature> found =
        tiles.stream()
            .filter(tile -> tile.error() == 0)
            .flatMap(tile -> tile.features().stream())
            .filter(feature -> feature.properties().get("id").equals(id))
            .toList();
    assertThat(found).hasSize(1);
    return found.get(0);
  }

  @Test
  void cornersAndSpiresLieWhereProjPutsThem() throws IOException {
    for (Lot lot : LOTS) {
      List<Vec3> points = new ArrayList<>(lot.corners(LIFT));
      points.addAll(lot.corners(LIFT + 12));
      points.add(new Vec3(lot.east + lot.width / 2, lot.north + lot.depth / 2, LIFT + 12 + 7));
      for (Vec3 expected : TilesReader.convert(folder, UTM, GEOCENTRIC, points)) {
        assertThat(building(packed, lot.id).distanceTo(expected)).as(lot.id).isLessThan(MILLIMETRE);
      }
    }
  }

  @Test
  void instancesAndCompressionMoveNothing() {
    assertThat(packed.stream().mapToInt(Tile::instances).sum()).isEqualTo(3);
    assertThat(packed).allMatch(tile -> tile.required().contains("EXT_meshopt_compression"));
    assertThat(plain).allMatch(tile -> tile.required().equals(List.of("KHR_mesh_quantization")));
    for (Lot lot : LOTS) {
      Feature one = building(packed, lot.id);
      Feature other = building(plain, lot.id);
      assertThat(one.points()).allMatch(point -> other.distanceTo(point) < MILLIMETRE);
      assertThat(other.points()).allMatch(point -> one.distanceTo(point) < MILLIMETRE);
    }
  }

  @Test
  void eachRegionHoldsItsTileAlsoAcrossTheAntimeridian() throws IOException {
    for (Tile tile : Stream.concat(packed.stream(), fiji.stream()).toList()) {
      List<Vec3> points = tile.features().stream().flatMap(it -> it.points().stream()).toList();
      List<Double> region = tile.region();
      double width = eastOf(region.get(0), region.get(2));
      assertThat(width).isLessThan(0.01);
      for (Vec3 point :
          TilesReader.convert(folder, GEOCENTRIC, "+proj=longlat +ellps=WGS84", points)) {
        assertThat(eastOf(region.get(0), Math.toRadians(point.x()))).isLessThan(width);
        assertThat(Math.toRadians(point.y())).isBetween(region.get(1), region.get(3));
        assertThat(point.z()).isBetween(region.get(4), region.get(5));
      }
    }
    assertThat(fiji.get(0).region().get(0)).isGreaterThan(fiji.get(0).region().get(2));
  }

  private static double eastOf(double west, double longitude) {
    return (longitude - west + 2 * Math.PI) % (2 * Math.PI);
  }

  @Test
  void eachBuildingHasItsIdPropertiesAndReports() {
    assertThat(building(packed, "a").properties())
        .containsEntry("addr_street_2", "Mäkelänkatu \"1\"")
        .containsEntry("u9ad8u5ea6", 3.0)
        .containsEntry("height", 12.0)
        .containsEntry("report_use", "homes")
        .doesNotContainKeys("area", "listed", "addr_street");
    Map<String, Object> second = building(packed, "b").properties();
    assertThat(second).containsEntry("area", 5.0).containsEntry("listed", "true");
    assertThat((Double) second.get("report_area")).isCloseTo(140, within(1e-6));
    assertThat(packed.get(0).features())
        .hasSameSizeAs(LOTS)
        .anyMatch(it -> it.properties().equals(second));
  }

  @Test
  void tilesShareOneTextureAndVerticesHoldLinearColours() {
    assertThat(packed.stream().flatMap(tile -> tile.images().stream()).toList())
        .hasSize(3)
        .containsOnly(packed.get(packed.size() - 1).images().get(0));
    assertThat(building(packed, "a").colors())
        .anyMatch(it -> it.distanceTo(new Vec3(1, 0.21404, 0)) < 1e-4);
  }

  @Test
  void theCoarseLevelKeepsATowerOnItsPodiumWithFewerVertices() throws IOException {
    Feature blocks = fiji.get(0).features().get(0);
    assertThat(fiji).extracting(Tile::error).containsExactly(8.0, 0.0);
    assertThat(blocks.points().size() * 10)
        .isLessThan(fiji.get(1).features().get(0).points().size());
    String map = "+proj=tmerc +lon_0=180 +lat_0=-16.8 +ellps=WGS84";
    List<Vec3> onMap = TilesReader.convert(folder, GEOCENTRIC, map, blocks.points());
    assertThat(onMap.stream().map(it -> Math.round(it.z())).distinct())
        .containsExactlyInAnyOrder(0L, 8L, 60L);
    assertThat(Bounds.of(onMap).size().distanceTo(new Vec3(40, 40, 60))).isLessThan(0.01);
    Bounds tower = Bounds.of(onMap.stream().filter(it -> it.z() > 50).toList());
    // The tower starts at the scope's origin, and the scope's x and z run east and south.
    Vec3 northWest = new Vec3(Bounds.of(onMap).min().x(), Bounds.of(onMap).max().y(), 60);
    assertThat(tower.center().distanceTo(northWest.plus(new Vec3(5, -5, 0)))).isLessThan(2);
    assertThat(blocks.colors()).contains(Vec3.UNIT_Z);
  }
}
