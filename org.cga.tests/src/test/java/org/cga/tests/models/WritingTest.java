package org.cga.tests.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Program;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.resource.Workspace;
import org.cga.tests.Cga;
import org.cga.tests.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Materials, names and places as other programs find them in our files. */
class WritingTest {
  private static final String MAPPED = "Lot --> setupProjection(0, scope.xz, '1, '1) projectUV(0) ";
  private static final String GLOWING =
      "set(material.shader, \"CityEnginePBRShader\") set(material.emissive.r, 1)";
  private static final String COLOR_MAP = "$tex.file1";
  private static final String OPACITY_MAP = "$tex.file8";

  private Bench bench;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    bench = Bench.in(folder);
  }

  private static List<Double> rgb(JsonObject material, String key) {
    return material.getAsJsonArray(key).asList().stream()
        .limit(3)
        .map(JsonElement::getAsDouble)
        .toList();
  }

  private List<Integer> map(String model, String key) throws IOException {
    return bench.cornersOf(bench.materialByAssimp(model).get(key).getAsString());
  }

  private List<Integer> vrmlMap() throws IOException {
    return bench.cornersOf(bench.text("a.wrl").replaceFirst("(?s).*url \"(.*?)\".*", "$1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.obj", "a.fbx", "a.dae"})
  void anOpacityMapHasTheOpacityInItsGreyAndItsAlpha(String model) throws IOException {
    bench.png("leaf.png", 0xff002000, 0x00002000);
    bench.export(MAPPED + "texture(\"leaf.png\") set(material.opacitymap, \"leaf.png\")", model);
    assertThat(map(model, OPACITY_MAP)).containsExactly(0xffffffff, 0);
    bench.png("mask.png", 0xffffffff, 0xff404040);
    String masked = MAPPED + "set(material.opacitymap, \"mask.png\") ";
    bench.export(masked + "set(material.opacity, 0.5)", model);
    assertThat(map(model, OPACITY_MAP)).containsExactly(0x80808080, 0x20202020);
    bench.export(masked + "set(material.opacitymap.mode, \"mask\")", model);
    assertThat(map(model, OPACITY_MAP)).containsExactly(0xffffffff, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.obj", "a.fbx", "a.dae"})
  void aColourGoesIntoItsTextureWhoseOwnAlphaDoesNotCount(String model) throws IOException {
    bench.png("grey.png", 0xff808080, 0x00404040);
    bench.export(MAPPED + "color(1, 0, 0.5) set(material.colormap, \"grey.png\")", model);
    assertThat(map(model, COLOR_MAP)).containsExactly(0xff800040, 0xff400020);
    if (!model.endsWith("dae")) {
      assertThat(rgb(bench.materialByAssimp(model), "$clr.diffuse")).containsOnly(1.0);
    }
  }

  @Test
  void vrmlHasColourAndOpacityInItsOneImage() throws IOException {
    bench.png("grey.png", 0xffffffff, 0xff404040);
    bench.export(MAPPED + "color(\"#00aa00\") set(material.opacitymap, \"grey.png\")", "a.wrl");
    assertThat(vrmlMap()).containsExactly(0xff00aa00, 0x4000aa00);
    bench.export(MAPPED + "color(1, 0, 0) texture(\"grey.png\")", "a.wrl");
    assertThat(vrmlMap()).containsExactly(0xffff0000, 0xff400000);
  }

  @ParameterizedTest
  @CsvSource({"opaque,1", "mask,0", "blend,0.3"})
  void theAlphaModeIsApplied(String mode, double opacity) throws IOException {
    String rules =
        "Lot --> set(material.opacity, 0.3) set(material.opacitymap.mode, \"" + mode + "\")";
    for (String model : List.of("a.obj", "a.fbx", "a.dae")) {
      bench.export(rules, model);
      JsonElement read = bench.materialByAssimp(model).get("$mat.opacity");
      assertThat(read == null ? 1 : read.getAsDouble()).as(model).isCloseTo(opacity, within(1e-6));
    }
    bench.export(rules, "a.wrl");
    assertThat(
            Double.parseDouble(
                bench.text("a.wrl").replaceFirst("(?s).*transparency (\\S+).*", "$1")))
        .isCloseTo(1 - opacity, within(1e-6));
  }

  @Test
  void emissionIsWritten() throws IOException {
    for (String model : List.of("a.obj", "a.fbx", "a.dae")) {
      bench.export("Lot --> " + GLOWING, model);
      assertThat(rgb(bench.materialByAssimp(model), "$clr.emissive"))
          .containsExactly(1.0, 0.0, 0.0);
    }
    bench.export("Lot --> " + GLOWING, "a.wrl");
    assertThat(bench.text("a.wrl")).contains("emissiveColor 1 0 0");
    bench.png("grey.png", 0xffffffff, 0xff000000);
    bench.export(MAPPED + GLOWING + " set(material.emissivemap, \"grey.png\")", "a.obj");
    assertThat(map("a.obj", "$tex.file4")).containsExactly(0xffff0000, 0xff000000);
  }

  @Test
  void whatWouldLookWrongIsRefused() throws IOException {
    String apart =
        MAPPED
            + "texture(\"t.png\") set(material.opacitymap, \"mask.png\") set(material.opacitymap.su, 3)";
    for (String model : List.of("a.glb", "a.obj", "a.wrl")) {
      assertThat(bench.attempt(apart, model).err())
          .contains("placed otherwise than its colour map");
      assertThat(bench.file(model)).doesNotExist();
    }
    bench.export(apart, "a.fbx");
    bench.cga().write("broken.png", "no image");
    assertThat(bench.attempt(MAPPED + "texture(\"broken.png\")", "a.glb").status()).isEqualTo(1);
  }

  @Test
  void namesKeepTheirScript() throws IOException {
    for (String model : List.of("a.dae", "a.wrl")) {
      bench.export(
          "Lot --> set(material.name, \"1 \u2460.\")",
          model,
          "--shapes",
          bench.cga().path("names.geojson"));
      assertThat(bench.text(model)).contains("\u9ad9\u5cf6\u5c4b", "T\u00f6\u00f6l\u00f6");
    }
    assertThat(bench.text("a.dae")).contains("id=\"_1___\"");
    assertThat(bench.meshByAssimp("a.dae").faces()).isNotEmpty();
  }

  @Test
  void aTextureWithDecomposedLettersIsFound() throws IOException {
    String name = "\u1107\u1167\u11a8.png";
    Program program =
        new CgaCompiler()
            .compile(
                Workspace.inMemory(
                        Map.of(
                            "/P/a.cga",
                            (MAPPED + "texture(\"" + name + "\")").getBytes(StandardCharsets.UTF_8),
                            "/P/" + name,
                            Files.readAllBytes(bench.file("t.png"))))
                    .find("/P/a.cga")
                    .orElseThrow())
            .program()
            .orElseThrow();
    MemoryOutput output = new MemoryOutput();
    Generator.builder()
        .build()
        .generate(
            program,
            List.of(InitialShape.rectangle(1, 1).build()),
            List.of(Export.to(output, "a.gltf")),
            model -> {});
    assertThat(output.files()).containsKey("a_gltf_textures/\ubcbd.png");
    assertThat(new String(output.files().get("a.gltf"), StandardCharsets.UTF_8))
        .contains("/%EB%B2%BD.png");
  }

  @Test
  void anEmptyColladaSceneHasANode() throws IOException {
    bench.export("Lot --> NIL", "a.dae");
    assertThat(
            Outside.run(
                    bench.cga().folder(),
                    "xmllint",
                    "--xpath",
                    "count(//*[local-name()='visual_scene']/*)",
                    "a.dae")
                .strip())
        .isEqualTo("1");
  }

  @Test
  void stlRefusesMapCoordinatesUnlessItsOriginMoves() throws IOException {
    String lots = bench.cga().path("zoned.geojson");
    Cga.Result result = bench.attempt("Lot --> X.", "a.stl", "--shapes", lots);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("origin=local");
    assertThat(bench.file("a.stl")).doesNotExist();
    bench.export("Lot --> X.", "a.stl", "--shapes", lots, "--option", "origin=local");
    assertThat(bench.meshByAssimp("a.stl").area()).isCloseTo(1200, within(1e-3));
  }

  private JsonObject placeOf(String rules, String option) throws IOException {
    bench.export(
        rules, "a.gltf", "--shapes", bench.cga().path("zoned.geojson"), "--option", option);
    return bench
        .cga()
        .readJson("a.gltf")
        .getAsJsonObject()
        .getAsJsonObject("asset")
        .getAsJsonObject("extras");
  }

  @Test
  void aLocalOriginDoesNotDependOnWhatGrowsAndHasItsPlaceOnEarth() throws IOException {
    JsonObject place =
        placeOf("attr zone = \"\"\nLot --> case zone == \"Z1\" : NIL else : X.", "origin=local");
    assertThat(rgb(place, "offset")).containsExactly(386000.0, 0.0, -6672000.0);
    assertThat(place.get("crs").getAsString()).isEqualTo("EPSG:3067");
    // From PROJ: the position, and the convergence of the meridians.
    assertThat(place.get("longitude").getAsDouble()).isCloseTo(24.94546622, within(1e-7));
    assertThat(place.get("latitude").getAsDouble()).isCloseTo(60.16894647, within(1e-7));
    assertThat(place.get("heading").getAsDouble()).isCloseTo(-1.7825, within(1e-3));
    assertThat(rgb(placeOf("Lot --> X.", "offset=385000,2,-6670000"), "offset"))
        .containsExactly(385000.0, 2.0, -6670000.0);
    assertThat(bench.mesh("a.gltf").bounds().min().x()).isEqualTo(1000);
  }

  @Test
  void meshesThatAnOperationMadeAlikeAreInstances() throws IOException {
    bench.export(
        "Lot --> scatter(surface, 20, uniform) { s(3, 4, 3) primitiveSphere(8, 6) setNormals(soft) X. }",
        "a.gltf");
    JsonObject gltf = bench.cga().readJson("a.gltf").getAsJsonObject();
    assertThat(gltf.getAsJsonArray("meshes")).hasSize(1);
    assertThat(gltf.getAsJsonArray("nodes")).hasSize(21);
    Outside.validateGltf(bench.file("a.gltf"));
  }

  @Test
  void modelsOfSimilarNamesShareNoFile() throws IOException {
    bench.png("red.png", 0xffff0000);
    bench.png("blue.png", 0xff0000ff);
    bench.export(MAPPED + "texture(\"red.png\")", "my town.obj");
    bench.export(MAPPED + "texture(\"blue.png\")", "my_town.obj");
    assertThat(map("my town.obj", COLOR_MAP)).containsOnly(0xffff0000);
    assertThat(map("my_town.obj", COLOR_MAP)).containsOnly(0xff0000ff);
  }
}
