package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.debug.Breakpoint;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.debug.Step;
import org.cga.runtime.debug.Trace;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;

/** The order of a trace, the ways through it, and the profile. */
class TraceTest {
  private static final String RULES =
      """
      Lot -->
        extrude(6) print("up")
        split(y) { 3 : t(1, 0, 0) Floor(split.index) }*
        Roof.
      Floor(level) with (name := "floor " + level) -->
        case level == 0 : NIL
        else : print(name)
      """;

  private final Model model = Rules.derive(Generator.builder().trace(true).profile(true), RULES);
  private final Trace trace = model.trace().orElseThrow();

  @Test
  void theStepsOfASuccessorFollowTheStepThatMadeIt() {
    assertThat(trace.steps().stream().map(TraceTest::place))
        .containsExactly(
            "2:3",
            "2:14",
            "3:3",
            "3:18",
            "3:29",
            "6:21",
            "3:18",
            "3:29",
            "7:10",
            "5:1 leaf",
            "4:3");
  }

  @Test
  void steppingGoesIntoOverOutAndBack() {
    Step call = step(4);
    assertThat(trace.into(call)).contains(step(5));
    assertThat(trace.over(call)).contains(step(6));
    assertThat(trace.back(step(6))).contains(call);
    assertThat(trace.out(step(8))).contains(step(10));
    assertThat(trace.back(step(8))).contains(step(7));
    assertThat(trace.over(step(10))).isEmpty();
    assertThat(trace.back(step(0))).isEmpty();
    assertThat(step(8).caller()).contains(step(7));
  }

  @Test
  void aStepKnowsItsShapeVariablesAndOutput() {
    assertThat(step(0).before().scopeSize()).isEqualTo(new Vec3(30, 0, 20));
    assertThat(step(0).after().scopeSize()).isEqualTo(new Vec3(30, 6, 20));
    assertThat(step(8).variables())
        .containsExactly(Map.entry("level", Value.of(1)), Map.entry("name", Value.of("floor 1")));
    assertThat(step(8).printed()).extracting(Model.Printed::text).containsExactly("floor 1");
    assertThat(trace.leavesBefore(step(9))).isEmpty();
    assertThat(trace.leavesBefore(step(10))).containsExactly(model.leaves().get(0));
    assertThat(trace.stepThatMade(model.leaves().get(1))).contains(step(10));
  }

  @Test
  void breakpointsStopOncePerVisit() {
    Resource file = step(0).span().file();
    assertThat(trace.hits(Breakpoint.onLine(file, 2))).containsExactly(step(0));
    assertThat(trace.hits(Breakpoint.onLine(file, 5))).containsExactly(step(5), step(8));
    assertThat(trace.hits(new Breakpoint(file, 3, OptionalInt.of(29))))
        .containsExactly(step(4), step(7));
  }

  @Test
  void anExpressionSeesTheShapeAndTheVariablesOfItsStep() {
    assertThat(step(0).evaluate("scope.sy")).isEqualTo(Value.of(0));
    assertThat(step(1).evaluate("geometry.volume // all of it")).isEqualTo(Value.of(3600));
    assertThat(step(8).evaluate("name + \"/\" + (level + split.total)"))
        .isEqualTo(Value.of("floor 1/3"));
    assertThat(step(8).evaluate("print(rand)")).isEqualTo(step(8).evaluate("rand"));
    assertThat(model.printed()).hasSize(2);
  }

  @Test
  void anExpressionReadsTheAttributesOfItsOwnImport() {
    Map<String, byte[]> files =
        Map.of(
            "/p/main.cga",
                "import a : \"part.cga\" (depth = 2)\nimport b : \"part.cga\" (depth = 5)\nLot --> a.Part b.Part"
                    .getBytes(StandardCharsets.UTF_8),
            "/p/part.cga",
                "attr depth = 1\ntwice = 2 * depth\nPart --> set(depth, depth + 1) Done."
                    .getBytes(StandardCharsets.UTF_8));
    Program program =
        new CgaCompiler()
            .compile(Workspace.inMemory(files).find("/p/main.cga").orElseThrow())
            .program()
            .orElseThrow();
    Model imported =
        Generator.builder()
            .trace(true)
            .build()
            .generate(program, InitialShape.rectangle(1, 1).build());
    assertThat(imported.trace().orElseThrow().steps())
        .filteredOn(step -> step.caller().isPresent())
        .extracting(step -> step.evaluate("twice").text())
        .containsExactly("4", "6", "10", "12");
  }

