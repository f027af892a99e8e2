package org.cga.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cga.render.TestShape.scene;
import static org.cga.render.TestShape.wall;

import java.io.IOException;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cga.render.scene.Draw;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.Scene;
import org.cga.render.view.Camera;
import org.cga.render.view.Display;
import org.cga.render.view.Display.Feature;
import org.cga.render.view.Display.Quality;
import org.cga.render.view.StandardView;
import org.cga.render.view.View;
import org.cga.runtime.decode.Cache;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Image;
import org.cga.runtime.decode.ImageDecoder;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.LooseEdge;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.MeshBuilder;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.material.Material;
import org.cga.runtime.material.MaterialNumber;
import org.cga.runtime.material.MaterialText;
import org.cga.runtime.material.Texture;
import org.cga.runtime.material.TextureLayer;
import org.cga.runtime.material.TexturePlacement;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.lwjgl.opengl.GL33C;

/** Draws scenes of known geometry, mostly straight from the front, and looks at single pixels. */
class RendererTest {
  private static final Display BARE = new Display(Set.of(Feature.TEXTURES), Quality.DRAFT, -38, 44);
  private static final Vec3 MIDDLE = new Vec3(5, 5, 0);
  private static final int RED = 0xffff0000;
  private static final int GREEN = 0xff00ff00;
  private static final int BLUE = 0xff0000ff;

  private static OffscreenContext context;
  private static Renderer renderer;

  /** The images that the files named {@code INDEX.test} stand for. */
  private final List<Image> images = new ArrayList<>();

  @BeforeAll
  static void open() throws NoOpenGlException {
    context = OffscreenContext.open();
    renderer = Renderer.forCurrentContext();
  }

  @AfterAll
  static void close() {
    renderer.close();
    context.close();
  }

  @Test
  void aFaceCoversThePixelsThatItProjectsTo() {
    View view = View.of(scene(wall(0, 0).colored(1, 0, 0)), 90, 60).with(BARE);
    Image picture = renderer.render(view);
    int red = 0;
    int differing = 0;
    for (int row = 0; row < 60; row++) {
      for (int column = 0; column < 90; column++) {
        boolean isRed = hue(picture.pixel(column, row)) == RED;
        red += isRed ? 1 : 0;
        differing += isRed == view.pick(column, row).isPresent() ? 0 : 1;
      }
    }
    assertThat(red).isGreaterThan(1000);
    assertThat(differing).isLessThan(4);
  }

  @Test
  void drawsIntoAFramebufferOfTheCaller() {
    int colors = GL33C.glGenRenderbuffers();
    GL33C.glBindRenderbuffer(GL33C.GL_RENDERBUFFER, colors);
    GL33C.glRenderbufferStorage(GL33C.GL_RENDERBUFFER, GL33C.GL_RGBA8, 100, 100);
    int framebuffer = GL33C.glGenFramebuffers();
    GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
    GL33C.glFramebufferRenderbuffer(
        GL33C.GL_FRAMEBUFFER, GL33C.GL_COLOR_ATTACHMENT0, GL33C.GL_RENDERBUFFER, colors);
    renderer.renderInto(framebuffer, front(scene(wall(0, 0).colored(1, 0, 0))));
    int[] middle = new int[1];
    GL33C.glBindFramebuffer(GL33C.GL_FRAMEBUFFER, framebuffer);
    GL33C.glReadPixels(50, 50, 1, 1, GL33C.GL_BGRA, GL33C.GL_UNSIGNED_BYTE, middle);
    assertThat(hue(middle[0])).isEqualTo(RED);
  }

  @Test
  void normalsFirstEdgesAndPivotsAreMarkedWhereTheyAre() {
    TestShape shape = wall(2, 0);
    Scene scene = scene(shape);
    View plain =
        View.of(scene, 200, 200)
            .with(scene.highlight(List.of(shape)).with(Highlight.Rest.HIDDEN))
            .with(BARE);
    plain = plain.with(plain.camera().zoomed(0.7));
    Map<Feature, Vec3> marked =
        Map.of(
            Feature.NORMALS,
            new Vec3(7, 5, 1.5),
            Feature.FIRST_EDGES,
            new Vec3(7, 0, 0),
            Feature.PIVOTS,
            new Vec3(0, 1, 0));
    for (Map.Entry<Feature, Vec3> marker : marked.entrySet()) {
      View view = plain.with(BARE.with(marker.getKey(), true));
      assertThat(darkestNear(view, marker.getValue()))
          .as("%s", marker)
          .isLessThan(darkestNear(plain, marker.getValue()) - 20);
      assertThat(colorAt(view, new Vec3(10, 8, 0))).isEqualTo(colorAt(plain, new Vec3(10, 8, 0)));
    }
  }

