package org.cga.tests.grips;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.cga.lang.ide.grips.Grip;
import org.cga.lang.ide.grips.GripNumber;
import org.cga.lang.ide.grips.Grips;
import org.cga.lang.ide.grips.Track;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.ide.text.WrittenNumber;
import org.cga.runtime.InitialShape;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which grips a shape has, which numbers are offered for them, and how those are rewritten. */
class GripsTest {
  private static final String HEIGHT = "height of extrude in Lot";

  @TempDir Path project;

  private static Grips.Choices choices(Draft draft, String title) {
    Grips grips = draft.gripsOf(draft.leaves("A").get(0));
    return grips.choicesFor(Draft.find(grips, title));
  }

  private List<String> offered(String rules, String title) {
    return choices(Draft.of(project, rules), title).numbers().stream()
        .map(it -> it.source().describe(it.source().value()))
        .toList();
  }

  private String dragged(String rules, String title, double travel) {
    Draft draft = Draft.of(project, rules);
    GripNumber number = choices(draft, title).numbers().get(0);
    return draft.with(number.source(), number.drag(travel, 0.03).value()).texts().get("main.cga");
  }

  @Test
  void onlyTheOperationsOnTheWayToTheShapeHaveGrips() {
    Draft draft =
        Draft.of(
            project,
            """
            Lot --> [ t(0, 5, 0) B. ] extrude(9) color("#ff0000") split(y) { ~3 : Floor }*
            Floor --> split(x) { 2 : s(1, 1, 1) B. | 3 : B. | ~1 : s('1, 2, '1) A. }
            """);
    List<Grip> grips = draft.gripsOf(draft.leaves("A").get(0)).all();

    assertThat(grips.stream().filter(it -> !it.isMinor()))
        .extracting(Grip::title)
        .containsExactly(
            "y of s in Floor",
            "cut 2 of split in Floor",
            "cut 1 of split in Floor",
            "cut 1 of split in Lot",
            HEIGHT);
    assertThat(grips.stream().filter(Grip::isMinor))
        .extracting(Grip::title)
        .containsExactly("x of s in Floor", "z of s in Floor", "cut 2 of split in Lot");
  }

  @Test
  void termsComeBeforeFactorsAndCountsLast() {
    assertThat(
            offered(
                """
                attr floors = 3
                attr floorHeight = 3.5
                const eaves = floors * floorHeight + 4
                Lot --> extrude(eaves) A.
                """,
                HEIGHT))
        .containsExactly("4 in floors * floorHeight + 4", "floorHeight = 3.5", "floors = 3");
  }

  @Test
  void numbersThatWouldNotMoveTheGripAreLeftOut() {
    assertThat(offered("Lot --> split(x) { 1 : B. | ~2 : A. | 3 : B. }", "cut 2 of split in Lot"))
        .containsExactly("3");
    assertThat(offered("Lot --> split(x) { ~1 : B. | 4 : A. | ~2 : B. }", "cut 1 of split in Lot"))
        .containsExactly("4", "~1", "~2");
    assertThat(offered("Lot --> extrude(max(2, 7) * (case 5 > 2 : 1.5 else : 8)) A.", HEIGHT))
        .extracting(it -> it.split(" ", 2)[0])
        .containsExactly("1.5", "7");
  }

  @Test
  void betweenTheRoundsOfARepeatTheFloatingSizeComesFirst() {
    String rules = "Lot --> split(x) { 0.5 : B. | ~2.5 : A. }*";
    assertThat(offered(rules, "cut 1 of split in Lot")).first().isEqualTo("0.5");
    assertThat(offered(rules, "cut 2 of split in Lot")).first().isEqualTo("~2.5");
  }

