package org.cga.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.StringArray;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;

/** Scenes come in with their transforms, in metres and with y up. */
class SceneInputTest {
  @Test
  void gltfNodesPlaceTheirMeshesAndAMirrorKeepsTheFront() throws IOException {
    Mesh mesh = Sample.mesh("a.gltf", Models.GLTF);
    Sample.assertNear(mesh.bounds().min(), -1, -1, 0);
    Sample.assertNear(mesh.bounds().max(), 0, 5, 0);
    assertThat(mesh.positions()).hasSize(4);
    assertThat(mesh.faces())
        .hasSize(2)
        .allSatisfy(face -> Sample.assertNear(mesh.normal(face), 0, 0, 1));
    assertThat(mesh.faces().get(0).surface().group()).isEqualTo("sign");
  }

  @Test
  void gltfMaterialsBecomeSrgbAndTheirImagesGetPaths() throws IOException {
    Asset asset = new Sample().with("a.gltf", Models.GLTF).asset("a.gltf").content();
    Material material = asset.mesh().faces().get(0).surface().material();
    assertThat(material.get(MaterialNumber.COLOR_R)).isCloseTo(0.5, within(1e-6));
    assertThat(material.get(MaterialText.SHADER)).isEqualTo("CityEnginePBRShader");
    assertThat(material.get(MaterialText.OPACITY_MODE)).isEqualTo("mask");
    assertThat(material.get(TextureLayer.OPACITY).path()).isEqualTo("/P/a.gltf/img0");
    // The top edge, where v is 1 for us and 0 for glTF, stays in place.
    assertThat(material.get(TextureLayer.COLOR, TexturePlacement.SCALE_V)).isEqualTo(4);
    assertThat(material.get(TextureLayer.COLOR, TexturePlacement.SHIFT_V)).isEqualTo(-3);
    Resource image = material.get(TextureLayer.COLOR).image().orElseThrow();
    assertThat(ContentLoader.standard().image(image).pixel(0, 0)).isEqualTo(0x80ff0000);
    assertThat(asset.metadata())
        .isEqualTo(Map.of("price", Value.of(12), "tags", StringArray.of("a", "b")));
  }

  @Test
  void gltfProblemsNameTheirPlace() {
    assertThatThrownBy(
            () -> Sample.mesh("a.gltf", Models.GLTF.replace("\"count\": 4", "\"count\": 5")))
        .hasMessage("/P/a.gltf: accessors[0] reaches past the end of its buffer view");
    assertThatThrownBy(() -> Sample.mesh("a.gltf", Models.GLTF.replace("[1]}", "[0]}")))
        .hasMessage("/P/a.gltf: nodes[0] has more than one parent");
    String packed =
        Models.GLTF.replaceFirst(
            "\\{", "{\"extensionsRequired\": [\"KHR_draco_mesh_compression\"],");
    assertThatThrownBy(() -> Sample.mesh("a.gltf", packed))
        .hasMessageContaining("KHR_draco_mesh_compression is not supported");
  }

  @Test
  void colladaHasUnitsAnUpAxisAndHoles() throws IOException {
    Mesh mesh =
        new Sample()
            .with("a.dae", Models.COLLADA)
            .with("my tile.png", Sample.png(-1))
            .mesh("a.dae");
    Sample.assertNear(mesh.bounds().min(), -2, 1, -2);
    Sample.assertNear(mesh.bounds().max(), 0, 1, 0);
    Face face = mesh.faces().get(0);
    Sample.assertNear(mesh.areaVector(face), 0, 3.75, 0);
    assertThat(face.surface().group()).isEqualTo("deck");
    assertThat(face.surface().material().get(MaterialNumber.OPACITY)).isEqualTo(0.25);
    assertThat(face.surface().material().get(TextureLayer.COLOR).path())
        .isEqualTo("/P/my tile.png");
  }

  @Test
  void colladaIsReadInTheEncodingThatItDeclares() throws IOException {
    Map<String, String> declaredByStored =
        Map.of("UTF-16", "UTF-16", "windows-1252", "Windows-1252", "IBM850", "IBM850");
    for (String stored : declaredByStored.keySet()) {
      String head = "<?xml version=\"1.0\" encoding=\"" + declaredByStored.get(stored) + "\"?>";
      byte[] content = (head + Models.COLLADA.replace("deck", "Fa\u00e7ade")).getBytes(stored);
      Mesh mesh = new Sample().with("a.dae", content).mesh("a.dae");
      assertThat(mesh.faces().get(0).surface().group()).isEqualTo("Fa\u00e7ade");
    }
  }