  @Test
  void texturesStandUprightAndFollowTheirPlacement() {
    Material material =
        Material.DEFAULT.with(
            TextureLayer.COLOR, texture((x, y) -> y < 8 ? RED : x < 8 ? GREEN : BLUE));
    View view = front(texturedScene(wall(0, 0).in(material)));
    assertThat(hueAt(view, new Vec3(2.5, 7.5, 0))).isEqualTo(RED);
    assertThat(hueAt(view, new Vec3(2.5, 2.5, 0))).isEqualTo(GREEN);
    assertThat(hueAt(view, new Vec3(7.5, 2.5, 0))).isEqualTo(BLUE);
    View shifted =
        front(
            texturedScene(
                wall(0, 0).in(material.with(TextureLayer.COLOR, TexturePlacement.SHIFT_U, 0.5))));
    assertThat(hueAt(shifted, new Vec3(2.5, 2.5, 0))).isEqualTo(BLUE);
  }

  @Test
  void theDirtMapMultipliesTheColour() {
    Material yellow =
        Material.DEFAULT.withColor(1, 1, 0).with(TextureLayer.DIRT, texture((x, y) -> 0xff00ffff));
    assertThat(hueAt(front(texturedScene(wall(0, 0).in(yellow))), MIDDLE)).isEqualTo(GREEN);
  }

  @Test
  void anOpacityMapCutsHolesUnlessTheModeIsOpaque() {
    Material leaf =
        Material.DEFAULT
            .withColor(0, 1, 0)
            .with(TextureLayer.OPACITY, texture((x, y) -> x < 8 ? 0xff000000 : 0xffffffff));
    for (String mode : List.of("blend", "mask", "opaque")) {
      View view =
          front(
              texturedScene(
                  wall(0, 1).in(leaf.with(MaterialText.OPACITY_MODE, mode)),
                  wall(0, 0).colored(1, 0, 0)));
      assertThat(hueAt(view, new Vec3(2.5, 5, 0)))
          .as(mode)
          .isEqualTo(mode.equals("opaque") ? GREEN : RED);
      assertThat(hueAt(view, new Vec3(7.5, 5, 0))).as(mode).isEqualTo(GREEN);
    }
  }

  @Test
  void alphaCountsOnlyInTheOpacityMap() {
    Texture halfClear = texture((x, y) -> x < 8 ? 0x0000ff00 : GREEN);
    Material colored = Material.DEFAULT.with(TextureLayer.COLOR, halfClear);
    Vec3 left = new Vec3(2.5, 5, 0);
    assertThat(
            hueAt(front(texturedScene(wall(0, 1).in(colored), wall(0, 0).colored(1, 0, 0))), left))
        .isEqualTo(GREEN);
    Material cut = colored.with(TextureLayer.OPACITY, halfClear);
    assertThat(hueAt(front(texturedScene(wall(0, 1).in(cut), wall(0, 0).colored(1, 0, 0))), left))
        .isEqualTo(RED);
  }

  @Test
  void normalAndBumpMapsTiltASurfaceTowardsTheSunOrAway() {
    Texture facingLeftThenRight = texture((x, y) -> x < 8 ? 0xff3080e0 : 0xffd080e0);
    Texture ridge = texture((x, y) -> 0xff000000 | 0x010101 * 30 * (8 - Math.abs(x - 8)));
    for (Material material :
        List.of(
            Material.DEFAULT.with(TextureLayer.NORMAL, facingLeftThenRight),
            Material.DEFAULT.with(TextureLayer.BUMP, ridge))) {
      View view = front(texturedScene(wall(0, 0).in(material)));
      assertThat(greenAt(view, new Vec3(2.5, 5, 0)))
          .isGreaterThan(greenAt(view, new Vec3(7.5, 5, 0)) + 10);
    }
  }

  @Test
  void thePhysicalShaderGlowsAndMirrors() {
    Material black =
        Material.DEFAULT.withColor(0, 0, 0).with(MaterialText.SHADER, "CityEnginePBRShader");
    Material lamp =
        black
            .with(MaterialNumber.EMISSIVE_B, 1)
            .with(MaterialNumber.EMISSIVE_R, 1)
            .with(TextureLayer.EMISSIVE, texture((x, y) -> BLUE));
    assertThat(hueAt(front(texturedScene(wall(0, 0).in(lamp))), MIDDLE)).isEqualTo(BLUE);
  }