  @Test
  void anAttributeLeadsToWhatGaveItsValue() {
    assertThat(dragged("attr h = 1 \n Lot --> set(h, 5) extrude(h) A.", HEIGHT, 2))
        .contains("h = 1", "set(h, 7)");
    Map<String, String> texts =
        Map.of(
            "main.cga",
            "import a : \"lib.cga\" (h = 4) \n Lot --> t(0, 6, 0) a(g = 2).Mass",
            "lib.cga",
            "attr h = 1 \n attr g = 1 \n Mass --> extrude(h + g) A.");
    Draft draft = new Draft(project, texts, Draft.lot().build());
    Grips grips = draft.gripsOf(draft.model().leaves().get(0));

    assertThat(grips.all()).extracting(Grip::title).contains("y of t in Lot");
    assertThat(grips.choicesFor(grips.all().get(0)).numbers())
        .extracting(it -> it.source().place().file().name() + ": " + it.source().value())
        .containsExactly("main.cga: 4.0", "main.cga: 2.0");
  }

  @Test
  void itSaysWhyNoNumberCanDoIt() {
    InitialShape given = Draft.lot().attribute("h", Value.of(4)).build();
    Draft set =
        new Draft(project, Map.of("main.cga", "attr h = 1 \n Lot --> extrude(h) A."), given);
    assertThat(choices(set, HEIGHT))
        .isEqualTo(
            new Grips.Choices(
                List.of(), List.of("h is set in the Inspector, or comes with the initial shape.")));
    assertThat(obstacle("Lot --> extrude(rand(3, 9)) A.", HEIGHT))
        .isEqualTo("rand(3, 9) is a random number.");
    assertThat(obstacle("Lot --> extrude(scope.sx) A.", HEIGHT))
        .isEqualTo("scope.sx is known only while the rules run.");
    assertThat(obstacle("Lot --> t(3, 0, 0) center(x) A.", "x of t in Lot"))
        .isEqualTo("Changing 3 would not move it.");
    assertThat(
            obstacle(
                """
                import b : "/ESRI.lib/rules/Facades/Facade_Schematic.cga"
                Lot --> extrude(b.UpperfloorHeight) A.
                """,
                HEIGHT))
        .endsWith("stands in Facade_Schematic.cga, which is read-only.");
  }

  private String obstacle(String rules, String title) {
    Grips.Choices choices = choices(Draft.of(project, rules), title);
    assertThat(choices.numbers()).isEmpty();
    return String.join("|", choices.obstacles());
  }

  @Test
  void theNumberIsRoundAndKeepsItsPrefix() {
    String cut = "cut 1 of split in Lot";
    assertThat(dragged("Lot --> extrude(9) A.", HEIGHT, 1.013)).contains("extrude(10)");
    assertThat(dragged("Lot --> extrude(9) A.", HEIGHT, 0.287)).contains("extrude(9.3)");
    assertThat(dragged("Lot --> extrude(9.00) A.", HEIGHT, 0.01)).contains("extrude(9.00)");
    assertThat(dragged("Lot --> split(x) { '0.1 : A. | ~1 : B. }", cut, 4.51))
        .contains("{ '0.25 : A.");
    assertThat(dragged("Lot --> split(x) { ~1 : A. | ~1 : B. }", cut, 5.01))
        .contains("{ ~2 : A. | ~1 : B.");
  }

  @Test
  void aRepeatThatFloatsGoesToTheNearestPlaceThatItCan() {
    Draft draft = Draft.of(project, "Lot --> split(x) { ~3 : A. }*");
    GripNumber number = choices(draft, "cut 1 of split in Lot").numbers().get(0);
    GripNumber.Drop drop = number.drag(2.3, 0.03);

    // Of 30 m, a fifth is 6 m and a sixth is 5 m.
    assertThat(drop.value()).isEqualTo(5);
    assertThat(drop.arrives()).isFalse();
    assertThat(((Track.Line) drop.track()).point().x()).isCloseTo(5, within(1e-9));
  }

