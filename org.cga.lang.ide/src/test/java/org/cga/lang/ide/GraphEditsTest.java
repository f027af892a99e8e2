package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.Line;
import org.cga.lang.ide.graph.RuleGraph;
import org.cga.lang.ide.graph.edit.GraphEdits;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.refactor.RefusedException;
import org.cga.lang.problem.Span;
import org.cga.lang.source.SourceText;
import org.junit.jupiter.api.Test;

class GraphEditsTest {
  private static final GraphEdits EDITS = new GraphEdits(Snippet.SOURCES);
  private static final String SPLITTER =
      """
      attr share = 0.5
      start Cut --> split(x) { 'share : Left | ~1 : Right(2) }
      extension Left --> Left.
      extension Right(n) --> Right.
      """;

  /** A file, in which nodes are found by their titles and lines by their text. */
  private record Rules(RuleGraph graph) {
    Rules(String text) {
      this(new Snippet(text).with("rules/splitter.cga", SPLITTER));
    }

    Rules(Snippet snippet) {
      this(snippet.<RuleGraph>ask((unit, caret) -> RuleGraph.of(unit, Set.of())));
    }

    GraphNode node(String title) {
      return graph.nodes().stream()
          .filter(it -> it.title().equals(title))
          .findFirst()
          .orElseThrow();
    }

    Line line(String title, String text) {
      return node(title).lines().stream()
          .filter(it -> it.text().contains(text))
          .findFirst()
          .orElseThrow();
    }

    String add(String title, String typed) {
      return EDITS.addOperation(node(title), typed).result();
    }

    String connect(String title, String line, String target) {
      Optional<Line.Outlet> outlet = line.isEmpty() ? Optional.empty() : line(title, line).outlet();
      return EDITS.connect(node(title), outlet, node(target)).result();
    }

    String removeStep(String title, String line) {
      return EDITS.removeStep(node(title), line(title, line)).result();
    }

    String removeClause(String title, String line) {
      return EDITS.removeClause(node(title), line(title, line).clause().orElseThrow()).result();
    }

    String addPart(String title, String line, String typed) {
      return EDITS.addPart(node(title), line(title, line), typed).result();
    }

    String delete(String title) {
      return EDITS.delete(node(title)).result();
    }
  }

  private static void assertRefused(String reason, ThrowingCallable gesture) {
    assertThatThrownBy(gesture).isInstanceOf(RefusedException.class).hasMessageContaining(reason);
  }

  @Test
  void typesOverOneArgumentUnlessThatBreaksTheText() {
    Rules rules = new Rules("Lot -->  t( 1 ,/* up */ 2,3 ) A // moved");
    GraphNode lot = rules.node("Lot");
    Span second = rules.line("Lot", "t(").fieldAt(5).orElseThrow().span();

    assertThat(EDITS.replace(lot, second, " 2 * 4 ").result())
        .isEqualTo("Lot -->  t( 1 ,/* up */ 2 * 4,3 ) A // moved");
    assertRefused("height", () -> EDITS.replace(lot, second, "height"));
    assertRefused("comment", () -> EDITS.replace(lot, second, "2,3) // old"));
    assertRefused("Type something", () -> EDITS.replace(lot, second, " "));
  }

  @Test
  void addsAnOperationBeforeTheSuccessorsAndABlockAfterThem() {
    Rules rules =
        new Rules(
            "Lot --> extrude(3) A B\nA --> A.\nB -->\r\n\tcolor(1, 0, 0) // red\nC --> case 1 > 0 : A else : B");

    assertThat(rules.add("Lot", "t(0, 1, 0)")).startsWith("Lot --> extrude(3) t(0, 1, 0) A B\n");
    assertThat(rules.add("Lot", "comp(f) { top : C }"))
        .startsWith("Lot --> extrude(3) A B comp(f) { top : C }\n");
    assertThat(rules.add("A", "extrude(1)")).contains("\nA --> extrude(1)\n");
    assertThat(rules.add("B", "extrude(1)")).contains("\tcolor(1, 0, 0) // red\n\textrude(1)\nC");
    assertRefused("has cases", () -> rules.add("C", "extrude(1)"));
  }

  @Test
  void definesAnUndefinedRuleBelowItsCaller() {
    Rules rules =
        new Rules("Lot --> Floor(1)\r\n\r\nFloor(n) --> Tile(n, 2) // here\r\n\r\nX --> NIL\r\n");

    assertThat(rules.add("Tile", "extrude(n)"))
        .endsWith("// here\r\n\r\nTile(n, value2) --> extrude(n)\r\n\r\nX --> NIL\r\n");
  }

  @Test
  void insertsBesideALineInItsLayout() {
    Rules rules = new Rules("Lot -->\n  extrude(3) # up\n  split(y) { 1 : A }");
    GraphNode lot = rules.node("Lot");

    assertThat(EDITS.insertBefore(lot, rules.line("Lot", "split"), "center(x)").result())
        .isEqualTo("Lot -->\n  extrude(3) # up\n  center(x)\n  split(y) { 1 : A }");
    assertThat(EDITS.insertAfter(lot, rules.line("Lot", "1 : A"), "B").result())
        .endsWith("{ 1 : A B }");
  }