  @Test
  void aFullMirrorShowsTheSkyInPlaceOfItsColourUnlessReflectionsAreOff() {
    Material mirror =
        Material.DEFAULT
            .withColor(1, 0, 0)
            .with(MaterialNumber.SPECULAR_R, 1)
            .with(MaterialNumber.SPECULAR_G, 1)
            .with(MaterialNumber.SHININESS, 128)
            .with(MaterialNumber.REFLECTIVITY, 1);
    Camera below = new Camera(MIDDLE, 0, -40, 30, false);
    Display mirroring = BARE.with(Feature.REFLECTIONS, true);
    View red = front(scene(wall(0, 0).in(mirror))).with(below);
    View black = front(scene(wall(0, 0).in(mirror.withColor(0, 0, 0)))).with(below);

    assertThat(colorAt(red.with(mirroring), MIDDLE))
        .isEqualTo(colorAt(black.with(mirroring), MIDDLE));
    assertThat(greenAt(red.with(mirroring), MIDDLE)).isGreaterThan(150);
    assertThat(hueAt(red, MIDDLE)).isEqualTo(RED);
    View tinted = front(scene(wall(0, 0).in(mirror.with(MaterialNumber.SPECULAR_G, 0))));
    assertThat(greenAt(tinted.with(below).with(mirroring), MIDDLE)).isZero();
  }

  @Test
  void glassLetsItsShareThrough() {
    int bare = greenAt(front(scene(wall(0, 0))), MIDDLE);
    Material glass = Material.DEFAULT.withColor(0, 0, 0).with(MaterialNumber.OPACITY, 0.25);
    assertThat(greenAt(front(scene(wall(0, 1).in(glass), wall(0, 0))), MIDDLE))
        .isCloseTo(bare * 3 / 4, within(3));
    assertThat(greenAt(front(scene(wall(0, -1).in(glass), wall(0, 0))), MIDDLE)).isEqualTo(bare);
  }

  @Test
  void aShadowIsAsLongAsTheSunIsLow() {
    Camera top = new Camera(new Vec3(5, 0, -5), 0, 90, 70, true);
    Display sunFromTheFront =
        BARE.with(Feature.GROUND, true).with(Feature.SHADOWS, true).withSun(0, 45);
    View view = View.of(scene(wall(0, 0)), 100, 100).with(top).with(sunFromTheFront);
    int lit = greenAt(view, new Vec3(5, 0, -11));
    assertThat(greenAt(view, new Vec3(5, 0, -9))).isLessThan(lit - 30);
    assertThat(greenAt(view, new Vec3(5, 0, 2))).isCloseTo(lit, within(3));
    assertThat(greenAt(view, new Vec3(11, 0, -5))).isCloseTo(lit, within(3));
  }

  @Test
  void theSidesOfAWhiteBoxDifferAndCornersAreDarker() {
    Scene scene = scene(new TestShape(TestShape.CUBE, Vec3.ZERO, new Vec3(10, 10, 10)));
    View view = View.of(scene, 160, 160).with(BARE.with(Feature.GROUND, true).with(Quality.FINE));
    int front = greenAt(view, new Vec3(5, 5, 10));
    assertThat(greenAt(view, new Vec3(5, 10, 5))).isGreaterThan(front + 8);
    assertThat(greenAt(view, new Vec3(10, 5, 5))).isLessThan(front - 30);
    View occluded = view.with(view.display().with(Feature.OCCLUSION, true));
    assertThat(greenAt(occluded, new Vec3(10, 0.2, 5)))
        .isLessThan(greenAt(view, new Vec3(10, 0.2, 5)) - 8);
    assertThat(greenAt(occluded, new Vec3(5, 5, 10))).isEqualTo(front);
  }

  @Test
  void instancesLookLikeCopiesInTheirOwnColours() {
    List<Mesh> cubes =
        IntStream.range(0, 5)
            .mapToObj(it -> TestShape.CUBE.transformed(Transform.translation(new Vec3(0, it, 0))))
            .toList();
    Mesh shared = Mesh.concat(cubes);
    Scene instanced = towers(() -> shared);
    Scene copied = towers(() -> Mesh.concat(cubes));
    assertThat(instanced.drawables().draws()).extracting(Draw::instanceCount).containsExactly(4);
    assertThat(copied.drawables().draws()).hasSize(1);
    View view = View.of(copied, 80, 60).with(BARE);
    assertThat(differingPixels(view, View.of(instanced, 80, 60).with(BARE))).isLessThan(4);
  }