  @Test
  void colladaWithEntitiesOrANodeInsideItselfIsRefused() {
    String entity = "<!DOCTYPE COLLADA [<!ENTITY x SYSTEM \"other.txt\">]>\n";
    assertThatThrownBy(() -> Sample.mesh("a.dae", entity + Models.COLLADA))
        .hasMessageContaining("/P/a.dae:1: XML with a DOCTYPE is refused", "external entities");
    String loop = Models.COLLADA.replace("name=\"deck\">", "><instance_node url=\"#n\"/>");
    assertThatThrownBy(() -> Sample.mesh("a.dae", loop))
        .hasMessageContaining("<node> 'n' holds itself");
  }

  @Test
  void fbxHasCentimetresAndPivots() throws IOException {
    Mesh mesh = Sample.mesh("a.fbx", Models.FBX);
    Sample.assertNear(mesh.bounds().min(), -1, 0.5, -1);
    Sample.assertNear(mesh.bounds().max(), 1, 0.5, 1);
    Face face = mesh.faces().get(0);
    Sample.assertNear(mesh.areaVector(face), 0, 4, 0);
    assertThat(face.surface().group()).isEqualTo("slab");
    assertThat(face.surface().material().get(MaterialNumber.COLOR_G)).isEqualTo(0.25);
    assertThatThrownBy(() -> Sample.mesh("a.fbx", Models.FBX.replace("7400", "6100")))
        .hasMessageContaining("FBX version 6100 is too old");
  }

  @Test
  void stlTrianglesShareTheirVertices() throws IOException {
    Mesh mesh = Sample.mesh("a.stl", Models.STL);
    assertThat(mesh.area()).isEqualTo(6);
    assertThat(mesh.positions()).hasSize(4);
  }

  @Test
  void plyIsTextOrBinary() throws IOException {
    ByteArrayOutputStream binary = new ByteArrayOutputStream();
    binary.write(
        Models.PLY_HEADER.formatted("binary_little_endian").getBytes(StandardCharsets.US_ASCII));
    binary.write(Models.floats(0, 0, 0, 4, 0, 0, 0, 3, 0));
    binary.write(new byte[] {3, 0, 1, 2});
    assertThat(new Sample().with("a.ply", binary.toByteArray()).mesh("a.ply").area()).isEqualTo(6);
    assertThat(Sample.mesh("a.ply", Models.PLY).area()).isEqualTo(6);
    assertThatThrownBy(() -> Sample.mesh("a.ply", Models.PLY.replace("face 1", "face 2")))
        .hasMessage("/P/a.ply: the file holds less than its header says");
  }

  @Test
  void anUnknownFormatIsNamedWithThoseThatAreKnown() {
    assertThatThrownBy(() -> Sample.mesh("a.dwg", "AC1032"))
        .hasMessageContaining("/P/a.dwg: the format is not supported", ".glb", ".obj");
  }

  @Test
  void aDamagedFileGivesAFiniteModelOrAFormatException() throws IOException {
    Map<String, String> models =
        Map.of(
            "a.obj",
            ObjInputTest.SQUARE + "vt 0 1\nvn 0 1 0\nf 1/1/1 2/1/1 3/1/1 4/1/1",
            "a.gltf",
            Models.GLTF,
            "a.dae",
            Models.COLLADA,
            "a.fbx",
            Models.FBX,
            "a.stl",
            Models.STL,
            "a.ply",
            Models.PLY);
    List<String> pieces =
        List.of("", "-", "9999999999", "e999", "0", " ", "\n", "\"", "{", "}", ",", "nan");
    for (Map.Entry<String, String> model : models.entrySet()) {
      Random random = new Random(7);
      for (int round = 0; round < 300; round++) {
        int start = random.nextInt(model.getValue().length() - 2);
        String piece = pieces.get(random.nextInt(pieces.size()));
        String damaged =
            new StringBuilder(model.getValue())
                .replace(start, start + random.nextInt(3), piece)
                .toString();
        try {
          assertThat(Sample.mesh(model.getKey(), damaged).positions()).allMatch(Vec3::isFinite);
        } catch (FormatException refusal) {
          assertThat(refusal).hasMessageStartingWith("/P/" + model.getKey());
        }
      }
    }
  }
}
