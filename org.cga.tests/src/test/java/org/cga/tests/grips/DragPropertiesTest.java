package org.cga.tests.grips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.cga.lang.ide.grips.Grip;
import org.cga.lang.ide.grips.GripNumber;
import org.cga.lang.ide.grips.Grips;
import org.cga.lang.ide.grips.Track;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * After a drag the grip lies where it was dropped. The text is really edited and compiled, and the
 * place is measured on the leaves. Each goal is where some other value would put it, since a repeat
 * cannot reach all places.
 */
class DragPropertiesTest {
  private static final Vec3 UP = Vec3.UNIT_Y;
  private static final Vec3 FAR_AWAY = new Vec3(385_000, 12, -6_672_000);

  @TempDir Path project;

  /** An operation with {@code %s} for a number near {@code usual}, and where its grip is seen. */
  private record Case(String rules, double usual, String grip, ToDoubleFunction<Draft> measure) {}

  private static final List<Case> CASES =
      List.of(
          new Case("extrude(%s) A.", 9, "height of extrude", far(UP)),
          new Case("extrude(-(%s)) A.", 4, "height of extrude", near(UP)),
          new Case("extrude(world.up, %s) comp(f) { top : A. }", 9, "height of extrude", far(UP)),
          new Case("offset(-2) extrude(%s) A.", 3, "height of extrude", far(UP)),
          new Case("taper(%s) A.", 6, "height of taper", far(UP)),
          new Case("roofHip(byHeight, %s) A.", 4, "height of roofHip", far(UP)),
          new Case("roofHip(%s) A.", 35, "angle of roofHip", pitchOver(10)),
          new Case("roofGable(byAngle, %s) A.", 35, "angle of roofGable", pitchOver(10)),
          new Case("roofPyramid(%s) A.", 35, "angle of roofPyramid", pitchOver(10)),
          new Case("roofRidge(byAngle, %s) A.", 35, "angle of roofRidge", pitchOver(10)),
          new Case(
              "splitArea(x) { %s : A. | ~1 : B. }", 200, "cut 1 of splitArea", far(Vec3.UNIT_X)),
          new Case("roofShed(%s, 1) A.", 20, "angle of roofShed", pitchOver(30)),
          new Case("offset(-(%s), inside) A.", 3, "distance of offset", near(Vec3.UNIT_X)),
          new Case("offset(%s, inside) A.", 3, "distance of offset", near(Vec3.UNIT_X)),
          new Case(
              "setback(%s) { 3 : B. | remainder : A. }",
              4, "distance of setback", near(Vec3.UNIT_X)),
          new Case(
              "setback([1, 2, 0, %s]) { all : B. | remainder : A. }",
              4, "distance 4 of setback", near(Vec3.UNIT_X)),
          new Case("t(%s, 0, 0) A.", 5, "x of t", near(Vec3.UNIT_X)),
          new Case("t(1, 0, '(%s)) s(2, 0, 2) A.", 0.4, "z of t", near(Vec3.UNIT_Z)),
          new Case("s(%s, 0, 4) center(x) A.", 8, "x of s", far(Vec3.UNIT_X)),
          new Case("extrude(10) s('1, '(%s), '1) A.", 0.6, "y of s", far(UP)),
          new Case("r(0, %s, 0) A.", 40, "y of r", it -> angleOf(it, Vec3.UNIT_Z.negated())),
          new Case("r(scopeCenter, 25, 0, %s) A.", 40, "z of r", it -> angleOf(it, UP)));

  /** The ways in which a number gets to an operation: a text for each {@code %s}, then the rest. */
  private static final List<List<String>> WAYS =
      List.of(
          List.of("#", ""),
          List.of("size", "attr size = #"),
          List.of("base + 0.1", "const base = #"),
          List.of("twice(half)", "attr half = # / 2 \n twice(x) = 2 * x"),
          List.of("given", ""),
          List.of("pick(true)", "pick(a) with (v := #) = case a : v else : 7"),
          List.of("sizes[1]", "const sizes = [100, #, 200]"),
          List.of("max(#, 0.01)", ""),
          List.of("lib.size", ""));

  private static ToDoubleFunction<Draft> far(Vec3 direction) {
    return draft -> draft.reach(draft.leaves("A").get(0), direction).getMax();
  }

  private static ToDoubleFunction<Draft> near(Vec3 direction) {
    return draft -> draft.reach(draft.leaves("A").get(0), direction).getMin();
  }

  private static ToDoubleFunction<Draft> pitchOver(double run) {
    return draft -> Math.toDegrees(Math.atan2(far(UP).applyAsDouble(draft) - FAR_AWAY.y(), run));
  }

  /** How far the scope's x axis has turned from the world's towards another direction. */
  private static double angleOf(Draft draft, Vec3 towards) {
    Vec3 x = draft.leaves("A").get(0).scope().rotation().x();
    return Math.toDegrees(Math.atan2(x.dot(towards), x.x()));
  }

  private Draft draft(String operations, double number, Random random) {
    List<String> way = WAYS.get(random.nextInt(WAYS.size()));
    String written = String.format(Locale.ROOT, "%.2f", number);
    String main =
        """
        import lib : "lib.cga" ()
        %s
        Lot --> Made(#) // a remark
        Made(given) --> %s
        """
            .formatted(way.get(1), operations.replace("%s", way.get(0)));
    Mesh ground = Draft.lot().build().geometry().transformed(Transform.translation(FAR_AWAY));
    return new Draft(
        project,
        Map.of("main.cga", main.replace("#", written), "lib.cga", "attr size = " + written),
        Draft.lot().geometry(ground).build());
  }

