package org.cga.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.cga.runtime.Flaw;
import org.cga.runtime.decode.Asset;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.junit.jupiter.api.Test;

/** OBJ and MTL files as modelling tools and editors leave them. */
class ObjInputTest {
  static final String SQUARE = "v 0 0 0\nv 2 0 0\nv 2 0 -2\nv 0 0 -2\n";

  @Test
  void aPolygonKeepsItsCornersInOrder() throws IOException {
    Mesh mesh = Sample.mesh("a.obj", SQUARE + "v 9 9 9 # unused\nf -4 -3 \\\n -2 -5\n");
    assertThat(mesh.positionsOf(mesh.faces().get(0).outline()))
        .containsExactly(new Vec3(2, 0, 0), new Vec3(2, 0, -2), new Vec3(0, 0, -2), Vec3.ZERO);
    assertThat(mesh.positions()).hasSize(4);
  }

  @Test
  void everyEncodingAndLineEndGivesTheSameGroup() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        byte[] content =
            (SQUARE + "g Fa\u00e7ade 1\nf 1 2 3 4").replace("\n", lineEnd).getBytes(charset);
        Mesh mesh = new Sample().with("a.OBJ", content).mesh("a.OBJ");
        assertThat(mesh.area()).isEqualTo(4);
        assertThat(mesh.faces().get(0).surface().group()).isEqualTo("Fa\u00e7ade 1");
      }
    }
  }

  @Test
  void aGroupWithAFaceWithoutUvsLosesThemButOthersDoNot() throws IOException {
    Mesh mesh =
        Sample.mesh("a.obj", SQUARE + "vt 1 1\ng a\nf 1/1 2/1 3/1\nf 1 3 4\ng b\nf 1/1 2/1 3/1\n");
    assertThat(mesh.faces())
        .extracting(face -> face.outline().get(0).uvs().has(0))
        .containsExactly(false, false, true);
    assertThat(mesh.positions()).hasSize(7);
  }

  @Test
  void eachObjectOrGroupIsAnInitialShape() throws IOException {
    String text = SQUARE + "f 1 2 3\no lot\nf 1 2 3 4\no lot\nf 1 3 4\ng yard\nf 2 3 4\n";
    Resource file = new Sample().with("site.obj", text).file("site.obj");
    assertThat(ContentLoader.standard().shapes(file, Map.of(), warning -> {}))
        .extracting(shape -> shape.name() + " " + shape.geometry().area())
        .containsExactly("site 2.0", "lot 4.0", "lot_2 2.0", "yard 2.0");
  }

  @Test
  void materialsComeWithTheirTextures() throws IOException {
    String library =
        """
        newmtl Material #25
        Kd 0 0 0
        d 0.5
        Tr 0.9
        map_Kd -s 2 3 -clamp off C:\\Users\\x\\old brick.PNG
        bump -bm 0.25 absent.png
        """;
    Decoded<Asset> asset =
        new Sample()
            .with("a.obj", "mtllib my lib.mtl\n" + SQUARE + "usemtl Material #25\nf 1 2 3")
            .with("my lib.mtl", library)
            .with("old brick.png", Sample.png(-1))
            .asset("a.obj");
    Material material = asset.content().mesh().faces().get(0).surface().material();
    assertThat(material.get(MaterialText.NAME)).isEqualTo("Material #25");
    assertThat(material.get(MaterialNumber.COLOR_R))
        .as("black would hide the texture")
        .isEqualTo(1);
    assertThat(material.get(MaterialNumber.OPACITY)).isEqualTo(0.5);
    assertThat(material.get(MaterialNumber.BUMP_VALUE)).isEqualTo(0.25);
    assertThat(material.get(TextureLayer.COLOR).path()).isEqualTo("/P/old brick.png");
    assertThat(material.get(TextureLayer.COLOR, TexturePlacement.SCALE_V)).isEqualTo(3);
    assertThat(asset.flaws())
        .extracting(Flaw.Finding::message)
        .containsExactly("/P/my lib.mtl: 'absent.png' was not found; looked for /P/absent.png");
  }

  @Test
  void aLibraryOutsideTheWorkspaceIsRefusedByName() throws IOException {
    Sample sample =
        new Sample().with("a.obj", "mtllib ../../secret.mtl\n" + SQUARE + "usemtl a\nf 1 2 3");
    assertThat(sample.asset("a.obj").flaws())
        .extracting(Flaw.Finding::message)
        .containsExactly("/P/a.obj: '../../secret.mtl' " + Workspace.OUTSIDE);
  }

  @Test
  void problemsNameTheirLine() throws IOException {
    assertThatThrownBy(() -> Sample.mesh("a.obj", SQUARE + "v 1,5 0 0"))
        .hasMessageStartingWith("/P/a.obj:5: '1,5' is no number; write a decimal point");
    assertThat(new Sample().with("a.obj", "# left empty").asset("a.obj").warnings())
        .containsExactly("/P/a.obj: the file holds no faces");
    assertThatThrownBy(
            () -> Sample.mesh("a.obj", "version https://git-lfs.example/spec/v1\noid sha256:0\n"))
        .hasMessageContaining("only a Git LFS pointer");
    assertThat(new Sample().with("a.obj", SQUARE + "f 1 2 3\nf 1 2 7").asset("a.obj").flaws())
        .extracting(Flaw.Finding::message)
        .containsExactly("/P/a.obj:6: the face is left out, since there is no vertex 7");
  }

  @Test
  void aCgaMaterialIsRowsOfNamesAndValues() throws IOException {
    Sample sample =
        new Sample()
            .with("m/a.cgamat", "color.g,0.5\r\ncolormap,a.png\r\n")
            .with("m/a.png", Sample.png(-1));
    Material material = ContentLoader.standard().material(sample.file("m/a.cgamat")).content();
    assertThat(material.get(MaterialNumber.COLOR_G)).isEqualTo(0.5);
    assertThat(material.get(TextureLayer.COLOR).path()).isEqualTo("/P/m/a.png");
    assertThatThrownBy(
            () ->
                ContentLoader.standard().material(sample.with("b.cgamat", "<x/>").file("b.cgamat")))
        .hasMessageContaining("no row sets a material attribute");
  }
}
