package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.render.handles.Figure;
import org.cga.render.handles.Handles;
import org.cga.render.scene.Highlight;
import org.cga.render.scene.Scene;
import org.cga.render.view.Camera;
import org.cga.render.view.Display;
import org.cga.render.view.View;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;

/**
 * Where handles lie and what dragging them gives. The mass is 30 m along x, 12 m high, and reaches
 * from z = 0 to z = -20. From the front, a metre is 10 pixels and its middle is at (400, 300).
 */
class HandlesTest {
  private static final String MASS = "\nLot --> extrude(12) Mass\nMass --> Solid.";
  private static final Vec3 MIDDLE = new Vec3(15, 6, -10);
  private static final Camera FRONT = new Camera(MIDDLE, 0, 0, 60 / 0.5358, true);
  private static final Camera TOP = new Camera(MIDDLE, 0, 90, FRONT.distance(), true);
  private static final Camera CORNER = new Camera(MIDDLE, 35, 25, 110, false);

  private View view;
  private boolean withHidden;

  @Test
  void aLinearKnobFollowsTheMouseInPerspective() {
    Figure height = one("shape=Mass, reference=origin, slip=inside", "attr a = 12", CORNER);
    assertAt(height, pixel(0, 12, -20));
    assertThat(height.length()).hasValue(12);
    assertThat(dragged(height, 0, pixel(0, 25, -20))).isCloseTo(25, within(0.01));
  }

  @Test
  void aValueGrowsInProportionToTheLengthOrFromNothingByTheMetre() {
    String options = "shape=Mass, reference=center, slip=inside";
    assertThat(dragged(one(options, "attr floors = 4", FRONT), 0, pixel(15, 18, 0)))
        .isCloseTo(6, within(1e-6));
    assertThat(dragged(one(options, "attr lift = 0", FRONT), 0, pixel(15, 9, 0)))
        .isCloseTo(-3, within(1e-6));
  }

  @Test
  void theAxisItsSignAndTheReferenceDecideTheEnds() {
    String inside = "shape=Mass, slip=inside, ";
    Figure left = one(inside + "axis=x-, reference=center", "attr a = 30", FRONT);
    assertAt(left, pixel(0, 6, 0));
    assertThat(dragged(left, 0, pixel(-5, 6, 0))).isCloseTo(35, within(1e-6));
    assertAt(
        one(inside + "axis=x, reference=origin, translate={0, 0.25,0}", "attr a = 1", FRONT),
        pixel(30, 3, 0));
    assertAt(one(inside + "axis=x, align=top", "attr a = 1", FRONT), pixel(30, 12, 0));

    Figure radius = one(inside + "reference=radial, align=bottomLeft", "attr a = 15", FRONT);
    assertAt(radius, pixel(0, 0, 0));
    assertThat(dragged(radius, 0, pixel(-2, 0, 0))).isCloseTo(17, within(1e-6));
  }

  @Test
  void aDiameterGrowsToBothSidesFromEitherEnd() {
    Figure width =
        one(
            "shape=Mass, axis=x, reference=center, slip=inside, skin=diameterArrow",
            "attr a = 30",
            FRONT);
    assertThat(dragged(width, 0, pixel(31, 6, 0))).isCloseTo(32, within(1e-6));
    assertThat(dragged(width, 1, pixel(-1, 6, 0))).isCloseTo(32, within(1e-6));
  }

  @Test
  void eachSkinLooksDifferent() {
    assertThat(
            Stream.of("doubleArrow", "diameterArrow", "Sphere", "hemisphere")
                .map(skin -> one("shape=Mass, skin=" + skin, "attr a = 1", FRONT).marks()))
        .doesNotHaveDuplicates();
    assertThat(one("shape=Mass, type=angular, skin=ring", "attr a = 0", TOP).marks())
        .isNotEqualTo(one("shape=Mass, type=angular, skin=sphere", "attr a = 0", TOP).marks());
    assertThat(one("shape=Mass, color=\"#1122ff\"", "attr a = 1", FRONT).marks())
        .anyMatch(mark -> mark.color() == 0x1122ff);
  }