  @Test
  void onMassesEdgesAndScopes() {
    Random random = new Random(25);
    for (int round = 0; round < 3 * CASES.size(); round++) {
      Case each = CASES.get(round % CASES.size());
      Draft draft = draft(each.rules, each.usual * random.nextDouble(0.7, 1.3), random);
      Grips grips = draft.gripsOf(draft.leaves("A").get(0));
      Grip grip =
          grips.all().stream()
              .filter(it -> it.title().equals(each.grip + " in Made"))
              .filter(
                  it ->
                      !each.grip.startsWith("distance")
                          || ((Track.Line) it.track()).direction().x() > 0.99)
              .findFirst()
              .orElseThrow(() -> new AssertionError(grips.all() + " in " + draft.texts()));
      assertThat(dropsRight(draft, grips, grip, each.measure, random))
          .as("%s", draft.texts())
          .isTrue();
    }
  }

  @Test
  void onTheCutsOfRandomSplits() {
    Random random = new Random(25);
    int checked = 0;
    for (int round = 0; round < 120; round++) {
      int turn = random.nextInt(360);
      Vec3 along = Rotation.about(Axis.Y, turn).x();
      String size = random.nextBoolean() ? "24" : "3 + 6 * (%s)";
      Draft draft =
          draft(
              "s(" + size + ", 0, 5) r(0, " + turn + ", 0) split(x) " + pattern(random),
              random.nextDouble(2, 5),
              random);
      List<ShapeNode> parts = draft.model().leaves();
      if (parts.size() > 1) {
        int cut = random.nextInt(parts.size() - 1);
        Grips grips = draft.gripsOf(parts.get(cut));
        Grip grip = Draft.find(grips, "cut " + (cut + 1) + " of split in Made");
        ToDoubleFunction<Draft> measure = cutAfter(draft, cut, along);
        assertThat(((Track.Line) grip.track()).point().dot(along))
            .isCloseTo(measure.applyAsDouble(draft), within(1e-6));
        checked += dropsRight(draft, grips, grip, measure, random) ? 1 : 0;
      }
    }
    assertThat(checked).isGreaterThan(80);
  }

  /** Two to five sizes of all kinds, of which some may repeat. Each makes leaves of its own. */
  private static String pattern(Random random) {
    List<String> slices = new ArrayList<>();
    for (int index = random.nextInt(2, 6); index > 0; index--) {
      String size = random.nextInt(3) == 0 ? "(%s)" : Double.toString(random.nextInt(5, 45) / 10.0);
      String relative = "'" + random.nextInt(5, 25) / 100.0;
      slices.add(
          List.of(size, "~" + size, "~" + size, relative).get(random.nextInt(4))
              + " : P"
              + index
              + ".");
    }
    if (random.nextInt(3) > 0) {
      int first = random.nextInt(slices.size());
      List<String> round = slices.subList(first, random.nextInt(first, slices.size()) + 1);
      String repeat = "{ " + String.join(" | ", round) + " }*";
      round.clear();
      slices.add(first, repeat);
    }
    return "{ " + String.join(" | ", slices) + " }";
  }

  /** A cut goes with the leaf before it, or at the end of a repeat with the one after it. */
  private static ToDoubleFunction<Draft> cutAfter(Draft first, int cut, Vec3 along) {
    ToIntFunction<ShapeNode> roundOf = leaf -> first.leaves(leaf.symbol()).indexOf(leaf);
    List<ShapeNode> beside = first.model().leaves().subList(cut, cut + 2);
    boolean isAfter = roundOf.applyAsInt(beside.get(1)) < roundOf.applyAsInt(beside.get(0));
    ShapeNode leaf = beside.get(isAfter ? 1 : 0);
    return draft ->
        draft.leaves(leaf.symbol()).stream()
            .skip(roundOf.applyAsInt(leaf))
            .map(it -> draft.reach(it, along))
            .mapToDouble(reach -> isAfter ? reach.getMin() : reach.getMax())
            .findFirst()
            .orElse(Double.NaN);
  }

  /** False if there was nothing to try. */
  private static boolean dropsRight(
      Draft draft, Grips grips, Grip grip, ToDoubleFunction<Draft> measure, Random random) {
    List<GripNumber> numbers = grips.choicesFor(grip).numbers();
    if (numbers.isEmpty()) {
      return false;
    }
    GripNumber number = numbers.get(random.nextInt(numbers.size()));
    double other = number.source().value() * random.nextDouble(0.6, 1.45);
    double goal = measure.applyAsDouble(draft.with(number.source(), other));
    if (Double.isNaN(goal)) {
      return false;
    }
    double tolerance = random.nextBoolean() ? 0.1 : 0.01;
    GripNumber.Drop drop = number.drag(goal - measure.applyAsDouble(draft), tolerance);
    Draft after = draft.with(number.source(), drop.value());
    String what =
        "%s by %s, as with %s, in %s".formatted(grip, number.source(), other, draft.texts());

    assertThat(measure.applyAsDouble(after)).as(what).isCloseTo(goal, within(tolerance + 1e-6));
    assertThat(drop.arrives()).as(what).isTrue();
    assertThat(BigDecimal.valueOf(drop.value()).stripTrailingZeros().scale())
        .as(what)
        .isLessThanOrEqualTo(4);
    draft
        .texts()
        .forEach(
            (file, text) ->
                assertThat(withoutNumbers(after.texts().get(file)))
                    .isEqualTo(withoutNumbers(text)));
    return true;
  }

  private static String withoutNumbers(String text) {
    return text.replaceAll("[-+]? ?\\d+(\\.\\d+)?", "#");
  }
}