  @Test
  void removesAStepAndLeavesTheComments() {
    Rules rules =
        new Rules(
            "Lot -->\n  extrude(3) # up\n  t(1, 0, 0)\n  [ B ] center(x) A\nA --> color(1, 0, 0)");

    assertThat(rules.removeStep("Lot", "extrude")).startsWith("Lot -->\n  # up\n  t(1");
    assertThat(rules.removeStep("Lot", "t(1")).contains("# up\n  [ B ]");
    assertThat(rules.removeStep("Lot", "center")).contains("[ B ] A\n");
    assertThat(rules.removeStep("Lot", "B")).contains("0)\n  center(x) A\n");
    assertThat(rules.removeStep("A", "color")).endsWith("A --> A.");
  }

  @Test
  void addsAndRemovesPartsWhereverTheBarsStand() {
    Rules leading = new Rules("Lot --> split(x) { 1 : A # a\n  | 2 : B # b\n  | 3 : C }");
    Rules inline = new Rules("Lot --> split(x) { 1 : A | 2 : B }* split(z) { 5 : E }");

    assertThat(leading.addPart("Lot", "B", "4 : D")).endsWith("# b\n  | 4 : D\n  | 3 : C }");
    assertThat(leading.removeClause("Lot", "B")).endsWith("# a\n  # b\n  | 3 : C }");
    assertThat(inline.addPart("Lot", "A", "4 : D")).contains("{ 1 : A | 4 : D | 2 : B }*");
    assertThat(inline.removeClause("Lot", "A")).contains("{ 2 : B }*");
    assertThat(inline.removeClause("Lot", "B")).contains("{ 1 : A }*");
    assertRefused("needs a part", () -> inline.removeClause("Lot", "E"));
  }

  @Test
  void addsAndRemovesCases() {
    Rules plain = new Rules("Tile(level) --> Bay");
    String once = EDITS.addCase(plain.node("Tile"), Optional.empty(), "level == 0 : Shop").result();
    Rules cased = new Rules(once);
    String twice =
        EDITS.addCase(cased.node("Tile"), Optional.empty(), "case level > 5 : NIL").result();

    assertThat(once).isEqualTo("Tile(level) -->\n    case level == 0 : Shop\n    else : Bay");
    assertThat(twice).endsWith("Shop\n    case level > 5 : NIL\n    else : Bay");
    assertThat(new Rules(twice).removeClause("Tile", "> 5")).isEqualTo(once);
    assertThat(cased.removeClause("Tile", "Shop")).isEqualTo("Tile(level) -->\n    Bay");
    assertThat(EDITS.addCase(plain.node("Tile"), Optional.empty(), "30% : Shop").result())
        .endsWith("-->\n    30% : Shop\n    else : Bay");
  }

  @Test
  void connectsWithTheArgumentsThatTheTargetNeeds() {
    Rules rules =
        new Rules(
            "A(n) --> B(n + 1) X.\nB(m) --> D(2, \"oak\")\nC(k) --> NIL\nD(n, wood) --> texture(wood)");

    assertThat(rules.connect("A", "B(", "C")).startsWith("A(n) --> C(n + 1) X.\n");
    assertThat(rules.connect("A", "X.", "D")).startsWith("A(n) --> B(n + 1) D(n, \"oak\")\n");
    assertThat(rules.connect("C", "", "A")).contains("C(k) --> A(0)\n");
  }

  @Test
  void connectsToANewRuleAndDisconnectsIntoALeaf() {
    Rules rules = new Rules("Lot --> comp(f) { top : Roof(1) }\n\nRoof(h) --> extrude(h)");
    Line top = rules.line("Lot", "top");

    assertThat(EDITS.connectToNew(rules.node("Lot"), top.outlet(), "Deck").result())
        .startsWith("Lot --> comp(f) { top : Deck }\n\nDeck --> Deck.\n\nRoof(h)");
    assertThat(
            EDITS
                .disconnect(rules.node("Lot"), (Line.Successor) top.outlet().orElseThrow())
                .result())
        .startsWith("Lot --> comp(f) { top : Roof. }\n");
    assertRefused(
        "cannot be a name", () -> EDITS.connectToNew(rules.node("Lot"), top.outlet(), "a b"));
  }

