package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.decode.Image;
import org.cga.runtime.encode.Export;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.resource.FolderWorkspace;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Models as the encoders write them. */
class ExportTest {
  /** A prism on a regular twelve-sided polygon of radius 1 has this area for a height of 1. */
  private static final double POST_AREA = 6 + 24 * Math.sin(Math.toRadians(15));

  /** A frame with a hole, a turned post, a mirrored one, one twice the size, and a flat box. */
  private static final String YARD =
      """
      Lot --> Frame Post(1, 1) t(5, 0, 0) r(0, 90, 0) Post(1, 1) Post(-1, 1) Post(2, 2) Flat
      Frame --> offset(-5) comp(f) { border = color(0.5, 0, 0) X. }
      Post(width, size) --> i("post.obj") s(2 * width, size, 2 * size) X.
      Flat --> primitiveCube() s(2, 0, 3) texture("builtin:uvtest.png") X.
      """;

  private static final double YARD_AREA = 400 + 7 * POST_AREA + 12;

  private Cga cga;

  @BeforeEach
  void useScratchFolder(@TempDir Path folder) throws IOException {
    cga = new Cga(folder);
    String post = "Lot --> s(2, 1, 2) primitiveCylinder(12)";
    assertThat(cga.generate(post, "-o", cga.path("post.obj")).status()).isZero();
  }

  private Mesh readBack(String name) throws IOException {
    Decoded<Asset> asset =
        ContentLoader.standard().asset(FolderWorkspace.open(Path.of(cga.path(name))));
    assertThat(asset.warnings()).isEmpty();
    return asset.content().mesh();
  }

  private String text(String name) throws IOException {
    return Files.readString(Path.of(cga.path(name)));
  }

  private JsonObject gltf(String rules, String... flags) throws IOException {
    String[] all =
        Stream.concat(Stream.of("-o", cga.path("a.gltf")), Stream.of(flags)).toArray(String[]::new);
    assertThat(cga.generate(rules, all).status()).isZero();
    return cga.readJson("a.gltf").getAsJsonObject();
  }

  private static JsonObject first(JsonObject gltf, String array) {
    return gltf.getAsJsonArray(array).get(0).getAsJsonObject();
  }

  @ParameterizedTest
  @ValueSource(strings = {"glb", "gltf", "obj", "dae", "fbx", "stl"})
  void aModelComesBackWithItsAreaBoundsAndSides(String format) throws IOException {
    for (String merge : List.of("true", "false")) {
      String option = (format.equals("stl") ? "merge-vertices=" : "merge-by-material=") + merge;
      cga.generate(
          YARD,
          "-o",
          cga.path("my yard." + format),
          "--option",
          option,
          "--summary",
          cga.path("s.json"));
      Mesh mesh = readBack("my yard." + format);
      assertThat(mesh.area()).isCloseTo(YARD_AREA, within(1e-3));

      // Over the ground, a face adds its height times the area that it turns upwards. The mirrored
      // post is inside out.
      double volume =
          mesh.faces().stream()
              .mapToDouble(
                  face -> mesh.areaVector(face).y() * mesh.position(face.outline().get(0)).y())
              .sum();
      assertThat(volume).isCloseTo(3 * (1 + 1 - 1 + 8), within(1e-3));
      JsonArray bounds = cga.readJson("s.json").getAsJsonObject().getAsJsonArray("bounds");
      for (Axis axis : Axis.values()) {
        assertThat(mesh.bounds().min().get(axis))
            .isCloseTo(bounds.get(axis.ordinal()).getAsDouble(), within(1e-4));
        assertThat(mesh.bounds().max().get(axis))
            .isCloseTo(bounds.get(3 + axis.ordinal()).getAsDouble(), within(1e-4));
      }
    }
  }

  @Test
  void concaveFacesAreCutUnlessTheyAreToBeKept() throws IOException {
    String lot = cga.write("lot.obj", "v 0 0 0\nv 4 0 0\nv 1 0 -1\nv 0 0 -4\nf 1 2 3 4");
    Map<String, Integer> faces =
        Map.of("keep-concave=true", 6, "keep-concave=false", 8, "triangulate=true", 12);
    for (String option : faces.keySet()) {
      cga.generate(
          "Lot --> extrude(1)", "--shapes", lot, "-o", cga.path("a.obj"), "--option", option);
      assertThat(readBack("a.obj").faces()).hasSize(faces.get(option));
    }
  }