  private static Scene towers(Supplier<Mesh> mesh) {
    return scene(
        IntStream.range(0, 4)
            .mapToObj(
                it ->
                    new TestShape(mesh.get(), new Vec3(5 * it, 0, 0), new Vec3(3, 1 + it, 2))
                        .colored(it / 3.0, 0.5, 1))
            .toArray(TestShape[]::new));
  }

  @Test
  void mapCoordinatesLoseNothing() {
    Vec3 helsinki = new Vec3(385_123.456, 0, -6_672_345.678);
    TestShape brick = new TestShape(TestShape.CUBE, Vec3.ZERO, new Vec3(0.3, 0.2, 0.1));
    Scene far =
        Scene.builder(ContentLoader.standard()).add(TestShape.model(helsinki, brick)).build();
    Scene near =
        Scene.builder(ContentLoader.standard()).add(TestShape.model(Vec3.ZERO, brick)).build();
    assertThat(differingPixels(View.of(far, 60, 60).with(BARE), View.of(near, 60, 60).with(BARE)))
        .isLessThan(6);
  }

  @Test
  void backFacesAndRuleColoursReplaceTheMaterial() {
    View view =
        front(scene(wall(0, 0).colored(0, 1, 0).named("Door")))
            .with(BARE.with(Feature.BACK_FACES, true));
    assertThat(hueAt(view, MIDDLE)).isEqualTo(GREEN);
    assertThat(greenAt(view.with(view.camera().from(StandardView.BACK)), MIDDLE)).isLessThan(40);
    Material ofRule =
        Material.DEFAULT.withColor(
            channel(Scene.ruleColor("Door"), 2) / 255.0,
            channel(Scene.ruleColor("Door"), 1) / 255.0,
            channel(Scene.ruleColor("Door"), 0) / 255.0);
    assertThat(
            differingPixels(
                view.with(BARE.with(Feature.RULE_COLORS, true)),
                front(scene(wall(0, 0).in(ofRule)))))
        .isZero();
  }

  @Test
  void edgesShowTheSeamButNotTheDiagonal() {
    View plain = front(scene(wall(0, 0), wall(10, 0))).with(BARE.with(Quality.FINE));
    View edged = plain.with(plain.display().with(Feature.EDGES, true));
    assertThat(darkestNear(edged, new Vec3(10, 5, 0)))
        .isLessThan(darkestNear(plain, new Vec3(10, 5, 0)) - 15);
    assertThat(darkestNear(edged, MIDDLE)).isEqualTo(darkestNear(plain, MIDDLE));
  }

  @Test
  void aWireframeHasNoFaces() {
    View view = front(scene(wall(0, 0).colored(1, 0, 0))).with(BARE.with(Feature.WIREFRAME, true));
    assertThat(greenAt(view, MIDDLE)).isGreaterThan(200);
    assertThat(darkestNear(view, new Vec3(10, 5, 0))).isLessThan(180);
  }

  @Test
  void aHighlightShowsThroughTheGhostedOrHiddenRest() {
    TestShape covered = wall(0, 0).colored(0, 0, 1);
    Scene scene = scene(wall(0, 5).colored(0, 1, 0), covered);
    Highlight highlight = scene.highlight(List.of(covered));
    View view = front(scene);
    assertThat(hueAt(view.with(highlight.with(Highlight.Rest.SHOWN)), MIDDLE)).isEqualTo(GREEN);
    assertThat(hueAt(view.with(highlight.with(Highlight.Rest.HIDDEN)), MIDDLE)).isEqualTo(BLUE);
    int veiled = colorAt(view.with(highlight), MIDDLE);
    assertThat(channel(veiled, 2))
        .as("red of the highlight")
        .isGreaterThan(channel(veiled, 1) + 10);
  }

  @Test
  void scopeAxesAreRedAndGreen() {
    TestShape shape = wall(0, 0);
    Scene scene = scene(shape);
    View view =
        front(scene).with(scene.highlight(List.of(shape))).with(BARE.with(Feature.SCOPES, true));
    assertThat(hueAt(view, new Vec3(5, 0, 0))).isEqualTo(RED);
    assertThat(hueAt(view, new Vec3(0, 5, 0))).isEqualTo(GREEN);
  }