  @Test
  void addsRulesAndAttributesInTheirPlaces() {
    SourceText styled =
        new Rules("version \"2025.1\"\n\n@StartRule\nLot --> A\n\nstyle Tall\nLot --> NIL")
            .graph.source();

    assertThat(EDITS.addRule(styled, "B").result()).contains("Lot --> A\n\nB --> B.\n\nstyle");
    assertThat(EDITS.addRule(new Rules("").graph.source(), "Lot").result())
        .isEqualTo("Lot --> Lot.\n");
    assertThat(EDITS.addAttribute(styled, "@Range(min=1, max=9) floors = 4").result())
        .startsWith("version \"2025.1\"\n\n@Range(min=1, max=9)\nattr floors = 4\n\n@StartRule");
    assertThat(
            EDITS
                .addAttribute(new Rules("attr a = 1\nLot --> NIL").graph.source(), "attr b=2")
                .result())
        .isEqualTo("attr a = 1\nattr b = 2\nLot --> NIL");
    assertRefused("already", () -> EDITS.addRule(styled, "Lot"));
    assertRefused("a name and a value", () -> EDITS.addAttribute(styled, "floors"));
  }

  @Test
  void addsAParameterToAllStylesAndCalls() {
    Rules rules =
        new Rules(
            "Lot --> Floor\nFloor --> Tile(1) Tile(2, 3)\nTile(a) --> NIL\nstyle B\nFloor --> NIL");
    String floors = EDITS.addParameter(rules.node("Floor"), "level = split.index").result();

    assertThat(floors)
        .startsWith("Lot --> Floor(split.index)\nFloor(level) -->")
        .endsWith("B\nFloor(level) --> NIL");
    assertThat(EDITS.addParameter(new Rules(floors).node("Tile"), "level").result())
        .contains("--> Tile(1, level) Tile(2, 3)\nTile(a, level) --> NIL");
  }

  @Test
  void renamesRulesAndComponents() {
    Rules rules = new Rules("import a : \"splitter.cga\"\nLot --> A a.start // A\nA --> NIL");

    assertThat(EDITS.rename(rules.node("A"), rules.node("A").nameOffset(), "B"))
        .extracting(FileEdits::result)
        .containsExactly("import a : \"splitter.cga\"\nLot --> B a.start // A\nB --> NIL");
    assertThat(EDITS.rename(rules.node("a"), rules.node("a").nameOffset(), "b").get(0).result())
        .startsWith("import b : \"splitter.cga\"\nLot --> A b.start");
  }

  @Test
  void deletesARuleWithItsEdges() {
    Rules rules = new Rules("Lot --> A(1) B // both\n\n@StartRule\nA(n) --> A(n)\n\nB --> A(2)\n");

    assertThat(rules.delete("A")).isEqualTo("Lot --> A. B // both\n\nB --> A.\n");
    assertThat(rules.delete("B")).endsWith("B. // both\n\n@StartRule\nA(n) --> A(n)\n");
  }

  @Test
  void refusesWhatWouldBreakAnImporter() {
    Rules rules =
        new Rules(
            new Snippet("A --> NIL")
                .with("rules/user.cga", "import m : \"main.cga\"\nLot --> m.A"));

    assertRefused("user.cga uses A", () -> rules.delete("A"));
    assertRefused("user.cga uses A", () -> EDITS.addParameter(rules.node("A"), "n"));
  }

  @Test
  void plugsComponentsIntoEachOther() {
    String one =
        EDITS.addComponent(new Rules("Lot --> NIL").graph.source(), "splitter.cga").result();
    String two =
        EDITS.addComponent(new Rules(one).graph.source(), "/Town/rules/splitter.cga").result();
    String started = new Rules(two).connect("Lot", "NIL", "splitter");
    String plugged = new Rules(started).connect("splitter", "Right", "splitter2");
    String set = EDITS.setAttribute(new Rules(plugged).node("splitter"), "share = 0.2").result();

    assertThat(set)
        .isEqualTo(
            """
            import splitter : "splitter.cga" (Right(n) --> splitter2.start, share = 0.2)
            import splitter2 : "splitter.cga"

            Lot --> splitter.start\
            """);
    assertThat(new Rules(set).removeClause("splitter", "share")).isEqualTo(plugged);
    assertThat(new Rules(plugged).removeStep("splitter", "Right")).isEqualTo(started);
    assertRefused("no file", () -> EDITS.addComponent(new Rules("").graph.source(), "gone.cga"));
  }

  @Test
  void deletingAComponentUnplugsIt() {
    String design =
        """
        import a : "splitter.cga"
        (
        Left -->
        b.start,
        share=0.2,
        Right(n) -->
        b.start
        )
        import b : "splitter.cga"
        Lot --> a.start
        """;

    assertThat(new Rules(design).delete("b"))
        .isEqualTo("import a : \"splitter.cga\"\n(\nshare=0.2\n)\nLot --> a.start\n");
    assertThat(new Rules(design).delete("a"))
        .isEqualTo("import b : \"splitter.cga\"\nLot --> a.\n");
  }

  @Test
  void pluggingKeepsAttributesProtected() {
    Rules rules = new Rules("attr share = 0.9\nimport a : \"splitter.cga\" ()\nA --> NIL");

    assertThat(rules.connect("a", "Left", "A")).contains("\"splitter.cga\" (share, Left --> A)\n");
  }
}
