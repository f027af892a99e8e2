package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Construction files on the command line. */
class CityGenCommandsTest {
  private Cga cga;

  @BeforeEach
  void useScratchFolder(@TempDir Path folder) {
    cga = new Cga(folder);
  }

  private String city(String content) throws IOException {
    return cga.write(
        "town/city.xml",
        "<CityGen numCellsX='1' numCellsY='1' cellSizeX='20' cellSizeY='10'>"
            + content
            + "</CityGen>");
  }

  @Test
  void aPackageTakesEveryTextureOnDiskAndRunsWithoutThem() throws IOException {
    String city =
        city(
            """
            <TextureGroup name='Roofs'><Texture imageURL='roof.png'/></TextureGroup>
            <Procedure name='Unused'><DrawFloor><Texture imageURL='http://example.org/a.png'/></DrawFloor></Procedure>
            <Building>
              <Maybe probability='1'><DrawBox height='3'><Texture imageURL='wall.png'/></DrawBox></Maybe>
              <DrawFloor useTextureGroup='Roofs'/>
            </Building>""");
    Path wall = Path.of(cga.path("town/wall.png"));
    ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), "png", wall.toFile());
    Cga.Result incomplete = cga.run("pack", city, "-o", cga.path("town.rpk"));
    Path roof = Files.copy(wall, wall.resolveSibling("roof.png"));

    Cga.Result packed = cga.run("pack", city, "-o", cga.path("town.rpk"));
    Files.delete(wall);
    Files.delete(roof);
    Cga.Result run = cga.run("generate", cga.path("town.rpk"), "-o", cga.path("town.glb"));

    assertThat(incomplete.status()).isEqualTo(1);
    assertThat(incomplete.err()).contains("city.xml:1", "'roof.png' was not found");
    assertThat(packed.lines()).hasSize(3);
    assertThat(packed.out()).contains("roof.png", "wall.png");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("not found");
  }

  @Test
  void aTurnThatLeavesNoAreaFailsItsCell() throws IOException {
    Cga.Result result =
        cga.run(
            "generate",
            city("<Building><Rotate theta='30' distance='0'/><DrawBox height='3'/></Building>"));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("<Rotate> leaves no area");
  }
}
