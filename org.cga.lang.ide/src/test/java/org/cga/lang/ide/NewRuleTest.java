package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.lang.ide.faces.NewRule;
import org.cga.lang.ide.faces.SplitPattern;
import org.cga.lang.ide.faces.Spot;
import org.cga.lang.ide.faces.Treatment;
import org.cga.lang.ide.text.Edit;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.Test;

/** Rules that are started from a leaf, on a lot of 12 m by 8 m. */
class NewRuleTest {
  private static final CgaCompiler COMPILER = new CgaCompiler();
  private static final Vec3 ON_FRONT = new Vec3(3, 4.04, 0);
  private static final Treatment RED = new Treatment.Colour("#ff0000");

  private static Model derive(String text) {
    Compilation compilation = COMPILER.compile(new Snippet(text).file());
    assertThat(compilation.diagnostics()).noneMatch(Diagnostic::isError);
    return Generator.builder()
        .keepTree(true)
        .build()
        .generate(compilation.program().orElseThrow(), InitialShape.rectangle(12, 8).build());
  }

  /** A click on the first leaf with a symbol, at a point in its scope. */
  private record Click(String text, NewRule rule, Spot spot) {
    static Click on(String text, String symbol, Optional<Vec3> point) {
      ShapeNode leaf =
          derive(text).leaves().stream()
              .filter(it -> it.symbol().equals(symbol))
              .findFirst()
              .orElseThrow();
      return new Click(
          text,
          NewRule.from(Snippet.SOURCES, leaf),
          Spot.of(leaf, point.map(leaf.scope()::toOuter)).get(0));
    }

    static Click on(String text, String symbol) {
      return on(text, symbol, Optional.empty());
    }

    String write(Treatment treatment) {
      return write(rule.suggestedName(spot), treatment);
    }

    String write(String name, Treatment treatment) {
      String result = Edit.apply(text, rule.edits(spot, name, treatment));
      assertThat(derive(result).diagnostics()).noneMatch(Diagnostic::isError);
      return result;
    }

    String split() {
      return write(SplitPattern.suggestedFor(spot));
    }
  }

  @Test
  void aFaceOfABodyIsTakenApartFirstAndNoFaceIsLost() {
    String text =
        Click.on("Lot --> extrude(7) // high\n\n// next\nconst a = 1", "Lot", Optional.of(ON_FRONT))
            .split();

    assertThat(text)
        .isEqualTo(
            """
            Lot --> extrude(7) comp(f) { top : Roof | bottom : Base | side : Facade } // high

            Facade -->
                split(y) { ~3.5 : Floor }*

            // next
            const a = 1""");
    assertThat(derive(text).leaves().stream().mapToDouble(NewRuleTest::area).sum())
        .isCloseTo(2 * 12 * 8 + 2 * (12 + 8) * 7, within(1e-6));
  }

  private static double area(ShapeNode leaf) {
    return leaf.mesh().transformed(leaf.transform()).area();
  }

  @Test
  void theSuggestionsAloneLeadToWindows() {
    String text = Click.on("Lot --> extrude(7) Mass.", "Mass", Optional.of(ON_FRONT)).split();
    for (String symbol : List.of("Floor", "Bay", "Opening")) {
      text = Click.on(text, symbol).split();
    }

    assertThat(text).startsWith("Lot --> extrude(7) Mass\n\nMass -->\n    comp(f)");
    // Two floors of 4 + 3 + 4 + 3 bays.
    assertThat(derive(text).leaves()).filteredOn(it -> it.symbol().equals("Glass")).hasSize(28);
  }

  @Test
  void twoPartsMeetWhereTheAuthorPointed() {
    Click click = Click.on("Lot --> extrude(7)", "Lot", Optional.of(ON_FRONT));

    assertThat(click.write(SplitPattern.TWO.on(click.spot, Axis.Y)))
        .endsWith("split(y) { 4 : Lower | ~1 : Upper }");
    assertThat(Click.on("Lot --> extrude(7)", "Lot", Optional.of(new Vec3(3, 7, 2))).write(RED))
        .endsWith("Roof -->\n    color(\"#ff0000\")");
  }

  @Test
  void eachKindOfLeafGetsItsRule() {
    assertThat(Click.on("Lot --> Yard(1, 2)", "Yard").write(RED))
        .startsWith("Lot --> Yard(1, 2)\n\nYard(value1, value2) -->");
    assertThat(Click.on("Lot --> Yard\r\nYard -->\r\n\tYard.\r\n", "Yard").write(RED))
        .isEqualTo(
            "Lot --> Yard\r\nYard -->\r\n\tYard2\r\n\r\nYard2 -->\r\n\tcolor(\"#ff0000\")\r\n");
    assertThat(Click.on("Lot --> split(x) { 2 : t(0,1,0) | ~1 : NIL }", "Lot").write(RED))
        .startsWith("Lot --> split(x) { 2 : t(0,1,0) Face | ~1 : NIL }\n\nFace -->");
    assertThat(Click.on("Lot --> case 1 > 0 : extrude(2) else : Yard", "Lot").write(RED))
        .startsWith("Lot --> case 1 > 0 : extrude(2) Mass else : Yard\n\nMass -->");
    assertThat(Click.on("Lot --> extrude(7) Facade", "Facade", Optional.of(ON_FRONT)).write(RED))
        .contains("Facade -->\n    comp(f) { top : Roof | bottom : Base | side : Facade2 }");
  }

  @Test
  void tilesAreSetUpOnceForAWholeWall() {
    String rules =
        "Lot --> extrude(7) comp(f) { side : Facade }\nFacade --> split(x) { 2 : Left | ~1 : Right }";
    Treatment brick = new Treatment.Texture("builtin:default", List.of(Axis.X, Axis.Y), "2", "1");

    String both = Click.on(Click.on(rules, "Left").write(brick), "Right").write(brick);

    assertThat(both)
        .contains("Facade --> setupProjection(0, scope.xy, 2, 1) split(x)")
        .containsOnlyOnce("setupProjection");
    Treatment other = new Treatment.Texture("builtin:default", List.of(Axis.X, Axis.Y), "3", "1");
    assertThat(Click.on(Click.on(rules, "Left").write(brick), "Right").write(other))
        .contains("Right -->\n    setupProjection(0, scope.xy, 3, 1) projectUV(0)");
  }

  @Test
  void whatCannotWorkIsRefused() {
    Click click = Click.on("attr height = 1\nLot --> Yard.", "Yard");
    Function<String, Treatment> into =
        rule -> new Treatment.Split(Axis.X, List.of(new Treatment.Part("~1", rule)), true);

    assertThatThrownBy(() -> click.write("height", RED)).hasMessageContaining("something else");
    assertThatThrownBy(() -> click.write("my yard", RED)).hasMessageContaining("cannot be a name");
    assertThatThrownBy(() -> click.write("extrude", RED)).hasMessageContaining("an operation");
    assertThatThrownBy(() -> click.write(into.apply("Lot"))).hasMessageContaining("never end");
    assertThatThrownBy(() -> click.write(new Treatment.Extrude("1,5")))
        .hasMessageContaining("no size");
    assertThatThrownBy(() -> Click.on("Lot --> 50% : extrude(1) else : extrude(2)", "Lot"))
        .hasMessageContaining("Several cases");
  }
}