  @Test
  void aHandleSlipsOutOfTheModelToTheSideThatIsAskedFor() {
    String rules =
        "attr a = 1\nLot --> extrude(12) split(x) { 12 : A. | 4 : Bay | ~1 : A. }\nBay --> A.";
    assertThat(knob(figures("@Handle(shape=Bay) " + rules, FRONT).get(0)).x())
        .isBetween(200.0, 245.0);
    assertThat(knob(figures("@Handle(shape=Bay, align=right) " + rules, FRONT).get(0)).x())
        .isBetween(555.0, 600.0);
    for (String side : List.of("topLeft", "bottomRight")) {
      Vec2 away =
          knob(one("shape=Mass, type=toggle, align=" + side, "attr a = true", FRONT))
              .minus(new Vec2(400, 300));
      assertThat(away.x()).isCloseTo(away.y(), within(1e-6));
      assertThat(side.equals("topLeft") ? -away.y() : away.y()).isGreaterThan(60);
    }
  }

  @Test
  void itSlipsAlongTheScopeOrAcrossTheScreen() {
    Camera turned = new Camera(MIDDLE, 35, 25, 110, true);
    Vec2 across = knob(one("shape=Mass, reference=center, slip=screen", "attr a = 1", turned));
    assertThat(across.y()).isCloseTo(pixel(15, 12, -10).y(), within(1e-6));

    Vec2 top = pixel(15, 12, -10);
    Vec2 along =
        knob(one("shape=Mass, reference=center", "attr a = 1", turned)).minus(top).normalized();
    assertThat(List.of(pixel(16, 12, -10), pixel(15, 12, -9)))
        .anyMatch(axis -> Math.abs(axis.minus(top).normalized().cross(along)) < 1e-6);
  }

  @Test
  void handlesOnOneShapeKeepApart() {
    String twice =
        "@Handle(shape=Mass, align=left) attr a = 1\n@Handle(shape=Mass, align=left) attr b = 1\n";
    String switches = "@Handle(shape=Mass, type=toggle, slip=inside) attr %s = true\n";
    List<Vec2> knobs =
        figures(twice + switches.formatted("c") + switches.formatted("d") + MASS, FRONT).stream()
            .map(HandlesTest::knob)
            .toList();
    assertThat(knobs.get(0).distanceTo(knobs.get(1))).isGreaterThan(15);
    assertThat(knobs.get(2).distanceTo(knobs.get(3))).isGreaterThan(15);
  }

  @Test
  void extensionLinesReachAsFarAsTheyAreTold() {
    ToDoubleFunction<String> reach =
        kind ->
            one(
                    "shape=Mass, reference=center, align=left, extensionLines=" + kind,
                    "attr a = 1",
                    FRONT)
                .marks()
                .stream()
                .flatMap(mark -> mark.points().stream())
                .mapToDouble(Vec2::x)
                .max()
                .orElseThrow();
    assertThat(reach.applyAsDouble("scope")).isCloseTo(400, within(1e-6));
    assertThat(reach.applyAsDouble("silhouette")).isCloseTo(250, within(1e-6));
    assertThat(reach.applyAsDouble("fade")).isBetween(251.0, 300.0);
    assertThat(reach.applyAsDouble("off")).isLessThan(240);
  }

  @Test
  void shapesInARowMakeAChain() {
    String rules =
        " attr a = 3\nLot --> extrude(12) split(y) { a : Floor(split.index) }*\nFloor(n) --> A.";
    assertThat(
            figures("@Handle(shape=Floor^1)" + rules, FRONT).stream()
                .map(it -> Math.round(knob(it).y())))
        .containsExactlyInAnyOrder(330L, 300L, 270L, 240L);
    assertThat(figures("@Handle(shape=Floor^1, repeat=none)" + rules, FRONT)).hasSize(1);
    assertThat(figures("@Handle(shape=Floor^1)" + rules, FRONT.zoomed(0.5))).hasSize(1);
  }

