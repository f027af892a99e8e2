package org.cga.tests.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Cache;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Image;
import org.cga.runtime.encode.Export;
import org.cga.runtime.encode.Exporter;
import org.cga.runtime.encode.MemoryOutput;
import org.cga.runtime.encode.TextureEncoder;
import org.cga.runtime.extension.Extension;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.tests.Cga;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Textures and materials go through their encoders. */
class TextureAndMaterialTest {
  @TempDir Path folder;
  private Scratch scratch;
  private Cga cga;

  @BeforeEach
  void paintTheWall() throws IOException {
    scratch = new Scratch(folder);
    cga = new Cga(folder);
    scratch.paint("wall.png", Scratch.RED);
  }

  private Map<String, byte[]> export(
      Extension extension, String rules, String name, Map<String, String> options)
      throws IOException {
    MemoryOutput output = new MemoryOutput();
    Generator.builder()
        .loader(ContentLoader.of(Extensions.installed().with(extension), Cache.standard()))
        .build()
        .generate(
            scratch.compile(rules),
            List.of(InitialShape.rectangle(2, 2).build()),
            List.of(Export.to(output, name).withOptions(options)),
            model -> {});
    return output.files();
  }

  @Test
  void anObjTakesTheFormatOfAnEncoderOfOnesOwn() throws IOException {
    Map<String, byte[]> files =
        export(new PpmEncoder(), Scratch.TEXTURED, "a.obj", Map.of("texture-format", "ppm"));
    assertThat(files.get("a.mtl"))
        .asString(StandardCharsets.UTF_8)
        .contains("map_Kd a_obj_textures/wall.ppm");
    assertThat(files.get("a_obj_textures/wall.ppm"))
        .asString(StandardCharsets.ISO_8859_1)
        .isEqualTo("P6 8 8 255\n" + "\377\0\0".repeat(64));
  }

  @Test
  void everyFormatMakesItsImagesWithTheBestEncoder() throws IOException {
    TextureEncoder signing =
        new TextureEncoder() {
          @Override
          public String name() {
            return "Signed PNG";
          }

          @Override
          public List<String> fileExtensions() {
            return List.of("png");
          }

          @Override
          public boolean keepsAlpha() {
            return true;
          }

          @Override
          public void encode(Image image, OutputStream out) throws IOException {
            out.write(image.toPng());
            out.write("signed here".getBytes(StandardCharsets.US_ASCII));
          }
        };
    ImageIO.write(
        new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB),
        "bmp",
        folder.resolve("wall.bmp").toFile());
    for (String ending :
        List.of("glb", "gltf", "obj", "dae", "fbx", "usda", "usdz", "wrl", "mtl", "cgamat")) {
      assertThat(
              export(signing, Scratch.TEXTURED.replace("png", "bmp"), "a." + ending, Map.of())
                  .values())
          .as(ending)
          .anyMatch(file -> new String(file, StandardCharsets.ISO_8859_1).contains("signed here"));
    }
  }

  @Test
  void imagesBecomeJpegsUnlessTheyHaveHoles() throws IOException {
    scratch.paint("fence.png", 0x80ff0000);
    String rules =
        Scratch.TEXTURED
            + " Wall. texture(\"fence.png\") set(material.opacitymap, \"fence.png\") Fence.";
    assertThat(
            cga.generate(rules, "-o", cga.path("a.gltf"), "--option", "texture-format=jpg")
                .status())
        .isZero();
    Path images = folder.resolve("a_gltf_textures");
    assertThat(images.toFile().list()).containsExactlyInAnyOrder("wall.jpg", "fence.png");
    assertThat(images.resolve("wall.jpg")).binaryContent().startsWith(0xff, 0xd8);
    assertThat(ImageIO.read(images.resolve("wall.jpg").toFile()).getRGB(4, 4) >> 16 & 0xff)
        .isGreaterThan(250);
    assertThat(ImageIO.read(images.resolve("fence.png").toFile()).getRGB(4, 4))
        .isEqualTo(0x80ff0000);
  }

  @Test
  void aTextureFormatThatNobodyWritesOrTheModelCannotHoldIsRefused() throws IOException {
    assertThat(
            cga.generate(
                    Scratch.TEXTURED, "-o", cga.path("a.obj"), "--option", "texture-format=ppm")
                .err())
        .contains("no texture encoder writes 'ppm'");
    assertThatThrownBy(
            () ->
                export(
                    new PpmEncoder(), Scratch.TEXTURED, "a.glb", Map.of("texture-format", "ppm")))
        .hasMessageContaining("takes one of keep, png, jpg");
    assertThat(folder.resolve("a.obj")).doesNotExist();
  }

  @Test
  void aMaterialAloneIsReadBackAsItWas() throws IOException {
    ContentLoader loader = ContentLoader.standard();
    Material brick =
        Material.DEFAULT
            .with(MaterialText.NAME, "Old \"red\"; brick, wet")
            .withColor(1.0 / 3, 0.25, 1e-9)
            .with(MaterialNumber.DOUBLE_SIDED, 0)
            .with(TextureLayer.DIRT, TexturePlacement.TURN, 30)
            .with(TextureLayer.DIRT, Texture.of(scratch.open("wall.png")));
    List<String> warnings = new ArrayList<>();

    List<Export> exports = List.of(Export.to(folder.resolve("brick.cgamat")));
    try (Exporter exporter = Exporter.start(exports, loader, warnings::add)) {
      exporter.addMaterial(brick);
      exporter.finish();
    }

    Material read = loader.material(scratch.open("brick.cgamat")).content();
    assertThat(read)
        .isEqualTo(
            brick.with(
                TextureLayer.DIRT,
                Texture.of(
                    scratch
                        .open("brick.cgamat")
                        .sibling("brick_cgamat_textures/wall.png")
                        .orElseThrow())));
    assertThat(warnings).isEmpty();

    try (Exporter exporter =
        Exporter.start(List.of(Export.to(folder.resolve("b.mtl"))), loader, warnings::add)) {
      exporter.addMaterial(
          brick.with(TextureLayer.COLOR, new Texture("lost.png", Optional.empty())));
      assertThatThrownBy(exporter::finish).hasMessageContaining("lost.png has no image");
    }
  }

  @Test
  void theMaterialsOfAModelMakeALibrary() throws IOException {
    String rules =
        Scratch.TEXTURED
            + " set(material.name, \"Brick\") set(material.colormap.su, 2) set(material.colormap.tv, 0.5) Wall."
            + " texture(\"\") color(0, 0.5, 1) set(material.name, \"Blue glass\") Pane. Pane.";
    assertThat(cga.generate(rules, "-o", cga.path("all.mtl")).status()).isZero();
    assertThat(Files.readAllLines(folder.resolve("all.mtl")))
        .containsSubsequence(
            "newmtl Brick",
            "map_Kd -s 2 1 1 -o 0 0.5 0 all_mtl_textures/wall.png",
            "newmtl Blue_glass",
            "Kd 0 0.5 1")
        .filteredOn(line -> line.startsWith("newmtl"))
        .hasSize(2);

    assertThat(cga.generate(rules, "-o", cga.path("one.cgamat")).err())
        .contains("one of Brick, Blue_glass");
    assertThat(
            cga.generate(rules, "-o", cga.path("one.cgamat"), "--option", "material=Blue glass")
                .status())
        .isZero();
    assertThat(
            cga.generate(
                    "Lot --> setMaterial(readMaterial(\"one.cgamat\")) print(material.color.g)")
                .lines())
        .containsExactly("0.5");
  }
}