  @Test
  void theStepsAndTheEndsOfARangeHold() {
    String rules =
        "@Range(min=1, max=6, stepsize=1) attr floors = 2 \n const h = scope.sz \n Lot --> extrude(floors * h) A.";
    assertThat(dragged(rules, HEIGHT, 27)).contains("floors = 3 ");
    assertThat(dragged(rules, HEIGHT, 500)).contains("floors = 6 ");
    assertThat(dragged("@Enum(2, 5, 9) attr h = 2 \n Lot --> extrude(h) A.", HEIGHT, 4))
        .contains("h = 5 ");
    assertThat(dragged("@Enum(2, 5) attr h = 2 \n Lot --> extrude(f(2)) A. \n f(h) = h", HEIGHT, 4))
        .contains("f(6)");
  }

  @Test
  void aSignTurnsOver() {
    String grip = "x of t in Lot";
    assertThat(dragged("Lot --> t(1, 0, 0) A.", grip, -3)).contains("t(-2, 0, 0)");
    assertThat(dragged("Lot --> t(-1, 0, 0) A.", grip, 3)).contains("t(2, 0, 0)");
    assertThat(dragged("Lot --> t(-1, 0, 0) A.", grip, 1)).contains("t(0, 0, 0)");
    assertThat(dragged("Lot --> t(scope.sx - /* gap */ 1, 0, 0) A.", grip, 3))
        .contains("scope.sx + /* gap */ 2,");
  }

  @Test
  void allLeavesThatANumberMovesAreFound() {
    Draft draft =
        Draft.of(
            project,
            """
            attr w = 2
            Lot --> [ t(0, w, 0) Lifted. ] [ extrude(2) Still. ]
                    split(x) { 5 : Still. | w : A. | ~1 : Rest. | 4 : Still. }
            """);
    Grips grips = draft.gripsOf(draft.leaves("A").get(0));
    GripNumber number =
        grips.choicesFor(Draft.find(grips, "cut 2 of split in Lot")).numbers().get(0);

    assertThat(grips.movedBy(number, draft.model(), () -> false))
        .isEqualTo(grips.movedBy(number, List.of(draft.model()), () -> false))
        .extracting(ShapeNode::symbol)
        .containsExactly("Lifted", "A", "Rest");
  }

  @Test
  void aShapeBehindAQueryOrAnInlineHasGripsToo() {
    String hidden =
        """
        Lot --> [ Mass ] t(1, 1, 1) s(1, 1, 1) primitiveCube() Probe
        Mass --> extrude(9) B.
        Probe --> case inside(intra) : s(2, 1, 1) A. else : NIL
        """;
    assertThat(dragged(hidden, "x of s in Probe", 1)).contains("s(3, 1, 1) A.");
    String inlined =
        "Lot --> inline Mass split(y) { 2 : A. | ~1 : B. } \n Mass --> Solid \n Solid --> extrude(9)";
    assertThat(dragged(inlined, "cut 1 of split in Lot", 1)).contains("{ 3 : A.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "extrude(3.70); 4; 0; extrude(3.74)",
        "extrude(9.9); 1; 0; extrude(10.0)",
        "extrude(3); 12; 1; extrude(4.2)",
        "extrude(.5); 0; 0; extrude(.5)",
        "extrude(1e2); 1; 0; extrude(101)",
        "extrude(1); -3; 0; extrude(-2)",
        "extrude(-1); 3; 0; extrude(2)",
        "extrude(-1); -3; 0; extrude(-4)",
        "extrude(a - 1); 3; 0; extrude(a - 4)",
        "extrude(a + 1); -3; 0; extrude(a - 2)"
      })
  void scrubbingStepsTheLastDigit(String before, int steps, int finer, String after) {
    String text = "Lot --> " + before;
    WrittenNumber number = WrittenNumber.at(new TokenList(text), text.length() - 1).orElseThrow();

    assertThat(Edit.apply(text, List.of(number.stepped(steps, finer))))
        .isEqualTo("Lot --> " + after);
  }
}
