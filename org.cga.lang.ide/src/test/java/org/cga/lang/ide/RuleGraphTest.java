package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.lang.CgaCompiler;
import org.cga.lang.ide.graph.Census;
import org.cga.lang.ide.graph.Edge;
import org.cga.lang.ide.graph.Framing;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.Line;
import org.cga.lang.ide.graph.Places;
import org.cga.lang.ide.graph.Port;
import org.cga.lang.ide.graph.RuleGraph;
import org.cga.lang.ide.graph.Trail;
import org.cga.lang.ide.graph.layout.Box;
import org.cga.lang.ide.graph.layout.Diagram;
import org.cga.lang.ide.graph.layout.Hit;
import org.cga.lang.ide.graph.layout.Wire;
import org.cga.runtime.Generator;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Vec2;
import org.cga.scene.settings.TestLot;
import org.junit.jupiter.api.Test;

/** On the lot of 30 m by 20 m, the block has three floors on each of its four sides. */
class RuleGraphTest {
  private static final String BLOCK =
      """
      attr floors = 3
      @StartRule
      Lot --> extrude(floors * 3) // up
          comp(f) { side : Facade | top : Roof. }
      Facade --> split(y) { 3 : Floor(split.index) }*
      Floor(level) with (wide := scope.sx > 25) -->
          case level == 0 : Shop(level, 2)
          case wide : [ t(0, 0, 1) Wall ] Wall
          else : NIL
      Wall --> color("#b5705a")
      """;

  private static final String SPLITTER =
      """
      attr share = 0.5
      start Cut --> split(x) { 'share : Left | ~1 : Right }
      extension Left --> Left.
      extension Right --> Right.
      """;

  private static final String DESIGN =
      """
      import first : "splitter.cga" (share = 0.2, Right --> second.start)
      import second : "splitter.cga"
      import sizes : "sizes.cga"
      start Lot --> first.start
      """;

  private static Snippet design() {
    return new Snippet(DESIGN)
        .with("rules/splitter.cga", SPLITTER)
        .with("rules/sizes.cga", "const door = 2");
  }

  private static RuleGraph graphOf(Snippet snippet, String... unfolded) {
    return snippet.ask((unit, caret) -> RuleGraph.of(unit, Set.of(unfolded)));
  }

  private static Census censusOf(RuleGraph graph) {
    Program program = new CgaCompiler().compile(graph.source().file()).program().orElseThrow();
    Generator generator = Generator.builder().keepTree(true).build();
    Model model = generator.generate(program, TestLot.RECTANGLE.shape());
    return Census.of(graph, List.of(model.tree().orElseThrow()));
  }

  private static List<String> linesOf(RuleGraph graph, String id) {
    return graph.node(id).orElseThrow().lines().stream()
        .map(line -> line.text() + line.target().map(target -> " ⇒ " + target).orElse(""))
        .toList();
  }

  @Test
  void hasANodeForEachRuleAndAnEdgeForEachSuccessor() {
    RuleGraph graph = graphOf(new Snippet(BLOCK));

    assertThat(graph.nodes())
        .extracting(GraphNode::id)
        .containsExactly("attr", "Lot/0", "Facade/0", "Floor/1", "Wall/0", "Shop/2");
    assertThat(linesOf(graph, "Lot/0"))
        .containsExactly(
            "extrude(floors * 3)", "comp(f)", "  side : Facade ⇒ Facade/0", "  top : Roof.");
    assertThat(linesOf(graph, "Facade/0"))
        .containsExactly("split(y) { }*", "  3 : Floor(split.index) ⇒ Floor/1");
    assertThat(linesOf(graph, "Floor/1"))
        .containsExactly(
            "wide := scope.sx > 25",
            "case level == 0 : Shop(level, 2) ⇒ Shop/2",
            "case wide :",
            "  [ ]",
            "    t(0, 0, 1)",
            "    Wall ⇒ Wall/0",
            "  Wall ⇒ Wall/0",
            "else : NIL");
    assertThat(graph.node("Shop/2").orElseThrow().kind()).isEqualTo(GraphNode.Kind.UNDEFINED);
    assertThat(graph.start()).contains("Lot/0");
    assertThat(graph.error()).isEmpty();
  }

  @Test
  void cutsLongArgumentsShortButEditsThemWhole() {
    String sum = "1" + " + 1".repeat(40);
    Snippet snippet = new Snippet("Lot --> t(" + sum + ", 0, 0)");
    Line line = graphOf(snippet).node("Lot/0").orElseThrow().lines().get(0);

    assertThat(line.text()).matches("t\\([1 +]{20,30}…, 0, 0\\)");
    assertThat(snippet.at(line.fieldAt(4).orElseThrow().span())).isEqualTo(sum);
  }

  @Test
  void countsTheShapesOfNodesAndEdges() {
    Census census = censusOf(graphOf(new Snippet(BLOCK)));

    assertThat(
            Stream.of("Lot/0", "Facade/0", "Floor/1", "Shop/2", "Wall/0")
                .map(id -> census.takenBy(id).size()))
        .containsExactly(1, 4, 12, 4, 8);
    assertThat(census.madeAt(new Port("Lot/0", 3))).hasSize(1);
    assertThat(census.madeAt(new Port("Floor/1", 5))).hasSize(4);
    assertThat(census.specimenOf("Facade/0").orElseThrow().leaves()).hasSize(5);
  }

  @Test
  void tracesTheWayOfAShape() {
    Snippet snippet = new Snippet(BLOCK);
    RuleGraph graph = graphOf(snippet);
    ShapeNode wall = censusOf(graph).madeAt(new Port("Floor/1", 6)).get(0);

    Trail trail = new Places(graph).trailOf(wall.children().get(0));

    assertThat(trail.nodes()).containsExactly("Lot/0", "Facade/0", "Floor/1", "Wall/0");
    assertThat(trail.ports())
        .containsOnly(new Port("Lot/0", 2), new Port("Facade/0", 1), new Port("Floor/1", 6));
  }