  @Test
  void theShapeIsFoundByItsCountOfArgumentsOrAsALeaf() {
    String rules =
        """
        attr a = 1
        Lot --> extrude(1) Part s('1, 2, '1) Part(0) s('1, 4, '1) End.
        Part --> NIL
        Part(n) --> s('1, 3, '1)
        """;
    Map<String, Double> heights = Map.of("Part", 1.0, "Part^1", 2.0, "Part*^1", 3.0, "End.", 4.0);
    heights.forEach(
        (shape, height) ->
            assertThat(figures("@Handle(Shape=" + shape + ")" + rules, FRONT).get(0).length())
                .as(shape)
                .hasValue(height));
    assertThat(figures("@Handle(shape=Part^2)" + rules, FRONT)).isEmpty();
  }

  @Test
  void anImportedHandleFindsItsOwnShape() {
    for (String options : List.of("shape=Mass", "Shape=Mass", "\"shape=Mass axis=y\"")) {
      String part = "@Handle(" + options + ") attr a = 5\nPart --> extrude(a) Mass.";
      String main = "import p : \"part.cga\"\nLot --> p.Part Mass.";
      Program program =
          compile(Map.of("/p/main.cga", main, "/p/part.cga", part)).program().orElseThrow();
      assertThat(figures(program, FRONT))
          .singleElement()
          .matches(it -> it.length().getAsDouble() == 5);
    }
  }

  @Test
  void whatIsCoveredOrTooSmallShowsOnlyOnRequest() {
    String core = " attr a = 1\nLot --> extrude(12) Shell. s(2, 2, 2) t(14, 5, 9) Core.";
    assertThat(figures("@Handle(shape=Core)" + core, CORNER)).isEmpty();
    assertThat(figures("@Handle(shape=Core, occlusion=false)" + core, CORNER)).hasSize(1);
    String small = "@Handle(shape=Core, occlusion=false, minDisplaySize=%d)" + core;
    assertThat(figures(small.formatted(19), FRONT)).hasSize(1);
    assertThat(figures(small.formatted(21), FRONT)).isEmpty();
    withHidden = true;
    assertThat(figures(small.formatted(21), FRONT)).hasSize(1);
    assertThat(figures("@Handle(shape=Core)" + core, CORNER)).hasSize(1);
  }

  @Test
  void aMoveHandleHasOneSizeAndAddsTheDistance() {
    String options = "shape=Mass, type=move, axis=x, translate={0.5,1,0.5}";
    Figure move = one(options, "attr a = 100", FRONT);
    Vec2 arm = knob(move).minus(pixel(15, 12, -10));
    assertThat(dragged(move, 0, knob(move).plus(new Vec2(30, 7)))).isCloseTo(103, within(1e-6));
    assertThat(dragged(move, 1, move.knobs().get(1).at().plus(new Vec2(30, 0))))
        .isCloseTo(103, within(1e-6));
    assertAt(one(options, "attr a = 0", FRONT.zoomed(0.2)), pixel(15, 12, -10).plus(arm));
  }

  @Test
  void anAngularHandleTurnsAsRotateDoesThroughAnyAngle() {
    // From above, a positive turn about y goes counter-clockwise, from z (down) to x (right).
    Figure dial = one("shape=Mass, type=angular, reference=center", "attr a = 0", TOP);
    Vec2 centre = new Vec2(400, 300);
    assertThat(knob(dial).minus(centre).normalized().y()).isCloseTo(1, within(1e-6));
    Figure.Drag drag = dial.knobs().get(0).grab().apply(knob(dial));
    assertThat(
            Stream.of(new Vec2(50, 0), new Vec2(0, -9), new Vec2(-80, 0))
                .map(place -> Math.round(((FloatValue) drag.moveTo(centre.plus(place))).value())))
        .containsExactly(90L, 180L, 270L);

    Figure reversed =
        one("shape=Mass, type=angular, axis=y-, reference=center", "attr a = 0", CORNER);
    assertThat(dragged(reversed, 0, pixel(16, 6, -9))).isCloseTo(-45, within(0.5));
  }

