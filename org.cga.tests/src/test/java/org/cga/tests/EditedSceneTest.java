package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.cga.lang.CgaCompiler;
import org.cga.render.scene.Batch;
import org.cga.render.scene.Draw;
import org.cga.render.scene.PlacedShape;
import org.cga.render.scene.Scene;
import org.cga.render.scene.ShaderMaterial;
import org.cga.runtime.EarlierModels;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.decode.Image;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A scene that builds on an earlier one shows what a new one does, in the earlier buffers. */
class EditedSceneTest {
  private static final String RULES =
      """
      attr depth = 0.2
      Lot --> extrude(30) comp(f) { side : Facade | top : texture("tiles.png") Roof }
      Roof --> setupProjection(0, scope.xy, 1, 1) projectUV(0)
      Facade --> split(y) { ~3 : split(x) { ~3 : Bay }* }*
      Bay --> split(x) { 1 : Wall | ~1 : Window }
      Wall --> color(1, 0, 0)
      Window --> t(0, 0, -depth) Glass.
      """;

  private final Generator generator =
      Generator.builder().keepTree(true).reusing(new EarlierModels()).build();
  @TempDir private Path folder;
  private Program program;

  @BeforeEach
  void compile() throws IOException {
    paint(0xff0000, 1);
    Path rules = Files.writeString(folder.resolve("house.cga"), RULES);
    program = new CgaCompiler().compile(FolderWorkspace.open(rules)).program().orElseThrow();
  }

  @Test
  void aChangedWindowLeavesTheBuffersOfTheWalls() {
    Model before = house(0, 0.2);
    Scene first = sceneOf(List.of(before), Scene.EMPTY);
    Model after = house(0, 0.4);
    Scene second = sceneOf(List.of(after), first);

    assertSameDraws(second, sceneOf(List.of(after), Scene.EMPTY));
    int windows = 10 * (10 + 7 + 10 + 7);
    assertThat(newFaces(second, first)).isEqualTo(windows);
    assertThat(second.index().shapes().stream().map(PlacedShape::node))
        .containsExactlyInAnyOrderElementsOf(after.leaves());
  }

  @Test
  void oneChangedHouseLeavesMostOfATown() {
    List<Model> town =
        new ArrayList<>(IntStream.range(0, 120).mapToObj(lot -> house(lot, 0.2)).toList());
    Scene first = sceneOf(town, Scene.EMPTY);
    town.set(70, house(70, 0.4));
    town.remove(20);
    Scene second = sceneOf(town, first);

    assertSameDraws(second, sceneOf(town, Scene.EMPTY));
    assertThat(newFaces(second, first)).isBetween(1, newFaces(second, Scene.EMPTY) / 2);
  }

  @Test
  void aRepaintedTextureIsShown() throws IOException {
    List<Model> models = List.of(house(0, 0.2));
    Scene first = sceneOf(models, Scene.EMPTY);
    paint(0x00ff00, 2);
    assertThat(imagesOf(sceneOf(models, first)))
        .hasSize(1)
        .noneMatch(image -> image == imagesOf(first).get(0));
  }

  private void paint(int color, int second) throws IOException {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, color);
    Path file = folder.resolve("tiles.png");
    ImageIO.write(image, "png", file.toFile());
    Files.setLastModifiedTime(file, FileTime.from(second, TimeUnit.SECONDS));
  }

  private Model house(int lot, double depth) {
    InitialShape.Builder shape = InitialShape.rectangle(30, 21).attribute("depth", Value.of(depth));
    Mesh moved =
        shape.build().geometry().transformed(Transform.translation(new Vec3(40 * lot, 0, 0)));
    return generator.generate(program, shape.geometry(moved).build());
  }

  private Scene sceneOf(List<Model> models, Scene earlier) {
    Scene.Builder builder = Scene.builder(generator.loader()).reusing(earlier);
    models.forEach(builder::add);
    return builder.build();
  }

  private static List<Image> imagesOf(Scene scene) {
    return scene.drawables().draws().stream()
        .flatMap(draw -> draw.batch().look().maps().stream())
        .map(ShaderMaterial.Layer::image)
        .toList();
  }

  /** All faces here have four edges, of two words each. */
  private static int newFaces(Scene scene, Scene earlier) {
    Set<Batch> known =
        earlier.drawables().draws().stream().map(Draw::batch).collect(Collectors.toSet());
    return scene.drawables().draws().stream()
        .map(Draw::batch)
        .filter(batch -> !known.contains(batch))
        .mapToInt(batch -> batch.edges().length / 8)
        .sum();
  }

  private static void assertSameDraws(Scene scene, Scene fresh) {
    assertThat(scene.bounds()).isEqualTo(fresh.bounds());
    assertThat(wordsOf(scene).equals(wordsOf(fresh))).as("the same words").isTrue();
  }

  private static List<IntBuffer> wordsOf(Scene scene) {
    return scene.drawables().draws().stream()
        .flatMap(
            draw ->
                Stream.of(
                    draw.instances(),
                    draw.batch().vertices(),
                    draw.batch().triangles(),
                    draw.batch().edges()))
        .map(IntBuffer::wrap)
        .toList();
  }
}
