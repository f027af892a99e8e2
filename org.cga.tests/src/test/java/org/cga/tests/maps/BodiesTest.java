package org.cga.tests.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.value.Value;
import org.cga.tests.Cga;
import org.cga.tests.Checkout;
import org.cga.tests.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One model in the formats of GIS, CAD and BIM, as other people's readers find it. */
class BodiesTest {
  /** A red house of 30 by 20 by 10 m, and above it a blue canopy that looks down. */
  private static final String RULES =
      """
      Lot --> [ extrude(10) color("#ff0000") House. ] t(0, 12, 0) reverseNormals color("#0000ff") Canopy.
      """;

  private static final double AREA = 2 * 600 + 100 * 10 + 600;
  private static final Bounds BOX =
      new Bounds(new Vec3(385000, 6672000, 0), new Vec3(385030, 6672020, 12));

  private Cga cga;

  @BeforeEach
  void writeTheModel(@TempDir Path folder) throws IOException {
    cga = new Cga(folder);
    String lots =
        cga.write(
            "lots.geojson",
            """
            {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:3067"}},
             "features": [{"type": "Feature", "properties": {"id": "P\\"1", "use": "shop"}, "geometry": {"type": "Polygon",
             "coordinates": [[[385000, 6672000], [385030, 6672000], [385030, 6672020], [385000, 6672020]]]}}]}
            """);
    Cga.Result result =
        cga.generate(
            RULES.replace("Lot -->", "Lot --> report(\"Area\", geometry.area)"),
            "--shapes",
            lots,
            "--option",
            "geometry=model",
            "-o",
            cga.path("a.shp"),
            "-o",
            cga.path("a.dxf"),
            "-o",
            cga.path("a.city.json"),
            "-o",
            cga.path("a.ifc"),
            "-o",
            cga.path("a.usdz"),
            "-o",
            cga.path("a.slpk"));
    assertThat(result.status()).as(result.err()).isZero();
  }

  @Test
  void gdalReadsTheMultipatchWithItsReports() throws IOException {
    JsonObject feature = readByGdal("a.shp").get(0);

    assertIsTheModel(ringsOf(feature.getAsJsonObject("geometry").get("coordinates")));
    assertThat(feature.getAsJsonObject("properties").get("Area").getAsDouble()).isEqualTo(600);
    assertThat(Files.readAllBytes(Path.of(cga.path("a.shp")))[32])
        .as("the type")
        .isEqualTo((byte) 31);
  }

  @Test
  void gdalReadsTheDxfWithItsColours() throws IOException {
    assertIsTheModel(
        readByGdal("a.dxf").stream()
            .flatMap(it -> ringsOf(it.getAsJsonObject("geometry").get("coordinates")).stream())
            .toList());
    assertThat(Outside.run(cga.folder(), "ogrinfo", "-al", "-q", "-geom=NO", "a.dxf"))
        .contains("#ff0000", "#0000ff");
  }