  @Test
  void aToggleFlipsOnAClickAndGoesUpAndDown() {
    Figure.Knob toggle = one("shape=Mass, type=toggle", "attr a = true", FRONT).knobs().get(0);
    assertThat(toggle.clicked()).contains(Value.of(false));
    Figure.Drag drag = toggle.grab().apply(toggle.at());
    assertThat(drag.moveTo(toggle.at().plus(new Vec2(0, 9)))).isEqualTo(Value.of(false));
    assertThat(drag.moveTo(toggle.at().plus(new Vec2(0, -9)))).isEqualTo(Value.of(true));
  }

  @Test
  void aSelectorStepsOnAClickAndTurnsThroughItsChoices() {
    String choices = "@Enum(\"n\", \"e\", \"s\", \"w\") attr a = \"w\"";
    Figure.Knob selector = one("shape=Mass, type=selector", choices, FRONT).knobs().get(0);
    assertThat(selector.clicked()).contains(Value.of("n"));
    Figure.Drag drag = selector.grab().apply(selector.at());
    assertThat(
            Stream.of(new Vec2(0, 30), new Vec2(30, 4), new Vec2(-3, -30))
                .map(place -> drag.moveTo(selector.at().plus(place)).text()))
        .containsExactly("s", "e", "n");
  }

  @Test
  void aColourHandleOpensAWheelAndKeepsTheOpacity() {
    Figure.Knob colour =
        one("shape=Mass, type=color", "attr a = \"#ff800080\"", FRONT).knobs().get(0);
    Figure.Drag drag = colour.grab().apply(colour.at());
    assertThat(
            Stream.of(new Vec2(0, -99), new Vec2(0, 99), new Vec2(Math.sqrt(3) * 50, 50), Vec2.ZERO)
                .map(place -> drag.moveTo(colour.at().plus(place)).text()))
        .containsExactly("#ff000080", "#00ffff80", "#00ff0080", "#ffffff80");
  }

  @Test
  void fromAnySideKnobsHaveAPlaceAndGiveFiniteValues() {
    Random random = new Random(1);
    StringBuilder rules = new StringBuilder();
    int count = 0;
    for (String type : List.of("linear", "move", "angular")) {
      for (String reference : List.of("edges", "center", "origin", "radial")) {
        for (String slip : List.of("scope", "screen", "inside")) {
          String options =
              "type=%s, reference=%s, slip=%s, axis=%c"
                  .formatted(type, reference, slip, 'x' + random.nextInt(3));
          rules.append("@Handle(shape=Part, %s) attr a%d = 2\n".formatted(options, count++));
        }
      }
    }
    for (String size : List.of("4, 5, 6", "-4, 0, 6", "0, 0, 0")) {
      Program program = Rules.compile(rules + "Lot --> r(10, 20, 30) s(" + size + ") Part.");
      int seen = 0;
      for (int round = 0; round < 10; round++) {
        Camera camera =
            new Camera(
                Vec3.ZERO,
                random.nextInt(360),
                random.nextInt(181) - 90,
                1 + random.nextInt(80),
                random.nextBoolean());
        for (Figure figure : figures(program, camera)) {
          seen++;
          assertThat(knob(figure).length()).as("%s", camera).isFinite();
          assertThat(dragged(figure, 0, new Vec2(random.nextInt(800), random.nextInt(600))))
              .isFinite();
        }
      }
      assertThat(seen).isGreaterThan(count);
    }
  }