  @Test
  void aRepeatedAssetIsWrittenOnceUnlessItIsMirrored() throws IOException {
    JsonObject instanced = gltf(YARD);
    assertThat(instanced.getAsJsonArray("meshes")).hasSize(2);
    assertThat(instanced.getAsJsonArray("nodes"))
        .filteredOn(node -> node.getAsJsonObject().has("scale"))
        .hasSize(3);
    assertThat(gltf(YARD, "--option", "instancing=false").getAsJsonArray("nodes")).hasSize(1);
  }

  @Test
  void gltfHasLinearColoursSecondUvSetsAndReports() throws IOException {
    JsonObject gltf =
        gltf(
            """
            Lot --> report("Area", 6) color(0.5, 1, 0, 0.25) texture("builtin:default")
              setupProjection(0, scope.xz, 5, 5) projectUV(0)
              setupProjection(2, scope.xz, 30, 20) projectUV(2) set(material.dirtmap, "builtin:uvtest.png")
            """);
    JsonObject material = first(gltf, "materials");
    assertThat(material.getAsJsonObject("pbrMetallicRoughness").getAsJsonArray("baseColorFactor"))
        .extracting(JsonElement::getAsFloat)
        .containsExactly(0.21404114f, 1f, 0f, 0.25f);
    assertThat(material.get("alphaMode").getAsString()).isEqualTo("BLEND");
    assertThat(material.getAsJsonObject("occlusionTexture").get("texCoord").getAsInt())
        .isEqualTo(1);
    assertThat(first(gltf, "meshes").toString()).contains("TEXCOORD_1");
    assertThat(first(gltf, "nodes").get("extras").toString())
        .contains("\"Area\":{\"n\":1,\"sum\":6");
  }

  @Test
  void theScaleTurnAndShiftOfATextureGoIntoItsCoordinates() throws IOException {
    cga.generate(
        """
        Lot --> primitiveQuad() texture("builtin:default")
          set(material.colormap.su, 2) set(material.colormap.rw, 90) set(material.colormap.tu, 5)
        """,
        "-o",
        cga.path("a.obj"));
    assertThat(text("a.obj").lines().filter(line -> line.startsWith("vt ")))
        .containsExactlyInAnyOrder("vt 5 0", "vt 5 2", "vt 4 2", "vt 4 0");
    assertThat(text("a.mtl")).contains("map_Kd a_obj_textures/default.png");
  }

  @Test
  void anOpacityMapWithoutAlphaGivesItsBrightness() throws IOException {
    gltf("Lot --> primitiveQuad() set(material.opacitymap, \"builtin:default\")");
    Image image =
        ContentLoader.standard()
            .image(FolderWorkspace.open(Path.of(cga.path("a_gltf_textures/default.png"))));
    assertThat(Arrays.stream(new int[] {image.pixel(0, 0), image.pixel(2, 0)}))
        .containsExactlyInAnyOrder(0x00ffffff, 0xffffffff);
  }

  @Test
  void mapCoordinatesLoseNothing() throws IOException {
    String lot =
        cga.write(
            "lot.obj",
            "v 385000.125 0 -6672000\nv 385004.126 0 -6672000\nv 385000.125 0 -6672003\nf 1 2 3");
    for (String format : List.of("glb", "obj", "dae", "fbx")) {
      cga.generate("Lot --> X.", "--shapes", lot, "-o", cga.path("a." + format));
      assertThat(readBack("a." + format).bounds().max().x()).isCloseTo(385004.126, within(1e-6));
    }
    assertThat(cga.generate("Lot --> X.", "--shapes", lot, "-o", cga.path("a.stl")).err())
        .contains("origin=local");
    JsonObject local = gltf("Lot --> X.", "--shapes", lot, "--option", "origin=local");
    assertThat(first(local, "nodes").get("translation").toString()).isEqualTo("[0.125,0.0,0.0]");
    assertThat(local.get("asset").toString()).contains("\"offset\":[385000.0,0.0,-6672000.0]");
  }

  @Test
  void usdAndVrmlDefineARepeatedAssetOnce() throws IOException {
    cga.generate(
        YARD, "-o", cga.path("a.usda"), "-o", cga.path("b.wrl"), "--option", "instancing=true");
    assertThat(text("a.usda")).startsWith("#usda 1.0").containsOnlyOnce("def Xform \"X_mesh\"");
    assertThat(text("a.usda").lines().filter(line -> line.endsWith("</World/Prototypes/X_mesh>")))
        .hasSize(3);
    assertThat(text("b.wrl")).startsWith("#VRML V2.0 utf8").containsOnlyOnce("DEF X_mesh ");
    assertThat(text("b.wrl").lines().filter("USE X_mesh"::equals)).hasSize(2);
  }

