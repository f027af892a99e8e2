package org.cga.formats.gis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cga.formats.gis.MapFiles.feature;
import static org.cga.formats.gis.MapFiles.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.FloatArray;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapGeometryTest {
  private static final String GRID = "EPSG:32635";
  private static final String SQUARE = "[[0,0],[10,0],[10,10],[0,10],[0,0]]";

  private MapFiles files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new MapFiles(folder);
  }

  @Test
  void everyFormatWindingAndStartGivesTheSameShape() throws Exception {
    InitialShape geoJson =
        read(files.geoJson(
                GRID,
                feature("", "[[[30,20],[0,20],[0,0],[30,0],[30,20]],[[5,5],[9,5],[9,8],[5,5]]]")))
            .only();
    InitialShape shapefile =
        read(files.shp("9 8, 9 5, 5 5, 9 8; 0 20, 30 20, 30 0, 0 0, 0 20, 0 20"), "crs", GRID)
            .only();
    InitialShape geoPackage =
        read(files.geoPackage(
                "lots",
                32635,
                "MULTIPOLYGON (((30 0, 0 0, 0 20, 30 20, 30 0), (9 5, 5 5, 9 8, 9 5)))"))
            .only();
    for (InitialShape shape : List.of(geoJson, shapefile, geoPackage)) {
      Mesh mesh = shape.geometry();
      assertThat(mesh.positions())
          .containsExactly(
              at(0, 0), at(30, 0), at(30, 20), at(0, 20), at(5, 5), at(9, 8), at(9, 5));
      assertThat(mesh.areaVector(mesh.faces().get(0)).y()).isEqualTo(594);
      assertThat(shape.seed()).isEqualTo(geoJson.seed());
    }
  }

  @Test
  void theFirstEdgeOfARectangleSurvivesRoundingAtAnyTurn() throws IOException {
    Random random = new Random(3);
    List<String> features = new ArrayList<>();
    for (int degrees = 0; degrees < 360; degrees += 15) {
      Vec2 along = new Vec2(Angles.cosine(degrees), Angles.sine(degrees)).times(20);
      Vec2 across = along.turnedLeft().times(degrees % 2 == 0 ? 1 : 0.5);
      for (int copy = 0; copy < 4; copy++) {
        List<Vec2> ring = new ArrayList<>(List.of(Vec2.ZERO, along, along.plus(across), across));
        Collections.rotate(ring, copy);
        features.add(
            feature(
                "",
                "["
                    + ring.stream()
                        .map(
                            it ->
                                List.of(
                                    it.x() + random.nextDouble() / 100,
                                    it.y() + random.nextDouble() / 100))
                        .toList()
                    + "]"));
      }
    }
    List<InitialShape> shapes = read(files.geoJson(GRID, features.toArray(String[]::new))).shapes();
    assertThat(shapes).hasSize(96);
    for (int index = 0; index < shapes.size(); index++) {
      Vec3 expected = shapes.get(index - index % 4).geometry().positions().get(0);
      assertThat(shapes.get(index).geometry().positions().get(0).distanceTo(expected))
          .as(features.get(index))
          .isLessThan(0.02);
    }
  }

  @Test
  void theFirstPointStaysOnRequestAndForValuesPerEdge() throws IOException {
    String clockwise = "[[[30,0],[0,0],[0,20],[30,20],[30,0]]]";
    assertThat(
            read(files.geoJson(GRID, feature("", clockwise)), "first-edge", "file")
                .only()
                .geometry()
                .positions())
        .startsWith(at(30, 0), at(30, 20));
    assertThat(
            read(files.geoJson(GRID, feature("'streetWidth':[8,0,0,0]", clockwise)))
                .only()
                .geometry()
                .positions())
        .startsWith(at(30, 0), at(30, 20));
  }

  @Test
  void aSeedComesFromThePlaceNotTheOrder() throws IOException {
    String near = feature("", "[" + SQUARE + "]");
    String far = feature("", "[[[20,0],[30,0],[30,10],[20,10]]]");
    List<Integer> seeds =
        read(files.geoJson(GRID, near, far)).shapes().stream().map(InitialShape::seed).toList();
    assertThat(seeds).doesNotHaveDuplicates();
    assertThat(read(files.geoJson(GRID, far, near)).shapes())
        .extracting(InitialShape::seed)
        .containsExactly(seeds.get(1), seeds.get(0));
  }

  @Test
  void aShapefilesRingsNestWhateverTheirWinding() throws IOException {
    Mesh mesh =
        read(files.shp(
                "4 4, 6 4, 6 6, 4 6; 2 2, 8 2, 8 8, 2 8; 20 0, 23 0, 23 1, 20 1; 0 0, 10 0, 10 10, 0 10"))
            .only()
            .geometry();
    assertThat(mesh.faces())
        .extracting(face -> mesh.areaVector(face).y())
        .containsExactly(64.0, 4.0, 3.0);
  }

  @Test
  void heightsAreKept() throws Exception {
    for (Path file :
        List.of(
            files.geoJson(GRID, feature("", "[[[0,0,5],[30,0,5],[30,20,7],[0,20,7]]]")),
            files.shp("0 0 5, 0 20 7, 30 20 7, 30 0 5, 0 0 5"),
            files.geoPackage(
                "lots", 32635, "POLYGON Z ((0 0 5, 30 0 5, 30 20 7, 0 20 7, 0 0 5))"))) {
      assertThat(read(file).only().geometry().positions())
          .extracting(Vec3::y)
          .containsExactly(5.0, 5.0, 7.0, 7.0);
    }
  }

  @Test
  void whatCanBeRepairedIs() throws IOException {
    MapFiles.Reading reading =
        read(
            files.geoJson(
                GRID,
                feature("'name':'bow tie'", "[[[0,0,3],[10,10,3],[10,0,3],[0,10,3],[0,0,3]]]"),
                feature("", "[[[0,0],[10,0],[25,0],[10,0],[10,10],[0,10],[0,0]]]"),
                feature("", "[" + SQUARE + ",[[1,1],[2,2],[1,1]]]"),
                feature("", "[" + SQUARE + ",[[5,5],[15,5],[15,15],[5,15],[5,5]]]")));
    assertThat(reading.shapes())
        .extracting(shape -> shape.geometry().area())
        .containsExactly(50.0, 100.0, 100.0, 75.0);
    assertThat(reading.warnings())
        .singleElement()
        .asString()
        .contains("repaired 4 polygons", "feature 1 (bow tie)");
  }

  @Test
  void whatHasNoAreaIsSkippedAndWhatIsDamagedFails() throws IOException {
    MapFiles.Reading reading =
        read(
            files.geoJson(
                GRID,
                feature("'osm_id':'way/1'", "[[[0,0],[10,0],[0,0]]]"),
                feature("", "[[[0,0],[10,0],[20,0],[0,0]]]"),
                feature("", "[[[0,0],[10,0],[NaN,5],[0,0]]]"),
                feature("", SQUARE),
                "{'type':'Feature','geometry':null}",
                "{'type':'Feature','geometry':{'type':'LineString','coordinates':[[0,0],[1,1]]}}",
                feature("", "[" + SQUARE + "]")));
    assertThat(reading.shapes())
        .extracting(
            shape -> shape.failure().map(InitialShape.Failure::message).orElse(shape.name()))
        .containsExactly(
            "feature 3 has a point that lies nowhere in its coordinate system",
            "feature 4 has coordinates that are not nested or numbered as a Polygon needs",
            "map 7");
    assertThat(reading.skipped()).isEqualTo(4);
    assertThat(String.join("\n", reading.warnings()))
        .containsSubsequence(
            "feature 1 (way/1)",
            "no area",
            "feature 2",
            "no area",
            "feature 5",
            "no geometry",
            "feature 6",
            "is a line");
  }

  @Test
  void polygonsAreMergedOnlyWhereTheyCoverOneLevelTwice() throws IOException {
    String podium = "0 0 3, 0 10 3, 10 10 3, 10 0 3, 0 0 3";
    Mesh twice =
        read(files.shp(podium + "; 5 0 3, 5 10 3, 15 10 3, 15 0 3, 5 0 3")).only().geometry();
    assertThat(twice.faces()).extracting(twice::area).containsExactly(150.0);

    String wing = "10 0 3, 10 10 3, 15 10 3, 15 0 3, 10 0 3";
    String tower = "2 2 9, 2 6 9, 6 6 9, 6 2 9, 2 2 9";
    String wall = "2 2 3, 2 2 9, 6 2 9, 6 2 3, 2 2 3";
    MapFiles.Reading apart = read(files.shp(String.join(";", podium, wing, tower, wall)));
    Mesh mesh = apart.only().geometry();
    assertThat(mesh.faces())
        .extracting(mesh::area)
        .containsExactlyInAnyOrder(100.0, 50.0, 16.0, 24.0);
    assertThat(apart.warnings()).isEmpty();
  }

  @Test
  void theValueOfAnEdgeWithoutLengthGoesWithIt() throws IOException {
    String doubled = "[[[0,0],[10,0],[10,0],[10,10],[0,10],[0,0]]]";
    assertThat(
            read(files.geoJson(GRID, feature("'streetWidth':[1,2,3,4,5]", doubled)))
                .only()
                .attributes())
        .containsEntry("streetWidth", FloatArray.of(1, 3, 4, 5));
  }

  private static Vec3 at(double east, double north) {
    return new Vec3(east, 0, 0 - north);
  }
}