  @Test
  void anOptionThatMeansNothingIsWarnedOfAndHasItsDefault() {
    String rules =
        "@Handle(shape=Mass, axis=w, slipp=inside, translate={1,2}) attr a = 1\n@Handle(axis=x) attr b = a"
            + MASS;
    assertThat(compile(Map.of("/p/main.cga", rules)).diagnostics())
        .filteredOn(it -> it.message().contains("andle"))
        .map(it -> it.span().column() + " " + it.message())
        .containsExactlyInAnyOrder(
            "21 A handle's axis is one of x, x-, y, y-, z, z-, not 'w'.",
            "29 @Handle has no option 'slipp'; did you mean 'slip'?",
            "43 A handle's translate is three numbers such as {0, 0.5, 0}, not '{1,2}'.",
            "1 @Handle needs a shape, such as shape=Mass.");
    assertThat(figures(rules, FRONT))
        .singleElement()
        .matches(it -> it.length().getAsDouble() == 12);
  }

  @Test
  void soIsAHandleThatCanNeverShow() {
    String rules =
        """
        @Handle(shape=Mass^2) attr a = 1
        @Handle(shape=Gone) attr b = a
        @Handle(shape=Solid.) attr c = "" + b
        @Handle(shape=Mass, type=selector) attr d = c
        @Handle(shape=Mass, type=selector) @Enum("x", "y") attr e = d
        """;
    assertThat(compile(Map.of("/p/main.cga", rules + MASS)).diagnostics())
        .filteredOn(it -> it.message().contains("never shows"))
        .map(it -> it.span().line())
        .containsExactly(1, 2, 3, 4);
  }

  private static Compilation compile(Map<String, String> texts) {
    Map<String, byte[]> files = new HashMap<>();
    texts.forEach((path, text) -> files.put(path, text.getBytes(StandardCharsets.UTF_8)));
    return new CgaCompiler().compile(Workspace.inMemory(files).find("/p/main.cga").orElseThrow());
  }

  private Figure one(String options, String attribute, Camera camera) {
    List<Figure> figures = figures("@Handle(" + options + ") " + attribute + MASS, camera);
    assertThat(figures).as(options).hasSize(1);
    return figures.get(0);
  }

  private List<Figure> figures(String rules, Camera camera) {
    return figures(Rules.compile(rules), camera);
  }

  private List<Figure> figures(Program program, Camera camera) {
    Generator generator = Generator.builder().keepTree(true).build();
    Model model = generator.generate(program, InitialShape.rectangle(30, 20).build());
    List<ShapeNode> shapes = new ArrayList<>(List.of(model.tree().orElseThrow()));
    for (int index = 0; index < shapes.size(); index++) {
      shapes.addAll(shapes.get(index).children());
    }
    Scene scene = Scene.builder(generator.loader()).add(model).build();
    view = new View(scene, camera, Display.DEFAULT, Highlight.NONE, 800, 600);
    return Handles.of(
            model,
            program.info().attributesOf(Program.DEFAULT_STYLE),
            shapes.stream().collect(Collectors.groupingBy(ShapeNode::symbol)),
            attribute -> attribute.annotation("Enum").map(it -> it.positional()).orElse(List.of()))
        .in(view, withHidden);
  }

  private Vec2 pixel(double x, double y, double z) {
    return view.project(new Vec3(x, y, z)).orElseThrow();
  }

  private static Vec2 knob(Figure figure) {
    return figure.knobs().get(0).at();
  }

  private static void assertAt(Figure figure, Vec2 pixel) {
    assertThat(knob(figure).distanceTo(pixel))
        .as("%s is at %s", knob(figure), pixel)
        .isLessThan(1e-6);
  }

  private static double dragged(Figure figure, int knob, Vec2 to) {
    Figure.Knob held = figure.knobs().get(knob);
    return ((FloatValue) held.grab().apply(held.at()).moveTo(to)).value();
  }
}