  @Test
  void aBadExpressionSaysWhy() {
    assertThatThrownBy(() -> step(8).evaluate("levl + 1"))
        .isInstanceOf(EvaluationException.class)
        .hasMessageContaining("'level'");
    assertThatThrownBy(() -> step(8).evaluate("name * 2")).isInstanceOf(EvaluationException.class);
    assertThatThrownBy(() -> step(8).evaluate("1 +")).isInstanceOf(EvaluationException.class);
    assertThatThrownBy(() -> step(8).evaluate("[0 : 1e9]"))
        .isInstanceOf(EvaluationException.class)
        .hasMessageContaining("100000");
  }

  @Test
  void aFailureIsTheLastStep() {
    Model failed =
        Rules.derive(
            Generator.builder().trace(true),
            "Lot --> Done. Wall Late.\nWall --> t(1, 0, 0) Next(size([0 : 1e9]))\nNext(n) --> NIL");
    List<Step> steps = failed.trace().orElseThrow().steps();
    assertThat(steps)
        .extracting(Step::kind)
        .containsExactly(
            Step.Kind.SUCCESSOR, Step.Kind.SUCCESSOR, Step.Kind.OPERATION, Step.Kind.FAILURE);
    assertThat(steps.get(3).span()).isEqualTo(failed.diagnostics().get(0).span());
    assertThat(failed.trace().orElseThrow().leavesBefore(steps.get(3)))
        .extracting(ShapeNode::symbol)
        .containsExactly("Done");
  }

  @Test
  void anInlinedRuleIsSteppedIntoButLeavesNoLeaf() {
    Trace inlined =
        Rules.derive(
                Generator.builder().trace(true), "Lot --> inline Mass Done.\nMass --> extrude(2)")
            .trace()
            .orElseThrow();
    assertThat(inlined.steps())
        .extracting(step -> step.node().symbol())
        .containsExactly("Lot", "Lot", "Mass", "Mass", "Lot");
    assertThat(inlined.steps().get(0).after().scopeSize().y()).isEqualTo(2);
    assertThat(inlined.leavesBefore(inlined.steps().get(4))).isEmpty();
  }

  @Test
  void aBreakpointDoesNotStopAgainForTheLeafThatItsOperationLeaves() {
    Trace plain =
        Rules.derive(Generator.builder().trace(true), "Lot -->\n  extrude(1)")
            .trace()
            .orElseThrow();
    Step extrude = plain.steps().get(0);
    assertThat(plain.hits(Breakpoint.onLine(extrude.span().file(), 2))).containsExactly(extrude);
  }

  @Test
  void aStepTellsWhatItMakesOfTheShape() {
    assertThat(List.of(step(0).changesShape(), step(1).changesShape()))
        .containsExactly(true, false);
    assertThat(step(2).parts())
        .extracting(part -> part.scope().origin().y())
        .containsExactly(0.0, 3.0);
    assertThat(step(3).parts()).isEmpty();
  }

  @Test
  void theLastScopeChangeIsOneThatReachedTheShape() {
    Trace moved =
        Rules.derive(
                Generator.builder().trace(true),
                """
                Lot --> extrude(6) [ t(1, 0, 0) A. ] split(y) { 3 : r(0, 9, 0) B. | 3 : Top }
                Top --> color("#ff0000") [ s(1, 1, 1) ] C.
                """)
            .trace()
            .orElseThrow();
    Step last = moved.steps().get(moved.steps().size() - 1);
    Step split = moved.lastScopeChange(last).orElseThrow();
    Step extrude = moved.lastScopeChange(split).orElseThrow();
    assertThat(List.of(place(split), place(extrude))).containsExactly("1:38", "1:9");
    assertThat(moved.lastScopeChange(extrude)).isEmpty();
  }

  @Test
  void theProfileCountsWhatEachRuleMade() {
    assertThat(model.profile().orElseThrow().rules())
        .extracting(
            cost ->
                cost.rule() + " " + cost.applications() + " " + cost.shapes() + " " + cost.faces())
        .containsExactlyInAnyOrder("Lot 1 3 6", "Floor 2 1 6");
  }

  private Step step(int index) {
    return trace.steps().get(index);
  }

  /** An anonymous leaf is told by its rule, since its span is that of all the operations. */
  private static String place(Step step) {
    boolean anonymous = step.kind() == Step.Kind.LEAF;
    SourceSpan span = anonymous ? step.node().ruleSpan().orElseThrow() : step.span();
    return span.line() + ":" + span.column() + (anonymous ? " leaf" : "");
  }
}