  @Test
  void looseEdgesAndPointsAreDrawnAndPickedUnlessCovered() {
    MeshBuilder builder = new MeshBuilder();
    builder.addLooseEdge(
        new LooseEdge(
            Corner.at(builder.addVertex(new Vec3(0, 5, 0))),
            Corner.at(builder.addVertex(new Vec3(20, 5, 0)))));
    builder.addLoosePoint(Corner.at(builder.addVertex(new Vec3(15, 8, 0))));
    TestShape loose = new TestShape(builder.build(), Vec3.ZERO, Vec3.ONE).colored(0, 0, 1);
    View view = front(scene(loose, wall(0, 3).colored(1, 0, 0)));
    assertThat(hueAt(view, new Vec3(15, 5, 0))).isEqualTo(BLUE);
    assertThat(hueAt(view, new Vec3(15, 8, 0))).isEqualTo(BLUE);
    assertThat(hueAt(view, MIDDLE)).isEqualTo(RED);
    Vec2 pixel = view.project(new Vec3(15, 5, 0)).orElseThrow();
    assertThat(view.pick((int) pixel.x(), (int) pixel.y()).orElseThrow().shape()).isSameAs(loose);
  }

  @Test
  void anUnreadableTextureIsLeftOutWithAWarning() {
    Resource file =
        Workspace.inMemory(Map.of("/p/wall.xyz", new byte[1])).find("/p/wall.xyz").orElseThrow();
    Scene scene =
        scene(
            wall(0, 0)
                .in(
                    Material.DEFAULT
                        .withColor(1, 0, 0)
                        .with(TextureLayer.COLOR, Texture.of(file))));
    assertThat(scene.warnings()).singleElement().asString().contains("wall.xyz");
    assertThat(hueAt(front(scene), MIDDLE)).isEqualTo(RED);
  }

  @Test
  void anEmptySceneIsAnOpaqueBackdropAndAHugePictureIsRefused() {
    assertThat(renderer.render(View.of(Scene.EMPTY, 8, 8)).isOpaque()).isTrue();
    assertThatThrownBy(() -> renderer.render(View.of(Scene.EMPTY, 1_000_000, 1)))
        .hasMessageContaining("at most");
  }

  private static View front(Scene scene) {
    return View.of(scene, 100, 100)
        .with(BARE)
        .with(Camera.DEFAULT.from(StandardView.FRONT))
        .framed();
  }

  private Texture texture(Image.Painter painter) {
    String path = "/p/" + images.size() + ".test";
    Texture texture =
        Texture.of(
            Workspace.inMemory(Map.of(path, new byte[] {(byte) images.size()}))
                .find(path)
                .orElseThrow());
    images.add(Image.painted(16, 16, painter));
    return texture;
  }

  private Scene texturedScene(TestShape... shapes) {
    ImageDecoder decoder =
        new ImageDecoder() {
          @Override
          public String name() {
            return "test";
          }

          @Override
          public List<String> fileExtensions() {
            return List.of("test");
          }

          @Override
          public Image decode(Resource file) throws IOException {
            return images.get(file.read()[0]);
          }
        };
    ContentLoader loader = ContentLoader.of(Extensions.NONE.with(decoder), Cache.standard());
    return Scene.builder(loader).add(TestShape.model(Vec3.ZERO, wall(0, 0).over(shapes))).build();
  }

  private static int colorAt(View view, Vec3 point) {
    Vec2 pixel = view.project(point).orElseThrow();
    return renderer.render(view).pixel((int) pixel.x(), (int) pixel.y());
  }

  private static int hueAt(View view, Vec3 point) {
    return hue(colorAt(view, point));
  }

  private static int greenAt(View view, Vec3 point) {
    return channel(colorAt(view, point), 1);
  }

  private static int darkestNear(View view, Vec3 point) {
    Vec2 pixel = view.project(point).orElseThrow();
    Image picture = renderer.render(view);
    return IntStream.rangeClosed(-1, 1)
        .map(it -> channel(picture.pixel((int) pixel.x() + it, (int) pixel.y()), 1))
        .min()
        .orElseThrow();
  }

  private static long differingPixels(View first, View second) {
    IntBuffer expected = renderer.render(first).pixels();
    IntBuffer actual = renderer.render(second).pixels();
    return IntStream.range(0, expected.limit())
        .filter(
            pixel ->
                IntStream.range(0, 3)
                    .anyMatch(
                        it ->
                            Math.abs(
                                    channel(expected.get(pixel), it)
                                        - channel(actual.get(pixel), it))
                                > 2))
        .count();
  }

  /** The primary colour that clearly prevails; zero if none does. */
  private static int hue(int color) {
    for (int index = 0; index < 3; index++) {
      if (channel(color, index)
          > 60 + Math.max(channel(color, (index + 1) % 3), channel(color, (index + 2) % 3))) {
        return 0xff000000 | (0xff << (8 * index));
      }
    }
    return 0;
  }

  private static int channel(int color, int indexFromBlue) {
    return (color >> (8 * indexFromBlue)) & 0xff;
  }
}