  @Test
  void foldsImportsIntoComponentsWhoseOverridesAreEdges() {
    RuleGraph graph = graphOf(design());

    assertThat(graph.nodes())
        .extracting(GraphNode::id)
        .containsExactly("import first", "import second", "Lot/0");
    assertThat(linesOf(graph, "import first"))
        .containsExactly("share = 0.2", "Left", "Right --> second.start ⇒ import second");
    assertThat(linesOf(graph, "Lot/0")).containsExactly("first.start ⇒ import first");
    assertThat(censusOf(graph).takenBy("import second")).hasSize(1);
  }

  @Test
  void tellsApartTwoUnfoldedImportsOfOneFile() {
    Snippet snippet = design();
    RuleGraph graph = graphOf(snippet, "import first", "import second");
    Census census = censusOf(graph);

    assertThat(linesOf(graph, "first.Cut/0"))
        .containsExactly(
            "split(x)", "  'share : Left ⇒ first.Left/0", "  ~1 : Right ⇒ import first");
    assertThat(linesOf(graph, "import first")).contains("Right --> second.start ⇒ second.Cut/0");
    assertThat(census.takenBy("first.Left/0"))
        .extracting(it -> it.scopeSize().x())
        .containsExactly(6.0);
    assertThat(census.takenBy("second.Left/0"))
        .extracting(it -> it.scopeSize().x())
        .containsExactly(12.0);
  }

  @Test
  void givesEachStyleItsOwnNode() {
    RuleGraph graph = graphOf(new Snippet("Lot --> A\nA --> A.\nstyle Tall\nLot --> A\nA --> NIL"));

    assertThat(graph.edges())
        .containsExactly(
            new Edge(new Port("Lot/0", 0), "A/0"),
            new Edge(new Port("Lot/0 in Tall", 0), "A/0 in Tall"));
  }

  @Test
  void readsWhatItCanOfEachBeginningOfAText() {
    for (String whole : List.of(BLOCK, DESIGN)) {
      for (int end = 0; end < whole.length(); end += 3) {
        RuleGraph graph = graphOf(new Snippet(whole.substring(0, end)));
        assertThat(graph.isWhole() || graph.error().isPresent()).isTrue();
      }
    }
    RuleGraph broken = graphOf(new Snippet("Lot --> A\nA --> extrude(\nB --> NIL"));
    assertThat(broken.isWhole()).isFalse();
    assertThat(broken.node("B/0")).isPresent();
    assertThat(graphOf(new Snippet("Lot --> extrude(\"up\")")).error()).isPresent();
  }

  @Test
  void showsALargeGraphAsANeighbourhood() {
    String tree =
        IntStream.range(1, 128)
            .mapToObj(n -> "R" + n + " --> " + (n < 64 ? "R" + 2 * n + " R" + (2 * n + 1) : "NIL"))
            .collect(Collectors.joining("\n"));
    RuleGraph graph = graphOf(new Snippet(tree));

    assertThat(Framing.DEFAULT.around("R5/0", List.of("R1/0")).nodesOf(graph))
        .extracting(GraphNode::name)
        .containsExactly("R1", "R2", "R5", "R10", "R11", "R20", "R21", "R22", "R23");
    assertThat(Framing.DEFAULT.withWhole(true).nodesOf(graph)).hasSize(127);
  }

  @Test
  void laysOutFromLeftToRightWithEdgesFromOutletsToInlets() {
    RuleGraph graph =
        graphOf(new Snippet(BLOCK + "Shop(a, b) --> case a > 0 : Shop(0, 0) else : Wall"));
    Diagram diagram = Diagram.of(graph, graph.nodes());

    assertThat(diagram.wires()).hasSameSizeAs(graph.edges());
    for (Wire wire : diagram.wires()) {
      Box from = diagram.boxOf(wire.edge().source().node()).orElseThrow();
      Box to = diagram.boxOf(wire.edge().target()).orElseThrow();
      assertThat(wire.points().get(0).minus(from.outlet(wire.edge().source().line())).length())
          .isLessThan(1);
      assertThat(wire.points().get(wire.points().size() - 1).minus(to.inlet()).length())
          .isLessThan(1);
      assertThat(from.equals(to) || from.x() + from.width() < to.x()).isTrue();
    }
    for (Box box : diagram.boxes()) {
      assertThat(diagram.boxes())
          .filteredOn(
              it -> it.meets(box.x(), box.y(), box.x() + box.width(), box.y() + box.height()))
          .containsExactly(box);
    }
  }

  @Test
  void findsTheArgumentOrOutletAtAPoint() {
    Snippet snippet = new Snippet(BLOCK);
    RuleGraph graph = graphOf(snippet);
    Diagram diagram = Diagram.of(graph, graph.nodes());
    Box lot = diagram.boxOf("Lot/0").orElseThrow();

    Hit argument =
        diagram.at(new Vec2(lot.linesX() + 10 * Box.COLUMN, lot.lineY(0) + 5)).orElseThrow();
    Hit outlet = diagram.at(lot.outlet(2)).orElseThrow();

    assertThat(snippet.at(argument.field().orElseThrow().span())).isEqualTo("floors * 3");
    assertThat(outlet.isOutlet()).isTrue();
    assertThat(outlet.line().flatMap(Line::target)).contains("Facade/0");
    assertThat(diagram.at(new Vec2(-50, -50))).isEmpty();
  }
}
