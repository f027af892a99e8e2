package org.cga.tests.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.tests.Cga;
import org.cga.tests.Outside;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models and textures as other tools leave them. */
class ReadingTest {

  private Bench bench;

  @BeforeEach
  void copySamples(@TempDir Path folder) throws IOException {
    bench = Bench.in(folder);
  }

  private Material withLibrary(String library, String use) throws IOException {
    bench.cga().write("a.mtl", library);
    bench
        .cga()
        .write("a.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nusemtl " + use + "\nf 1 2 3\nmtllib a.mtl\n");
    return bench.material("a.obj");
  }

  @Test
  void trIsOpacityInALibraryThatWouldElseBeInvisible() throws IOException {
    assertThat(bench.material("mtl_tr.obj").get(MaterialNumber.OPACITY)).isEqualTo(1);
    String glass = "newmtl glass\nTr 0.25\nnewmtl wall\nTr ";
    assertThat(withLibrary(glass + 1, "glass").get(MaterialNumber.OPACITY)).isEqualTo(0.25);
    assertThat(withLibrary(glass + 0, "glass").get(MaterialNumber.OPACITY)).isEqualTo(0.75);
  }

  @Test
  void aSignMayBelongToANameOrStartAComment() throws IOException {
    assertThat(bench.material("mtl_hash.obj").get(MaterialText.NAME)).isEqualTo("Paint #FF0000");
    assertThat(bench.material("mtl_hash.obj").get(MaterialNumber.COLOR_G)).isZero();
    assertThat(withLibrary("newmtl red #old\nKd 1 0 0", "red").get(MaterialNumber.COLOR_G))
        .isZero();
    assertThat(withLibrary("newmtl red\nKd 1 0 0", "red # roof").get(MaterialNumber.COLOR_G))
        .isZero();
    bench.png("brick #b.png", -1);
    assertThat(withLibrary("newmtl a\nmap_Kd brick #b.png", "a").get(TextureLayer.COLOR).image())
        .isPresent();
  }

  @Test
  void onlyWhatAFaceUsesMustBeThere() throws IOException {
    String library = "newmtl used\nKd 1 0 0\nnewmtl other\nmap_Kd absent.png\n";
    withLibrary(library, "used");
    assertThat(bench.read("a.obj").flaws()).isEmpty();
    withLibrary(library, "other");
    assertThat(bench.read("a.obj").flaws()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"mtl_off.obj,2", "fbx_tiling.fbx,4"})
  void aTextureKeepsItsScaleAndShift(String name, double scale) throws IOException {
    Material material = bench.material(name);
    assertThat(material.get(TextureLayer.COLOR, TexturePlacement.SCALE_U)).isEqualTo(scale);
    assertThat(material.get(TextureLayer.COLOR, TexturePlacement.SHIFT_U)).isEqualTo(0.5);
  }