  @Test
  void cityJsonHasTheFacesTheirColoursAndThePlace() throws IOException {
    JsonObject city = cga.readJson("a.city.json").getAsJsonObject();
    JsonObject transform = city.getAsJsonObject("transform");
    JsonObject house = city.getAsJsonObject("CityObjects").getAsJsonObject("P\"1");
    JsonObject geometry = house.getAsJsonArray("geometry").get(0).getAsJsonObject();

    assertIsTheModel(
        geometry.getAsJsonArray("boundaries").asList().stream()
            .map(
                face ->
                    face.getAsJsonArray().get(0).getAsJsonArray().asList().stream()
                        .map(
                            index -> pointOf(city.getAsJsonArray("vertices").get(index.getAsInt())))
                        .map(Transform.scaling(pointOf(transform.get("scale")))::applyToPoint)
                        .map(pointOf(transform.get("translate"))::plus)
                        .toList())
            .toList());
    assertThat(city.getAsJsonObject("appearance").getAsJsonArray("materials"))
        .extracting(it -> pointOf(it.getAsJsonObject().get("diffuseColor")))
        .containsExactly(Vec3.UNIT_X, Vec3.UNIT_Z);
    assertThat(city.getAsJsonObject("metadata").get("referenceSystem").getAsString())
        .endsWith("/EPSG/0/3067");
    assertThat(house.getAsJsonObject("attributes").keySet()).contains("use", "Area");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.shp", "a.city.json"})
  void aBodyThatIsNotClosedIsReadBackWhole(String file) throws IOException {
    InitialShape shape = shapesOf(file).get(0);

    assertThat(shape.geometry().area()).isCloseTo(AREA, within(1e-3));
    assertThat(
            shape.geometry().faces().stream()
                .mapToDouble(it -> shape.geometry().areaVector(it).y())
                .sum())
        .isCloseTo(-600, within(1e-3));
    assertThat(shape.attributes()).containsEntry("use", Value.of("shop"));
    assertThat(shape.georeference().orElseThrow().map().code()).hasValue("EPSG:3067");
  }

  @Test
  void cityObjectsAreReadAtTheirFinestLevelWithTheirParentsAttributes() throws IOException {
    cga.write(
        "b.city.json",
        """
        {"type": "CityJSON", "version": "1.1", "transform": {"scale": [2, 2, 2], "translate": [100, 0, 0]},
         "vertices": [[0,0,0], [1,0,0], [0,1,0], [0,0,1]],
         "geometry-templates": {"vertices-templates": [[0,0,0], [1,0,0], [0,1,0]],
           "templates": [{"type": "MultiSurface", "lod": "1", "boundaries": [[[0,1,2]]]}]},
         "CityObjects": {
          "B": {"type": "Building", "attributes": {"year": 1901}, "children": ["B1"],
                "geometry": [{"type": "MultiSurface", "lod": "0", "boundaries": [[[0,1,2]]]}]},
          "B1": {"type": "BuildingPart", "parents": ["B"], "geometry": [
            {"type": "Solid", "lod": "2.2", "boundaries": [[[[0,2,1]], [[0,1,3]], [[0,3,2]], [[1,2,3]]]]},
            {"type": "MultiSurface", "lod": "1.2", "boundaries": [[[0,1,2]]]}]},
          "T": {"type": "CityFurniture", "geometry": [{"type": "GeometryInstance", "template": 0, "boundaries": [3],
                "transformationMatrix": [3,0,0,10, 0,3,0,0, 0,0,3,0, 0,0,0,1]}]},
          "X": {"type": "Building", "geometry": [{"type": "MultiSurface", "lod": "1", "boundaries": [[[0,1,9]]]}]}}}
        """);

    List<InitialShape> shapes = shapesOf("b.city.json");

    assertThat(shapes).extracting(InitialShape::name).containsExactly("B1", "T", "X");
    assertThat(shapes.get(0).geometry().signedVolume()).isCloseTo(8.0 / 6, within(1e-9));
    assertThat(shapes.get(0).attributes()).containsEntry("year", Value.of(1901));
    assertThat(shapes.get(1).geometry().bounds())
        .isEqualTo(new Bounds(new Vec3(110, 2, -3), new Vec3(113, 2, 0)));
    assertThat(shapes.get(2).failure().orElseThrow().message()).contains("does not exist");
  }

  @Test
  void ifcOpenShellReadsOurIfcAndWeReadItsWall() throws IOException {
    JsonObject found = judged(Outside.condaProgram("python"), "ifc.py");

    assertThat(found.getAsJsonArray("problems")).isEmpty();
    assertIsTheModel(facesOf(found.get("faces")));
    assertIsRedAndBlue(found);
    assertThat(found.get("name").getAsString()).isEqualTo("P\"1");
    assertThat(found.get("system").getAsString()).isEqualTo("EPSG:3067");
    assertThat(found.getAsJsonObject("reports").get("Area").getAsDouble()).isEqualTo(600);

    assertThat(shapesOf("a.ifc").get(0).geometry().area()).isCloseTo(AREA, within(1e-3));
    assertThat(shapesOf("wall.ifc")).hasSize(1);
    Mesh wall = shapesOf("wall.ifc").get(0).geometry();
    assertThat(wall.signedVolume()).isCloseTo((5 * 3 - 2) * 0.2, within(1e-6));
    assertIsNear(wall.bounds(), new Bounds(new Vec3(10, 0, -0.2), new Vec3(15, 3, 0)), 1e-6);
  }

  @Test
  void openUsdReadsOurPackageAndWeReadItsStageInEachEncoding() throws IOException {
    JsonObject found = judged(Outside.condaProgram("python"), "usd.py");

    assertIsTheModel(facesOf(found.get("faces")));
    assertIsRedAndBlue(found);
    assertThat(found.getAsJsonArray("offsets"))
        .isNotEmpty()
        .allMatch(it -> it.getAsInt() % 64 == 0);

    Mesh expected =
        meshOf(facesOf(found.get("written")))
            .transformed(new Transform(Vec3.UNIT_X, Vec3.UNIT_Z.negated(), Vec3.UNIT_Y, Vec3.ZERO));
    for (String file : List.of("b.usda", "b.usdc", "b.usdz")) {
      Mesh read = shapesOf(file).get(0).geometry();
      assertThat(read.area()).as(file).isCloseTo(expected.area(), within(1e-4));
      assertIsNear(read.bounds(), expected.bounds(), 1e-4);
      assertThat(read.faces().get(0).surface().material().get(MaterialNumber.COLOR_R)).isZero();
    }
  }

  @Test
  void loadersGlFindsTheSceneLayerWhereProjPutsIt() throws IOException {
    JsonObject found =
        judged(
            "node",
            "slpk.js",
            Outside.npmPackage("@loaders.gl/i3s").getParent().toString(),
            "a.slpk");
    cga.write("corners.txt", "385000 6672000 0\n385030 6672020 12\n");

    Mesh mesh = meshOf(facesOf(found.get("faces")));
    // The map is 0.024% smaller than the ground there.
    assertThat(mesh.area()).isCloseTo(AREA, within(AREA / 1000));
    List<String> corners =
        Outside.run(
                cga.folder(), "cs2cs", "-d", "3", "--3d", "EPSG:3067", "EPSG:4978", "corners.txt")
            .lines()
            .toList();
    assertThat(corners).hasSize(2);
    for (String corner : corners) {
      Vec3 expected =
          pointOf(JsonParser.parseString("[" + corner.strip().replaceAll("\\s+", ",") + "]"));
      assertThat(mesh.positions()).anyMatch(it -> it.distanceTo(expected) < 0.01);
    }
    assertIsRedAndBlue(found);
    assertThat(found.getAsJsonObject("values").get("Area").getAsDouble()).isEqualTo(600);
    assertThat(found.getAsJsonObject("values").get("use").getAsString()).startsWith("shop");
  }

  private JsonObject judged(String program, String script, String... arguments) throws IOException {
    String path = Checkout.file("org.cga.tests/src/test/resources/judges/" + script).toString();
    String[] command =
        Stream.concat(Stream.of(program, path), Stream.of(arguments)).toArray(String[]::new);
    return JsonParser.parseString(Outside.run(cga.folder(), command)).getAsJsonObject();
  }

  private static List<List<Vec3>> facesOf(JsonElement faces) {
    return faces.getAsJsonArray().asList().stream()
        .map(face -> face.getAsJsonArray().asList().stream().map(BodiesTest::pointOf).toList())
        .toList();
  }

  private static Mesh meshOf(List<List<Vec3>> rings) {
    return Mesh.concat(rings.stream().map(Mesh::polygon).toList());
  }

  private static void assertIsRedAndBlue(JsonObject found) {
    assertThat(found.getAsJsonArray("colors"))
        .extracting(BodiesTest::pointOf)
        .containsExactly(Vec3.UNIT_X, Vec3.UNIT_Z);
  }

  private static void assertIsNear(Bounds box, Bounds expected, double tolerance) {
    assertThat(box.min().distanceTo(expected.min()) + box.max().distanceTo(expected.max()))
        .as("%s", box)
        .isLessThan(tolerance);
  }

  @ParameterizedTest
  @CsvSource({"dwg, .dxf", "abc, .usda", "udatasmith, .glb", "vob, .obj"})
  void aFormatThatWeLackNamesTheNearest(String ending, String nearest) throws IOException {
    assertThat(cga.generate(RULES, "-o", cga.path("b." + ending)).err())
        .contains("the nearest format is " + nearest);
  }

  private List<InitialShape> shapesOf(String file) throws IOException {
    List<InitialShape> shapes = new ArrayList<>();
    try (ShapeSource source =
        ContentLoader.standard()
            .shapes(FolderWorkspace.open(Path.of(cga.path(file))), Map.of(), warning -> {})) {
      source.forEach(shapes::add);
    }
    return shapes;
  }

  private List<JsonObject> readByGdal(String file) throws IOException {
    String json =
        Outside.run(
            cga.folder(), "ogr2ogr", "-f", "GeoJSON", "-nlt", "MULTIPOLYGONZ", "/vsistdout/", file);
    return JsonParser.parseString(json)
        .getAsJsonObject()
        .getAsJsonArray("features")
        .asList()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private static List<List<Vec3>> ringsOf(JsonElement multiPolygon) {
    return multiPolygon.getAsJsonArray().asList().stream()
        .map(
            polygon ->
                polygon.getAsJsonArray().get(0).getAsJsonArray().asList().stream()
                    .map(BodiesTest::pointOf)
                    .toList())
        .toList();
  }

  private static Vec3 pointOf(JsonElement json) {
    JsonArray numbers = json.getAsJsonArray();
    return new Vec3(
        numbers.get(0).getAsDouble(), numbers.get(1).getAsDouble(), numbers.get(2).getAsDouble());
  }

  private static void assertIsTheModel(List<List<Vec3>> rings) {
    Mesh mesh = meshOf(rings);
    assertThat(mesh.area()).isCloseTo(AREA, within(1e-2));
    assertIsNear(mesh.bounds(), BOX, 1e-3);
  }
}
