package org.cga.formats.gis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cga.formats.gis.MapFiles.feature;
import static org.cga.formats.gis.MapFiles.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapFormatsTest {
  private static final String GRID = "EPSG:32635";
  private static final String RINGS = "[[[0,0],[10,0],[10,10],[0,0]]]";
  private static final String RECORD = "0 0, 10 10, 10 0, 0 0";
  private static final String POLYGON = "POLYGON ((0 0, 10 0, 10 10, 0 0))";

  private MapFiles files;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    files = new MapFiles(folder);
  }

  @Test
  void geoJsonPropertiesKeepTheirTypes() throws IOException {
    InitialShape shape =
        read(files.geoJson(
                GRID,
                feature(
                    "'a':1.5,'b':true,'c':null,'d':[1,2],'e':{'f':1},'id':9007199254740993,'startRule':'Park'",
                    RINGS)))
            .only();
    assertThat(shape.attributes())
        .isEqualTo(
            Map.of(
                "a",
                Value.of(1.5),
                "b",
                Value.of(true),
                "d",
                FloatArray.of(1, 2),
                "e",
                Value.of("{\"f\":1}"),
                "id",
                Value.of("9007199254740993"),
                "startRule",
                Value.of("Park")));
    assertThat(shape.name()).isEqualTo("9007199254740993");
    assertThat(shape.startRule()).contains("Park");
  }

  @Test
  void geoJsonComesInManyOuterFormsAndEncodings() throws IOException {
    String one = feature("'name':'Töölö'", RINGS).replace('\'', '"');
    assertThat(
            read(files.write("bare.json", "{\"coordinates\":" + RINGS + ",\"type\":\"Polygon\"}"))
                .shapes())
        .hasSize(1);
    assertThat(read(files.write("lines.geojsonl", one + "\r\n" + one + "\r\n")).shapes())
        .hasSize(2);
    Path file = files.write("one.geojson", "");
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + one).getBytes(UTF_8),
            one.getBytes(StandardCharsets.UTF_16),
            ("\uFEFF" + one).getBytes(StandardCharsets.UTF_16LE))) {
      assertThat(read(Files.write(file, bytes)).only().name()).isEqualTo("Töölö");
    }
    Files.write(file, one.getBytes(StandardCharsets.ISO_8859_1));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("--encoding");
    assertThat(read(file, "encoding", "windows-1252").only().name()).isEqualTo("Töölö");
  }

  @Test
  void damagedGeoJsonIsRefusedWithItsPlace() throws IOException {
    Map<String, String> problems =
        Map.of(
            "{\"features\":[\n{\"a\":1}\n{\"b\":2}]}", "bad.geojson:3: this is not valid JSON",
            "{\"features\":[\n{\"a\":[1,", "bad.geojson:2: the file ends before",
            "{\"type\":\"Topology\"}", "neither 'features' nor a geometry",
            "<html>", "this is no GeoJSON",
            "{\"spatialReference\":{},\"features\":[]}", "Esri JSON");
    for (Map.Entry<String, String> problem : problems.entrySet()) {
      Path file = files.write("bad.geojson", problem.getKey());
      assertThatThrownBy(() -> read(file))
          .isInstanceOf(FormatException.class)
          .hasMessageContaining(problem.getValue());
    }
  }

  @Test
  void theRowsOfATableGoWithTheirRecords() throws IOException {
    Path file = files.shp(RECORD, RECORD, RECORD);
    files.dbf(
        UTF_8,
        List.of("Cname", "Nheight", "Llisted", "Dbuilt"),
        " first|  12.50|T|18990131",
        "*deleted|1|F|",
        " third|*****|?|");
    List<InitialShape> shapes = read(file).shapes();
    assertThat(shapes)
        .extracting(InitialShape::attributes)
        .containsExactly(
            Map.of(
                "name",
                Value.of("first"),
                "height",
                Value.of(12.5),
                "listed",
                Value.of(true),
                "built",
                Value.of("1899-01-31")),
            Map.of("name", Value.of("third")));
  }

  @Test
  void aTablesEncodingMustBeNamedUnlessItIsUtf8() throws IOException {
    Path file = files.shp(RECORD);
    files.dbf(Charset.forName("windows-1251"), List.of("Cname"), " Дом");
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("row 1", "--encoding");
    assertThat(read(file, "encoding", "windows-1251").only().name()).isEqualTo("Дом");
    files.write("map.CPG", "ANSI 1251\r\n");
    assertThat(read(file).only().name()).isEqualTo("Дом");
    assertThat(
            Stream.of("UTF8", "65001", "88592", "OEM 850", "936")
                .map(name -> CodePages.named(name).orElseThrow().name()))
        .containsExactly("UTF-8", "UTF-8", "ISO-8859-2", "IBM850", "GBK");
  }

  @Test
  void theIndexDecidesWhichRecordsCount() throws IOException {
    Path file = files.shp(RECORD, "0 0, 20 20, 20 0, 0 0", "0 0, 30 30, 30 0, 0 0");
    int words = (8 + 60 + 4 + 4 * 24) / 2;
    ByteBuffer index =
        ByteBuffer.allocate(116)
            .putInt(0, 9994)
            .putInt(24, 58)
            .putInt(100, 50 + 2 * words)
            .putInt(108, 50);
    files.dbf(UTF_8, List.of(), " ", " ");
    Files.write(file.resolveSibling("map.shx"), index.array());
    assertThat(read(file).shapes())
        .extracting(shape -> shape.geometry().area())
        .containsExactly(450.0, 50.0);
  }

  @Test
  void damagedBinaryFilesAreRefusedOrReadButNeverCrash() throws Exception {
    Path shapes = files.shp(RECORD + "; 6 1, 9 1, 9 4", RECORD);
    files.dbf(UTF_8, List.of("Cname", "Nheight"), " a|1", " b|2");
    Random random = new Random(7);
    for (Path part : List.of(shapes, shapes.resolveSibling("map.dbf"))) {
      byte[] whole = Files.readAllBytes(part);
      Files.write(part, Arrays.copyOf(whole, whole.length - 9));
      assertThatThrownBy(() -> read(shapes))
          .isInstanceOf(FormatException.class)
          .hasMessageContainingAll("cut short", " 2");
      for (int round = 0; round < 150; round++) {
        byte[] damaged = whole.clone();
        damaged[random.nextInt(whole.length)] = (byte) random.nextInt();
        Files.write(part, damaged);
        try {
          assertThat(read(shapes).shapes())
              .allMatch(shape -> shape.failure().isPresent() || shape.geometry().area() > 0);
        } catch (FormatException refused) {
          assertThat(refused).hasMessageContaining("map.");
        }
      }
      Files.write(part, whole);
    }
  }

  @Test
  void geoPackageColumnsKeepTheirTypes() throws Exception {
    assertThat(read(files.geoPackage("lots", 32635, POLYGON)).only().attributes())
        .isEqualTo(
            Map.of(
                "fid",
                Value.of(7),
                "height",
                Value.of(12.5),
                "listed",
                Value.of(true),
                "street",
                Value.of("Töölönkatu"),
                "floors",
                Value.of(4)));
  }

  @Test
  void aGeoPackageNeedNotLieOnDisk() throws Exception {
    byte[] bytes = Files.readAllBytes(files.geoPackage("lots", 32635, POLYGON));
    Resource file =
        Workspace.inMemory(Map.of("/p/lots.gpkg", bytes)).find("/p/lots.gpkg").orElseThrow();
    try (ShapeSource source = ContentLoader.standard().shapes(file, Map.of(), warning -> {})) {
      assertThat(source.iterator().next().geometry().area()).isEqualTo(50);
    }
  }

  @Test
  void aGeoPackagesLayerOfPolygonsIsFoundOrNamed() throws Exception {
    Path file = files.geoPackage("benches", 32635, "POINT (1 1)");
    assertThat(read(file).only().geometry().loosePoints()).hasSize(1);
    assertThatThrownBy(() -> read(file, "features", "polygons"))
        .hasMessageContaining("no layer of polygons; its layers are 'benches'");
    files.geoPackage("houses", 32635, POLYGON);
    assertThat(read(file).warnings()).anyMatch(it -> it.contains("only 'houses' is read"));
    files.geoPackage("old \"lots\"", 32635, "POLYGON ((0 0, 20 0, 20 20, 0 0))");
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("'houses'", "--layer");
    assertThat(read(file, "layer", "old \"lots\"").only().geometry().area()).isEqualTo(200);
    assertThatThrownBy(() -> read(files.write("text.gpkg", "hello")))
        .hasMessageContaining("no GeoPackage");
  }
}