  @Test
  void aTextureReadsTheUvSetThatItNames() throws IOException {
    bench.change(
        "fbx_tiling.fbx",
        "a.fbx",
        "  LayerElementUV: 0 {",
        """
        LayerElementUV: 0 { Name: "light" MappingInformationType: "AllSame" UV: *2 { a: 7,7 } }
        LayerElementUV: 1 { Name: "main"
        """);
    bench.change(
        "a.fbx", "b.fbx", "P: \"Scaling\"", "P: \"UVSet\",\"\",\"\",\"\",\"main\" P: \"Scaling\"");
    assertThat(bench.mesh("b.fbx").faces().get(0).outline().get(1).uvs().get(0))
        .isEqualTo(new Vec2(1, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dae", "fbx", "gltf"})
  void twoUvSetsComeBack(String format) throws IOException {
    bench.export(
        """
        Lot --> setupProjection(0, scope.xz, 30, 20) projectUV(0) texture("t.png")
          setupProjection(%1$d, scope.xz, 3, 2) projectUV(%1$d) set(material.%2$s, "grey.png")
        """
            .formatted(
                format.equals("gltf") ? 5 : 4, format.equals("gltf") ? "normalmap" : "opacitymap"),
        "a." + format);
    int set = format.equals("gltf") ? 5 : 4;
    List<Corner> corners = bench.mesh("a." + format).faces().get(0).outline();
    assertThat(corners)
        .allSatisfy(
            corner ->
                assertThat(corner.uvs().get(set).x())
                    .isCloseTo(10 * corner.uvs().get(0).x(), within(1e-5)));
    assertThat(corners).anyMatch(corner -> corner.uvs().get(0).x() != 0);
  }

  @Test
  void aSpecularGlossyMaterialHasItsColourAndTexture() throws IOException {
    Material material = bench.material("specgloss_req.gltf");
    assertThat(material.get(MaterialNumber.COLOR_G)).isZero();
    assertThat(material.get(MaterialNumber.METALLIC)).isZero();
    assertThat(material.get(TextureLayer.COLOR).path()).endsWith("t.png");
  }

  @Test
  void gltfInstancesAndMorphWeightsCount() throws IOException {
    assertThat(bench.mesh("gpu_inst.gltf").faces()).hasSize(3);
    assertThat(bench.mesh("gpu_inst.gltf").bounds().max().x()).isEqualTo(11);
    bench.change(
        "specgloss_req.gltf",
        "a.gltf",
        "\"material\": 0}]",
        "\"targets\": [{\"POSITION\": 0}]}], \"weights\": [0.5]");
    assertThat(bench.mesh("a.gltf").area()).isEqualTo(0.5 * 1.5 * 1.5);
  }

  @Test
  void gltfFacesComeInTheOrderOfTheirNodes() throws IOException {
    Mesh mesh = bench.mesh("two-nodes.gltf");
    assertThat(mesh.faces()).extracting(face -> mesh.area(face)).containsExactly(2.0, 8.0);
  }

  @Test
  void anImageInPaddedPiecesIsWhole() throws IOException {
    assertThat(
            bench.material("fbx_pieces.fbx").get(TextureLayer.COLOR).image().orElseThrow().read())
        .isEqualTo(
            bench.material("fbx_whole.fbx").get(TextureLayer.COLOR).image().orElseThrow().read());
  }

  @Test
  void colladaMayHaveDecimalCommas() throws IOException {
    bench.change("unit_comma.dae", "a.dae", "1 1 0<", "1 2,5 0<");
    assertThat(bench.mesh("a.dae").bounds().max().distanceTo(new Vec3(0.01, 0.025, 0)))
        .isLessThan(1e-12);
  }

  @Test
  void oldSketchUpStatesTransparency() throws IOException {
    assertThat(bench.material("old-sketchup-glass.dae").get(MaterialNumber.OPACITY))
        .isEqualTo(0.75);
    for (String version : List.of("7.1.6860", "8.0.1", "17.0.1", "21.1.299")) {
      bench.change("old-sketchup-glass.dae", "a.dae", "7.0.1", version);
      assertThat(bench.material("a.dae").get(MaterialNumber.OPACITY)).isEqualTo(0.25);
    }
  }

  @Test
  void plyMayHaveNotesAndStrips() throws IOException {
    assertThat(bench.mesh("ply_note.ply").area()).isEqualTo(0.5);
    assertThat(bench.read("ply_note.ply").warnings())
        .singleElement()
        .asString()
        .contains(":3: ignored: 'Created'");
    bench.change("ply_note.ply", "a.ply", "element face", "element tristrips");
    assertThat(bench.mesh("a.ply").area()).isEqualTo(0.5);
    bench.change(
        "ply_note.ply",
        "b.ply",
        "property list uchar int",
        "property uchar n\nproprety list uchar int");
    assertThatThrownBy(() -> bench.mesh("b.ply")).hasMessageContaining("no list 'vertex_indices'");
    bench.change("ply_note.ply", "c.ply", "property list", "proprety list");
    assertThatThrownBy(() -> bench.mesh("c.ply")).hasMessageContaining("no list 'vertex_indices'");
  }

  @Test
  void aReaderSaysWhatItIgnoresAndWhatItLoses() throws IOException {
    bench
        .cga()
        .write("a.obj", "v 0 0 0 1 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\nl 1 2\nsurf 0 1 0 1 1 2 3\n");
    assertThat(String.join("\n", bench.read("a.obj").warnings()))
        .contains("ignored: vertex colours", "ignored: lines and points");
    Cga.Result result = bench.attempt("Lot --> i(\"a.obj\")", "a.glb");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("free-form surfaces");
    bench.change(
        "gpu_inst.gltf",
        "a.gltf",
        "\"extensionsUsed\": [",
        "\"animations\": [{}], \"extensionsUsed\": [\"KHR_materials_sheen\", ");
    assertThat(String.join("\n", bench.read("a.gltf").warnings()))
        .contains("animations", "KHR_materials_sheen");
  }

  @Test
  void aKmzGivesItsModelsWithTheirImagesAndPlaces() throws IOException {
    assertThat(bench.mesh("house.kmz").area()).isCloseTo(6, within(1e-9));
    bench.export("Lot --> primitiveQuad() texture(\"t.png\")", "a.dae");
    Map<String, byte[]> entries =
        Map.of(
            "m/a.dae",
            Files.readAllBytes(bench.file("a.dae")),
            "pictures/other.png",
            Files.readAllBytes(bench.file("t.png")),
            "doc.kml",
            """
        <kml><Placemark><Model><Link><href>m/a.dae</href></Link><Scale><x>2</x></Scale>
        <Orientation><heading>90</heading></Orientation><ResourceMap><Alias>
        <sourceHref>a_dae_textures/t.png</sourceHref><targetHref>../pictures/other.png</targetHref>
        </Alias></ResourceMap></Model></Placemark></kml>
        """
                .getBytes(StandardCharsets.UTF_8));
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(bench.file("a.kmz")))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    // What lay east of the origin lies south of it.
    assertThat(bench.mesh("a.kmz").bounds().max().z())
        .isCloseTo(2 * bench.mesh("a.dae").bounds().max().x(), within(1e-9))
        .isPositive();
    assertThat(bench.material("a.kmz").get(TextureLayer.COLOR).path()).endsWith("a.kmz/other.png");
  }

  @Test
  void tgaAndCmykBecomeImagesThatGltfAllows() throws IOException {
    assertThat(bench.cga().generate("Lot --> print(imageInfo(\"wall.tga\", sx))").lines())
        .contains("4");
    bench.export("Lot --> i(\"mtl_tga.obj\")", "a.gltf");
    assertThat(bench.cornersOf("a_gltf_textures/t.png")).isEqualTo(bench.cornersOf("t.png"));
    bench.export("Lot --> primitiveQuad() texture(\"cmyk.jpg\")", "b.gltf");
    int pixel = bench.cornersOf("b_gltf_textures/cmyk.png").get(0);
    assertThat(
            new Vec3(pixel >> 16 & 0xff, pixel >> 8 & 0xff, pixel & 0xff)
                .distanceTo(new Vec3(200, 50, 50)))
        .as("%x", pixel)
        .isLessThan(8);
    Outside.validateGltf(bench.file("b.gltf"));
  }

  @Test
  void instancesPastTheLimitAreRefusedBeforeTheyAreMade() throws IOException {
    String nodes =
        IntStream.range(0, 40)
            .mapToObj(
                level ->
                    "<node id=\"n%d\"><instance_node url=\"#n%d\"/><instance_node url=\"#n%<d\"/></node>"
                        .formatted(level + 1, level))
            .collect(Collectors.joining());
    bench.change("unit_comma.dae", "a.dae", "<node id=\"n\">", nodes + "<node id=\"n0\">");
    assertThatThrownBy(() -> bench.mesh("a.dae")).hasMessageContaining("more than 1000000 nodes");
    // The stated count is refused, though no such data follows.
    bench.change(
        "gpu_inst.gltf",
        "a.gltf",
        "\"count\": 3, \"type\": \"VEC3\"",
        "\"count\": 4000, \"type\": \"VEC3\"");
    bench.change(
        "fbx_whole.fbx", "a.fbx", "PolygonVertexIndex: *3", "PolygonVertexIndex: *10000001");
    bench.change("ply_note.ply", "a.ply", "face 1", "face 3400000");
    for (String name : List.of("a.gltf", "a.fbx", "a.ply")) {
      assertThatThrownBy(() -> bench.mesh(name))
          .hasMessageContaining("more than 10000000 vertices or corners");
    }
  }

  @Test
  void colladaFacesFindAMaterialThatIsBoundOnlyByHalves() throws IOException {
    bench.change("unit_comma.dae", "a.dae", " material=\"s\"", "");
    assertThat(bench.material("a.dae").get(MaterialNumber.COLOR_G)).isZero();
    bench.change("unit_comma.dae", "b.dae", " material=\"s\"", " material=\"m\"");
    assertThat(bench.material("b.dae").get(MaterialNumber.COLOR_G)).isZero();
  }

  @Test
  void aLongTextIsCountedBeforeItIsRead() throws IOException {
    // Reading would stop at the first line, which has no number.
    bench.cga().write("a.obj", "v x y z\n" + "f 1 2 3 4\n".repeat(2_500_001));
    assertThatThrownBy(() -> bench.mesh("a.obj"))
        .hasMessageContaining("more than 10000000 vertices or corners");
  }
}