  @Test
  void textFromRulesStaysText() throws IOException {
    String rules =
        "Lot --> set(material.name, \"<a \\\"b\\\"\\nv 9 9 9\") report(\"=1+1\", \"@x,\\\"y\") report(\"n\", -2)";
    for (String format : List.of("gltf", "obj", "dae", "fbx")) {
      cga.generate(rules, "-o", cga.path("a." + format));
      assertThat(readBack("a." + format).area()).isEqualTo(600);
    }
    cga.generate(
        rules, "-o", cga.path("a.usda"), "-o", cga.path("a.csv"), "-o", cga.path("a.json"));
    assertThat(text("a.usda")).contains("def Material \"_a__b__v_9_9_9\"");
    assertThat(text("a.csv")).isEqualTo("name,failed,'=1+1,n\r\nlot,false,\"'@x,\"\"y\",-2\r\n");
    JsonObject reports =
        cga.readJson("a.json").getAsJsonArray().get(0).getAsJsonObject().getAsJsonObject("reports");
    assertThat(reports.getAsJsonObject("=1+1").getAsJsonObject("values").keySet())
        .containsExactly("@x,\"y");
  }

  @Test
  void aTableOfReportsHasTheColumnsOfAllShapes() throws IOException {
    String lots =
        cga.write("lots.obj", "v 0 0 0\nv 2 0 0\nv 0 0 -1\nv 0 0 -4\no a\nf 1 2 3\no b\nf 1 2 4");
    String rules =
        "attr h = 3\nLot --> case geometry.area < 2 : report(\"Small\", 1) else : report(\"Big\", 1) report(\"Big\", 4)";
    cga.generate(rules, "--shapes", lots, "-o", cga.path("a.csv"), "--option", "attributes=true");
    assertThat(text("a.csv").lines())
        .containsExactly("name,failed,h,Big,Small", "a,false,3,,1", "b,false,3,5,");
    cga.generate(rules, "--shapes", lots, "-o", cga.path("a.csv"), "--option", "statistics=all");
    assertThat(text("a.csv"))
        .contains("Big.n,Big.sum,Big.min,Big.max,Big.avg")
        .endsWith("b,false,2,5,1,4,2.5,,,,,\r\n");
  }

  @Test
  void aFullFileIsContinuedInTheNext() throws IOException {
    String lots =
        cga.write(
            "lots.obj", "v 0 0 0\nv 9 0 0\nv 9 0 -9\nv 0 0 -9\no a\nf 1 2 3 4\no b\nf 1 2 3 4");
    String tiles = "Lot --> split(x) { 0.08 : split(z) { 0.08 : X. }* }*";
    Cga.Result result =
        cga.generate(tiles, "--shapes", lots, "-o", cga.path("a.stl"), "--option", "split-size=1");
    assertThat(result.err()).contains("further models are in a_2.stl");
    assertThat(readBack("a_2.stl").area()).isCloseTo(81, within(1e-3));
  }

  @Test
  void aWrongOptionIsWrongUsage() throws IOException {
    Cga.Result result =
        cga.generate("Lot --> X.", "-o", cga.path("a.obj"), "--option", "triangulat=true");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("no output has an option 'triangulat'", "triangulate");
    assertThat(cga.run("formats", "obj").out()).contains("--option triangulate=false");
  }

  @Test
  void aCancelledExportLeavesTheOlderFileAndNothingElse() throws IOException {
    Path older = Path.of(cga.write("out/a.obj", "older"));
    Program program =
        new CgaCompiler()
            .compile(FolderWorkspace.open(Path.of(cga.path("main.cga"))))
            .program()
            .orElseThrow();
    InitialShape lot = InitialShape.rectangle(1, 1).build();
    List<Model> seen = new ArrayList<>();
    GenerationListener stopAtSecond =
        model -> {
          if (seen.add(model) && seen.size() == 2) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(
            () ->
                Generator.builder()
                    .build()
                    .generate(program, List.of(lot, lot), List.of(Export.to(older)), stopAtSecond))
        .isInstanceOf(CancellationException.class);
    assertThat(older).hasContent("older");
    assertThat(older.getParent().toFile().list()).containsExactly("a.obj");
  }
}
