package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.runtime.Generator;
import org.cga.runtime.Limits;
import org.cga.runtime.Program;
import org.cga.runtime.closure.CompiledProgram;
import org.cga.runtime.debug.Breakpoint;
import org.cga.runtime.debug.EvaluationException;
import org.cga.runtime.debug.Step;
import org.cga.runtime.derive.Probe;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;
import org.cga.scene.debug.DebugSession;
import org.cga.scene.debug.Inspection;
import org.cga.scene.debug.Origins;
import org.cga.scene.debug.Stop;
import org.cga.scene.debug.StopPoint;
import org.junit.jupiter.api.Test;

/** The debugger inside functions. A stop reads {@code frame: source}. */
class FunctionStepsTest {
  private static final String RULES =
      """
      attr floors = twice(1)
      twice(x) = 2 * x
      height(n)
        with (below := n - 1) =
          case n <= 1 : 4
          else : 3 + height(below)
      Lot -->
        extrude(height(floors))
        Mass(twice(5))
      Mass(size) -->
        case twice(size) > 9 : Big.
        else : Small.
      """;

  private final List<String> console = new ArrayList<>();
  private String text;
  private DebugSession session;

  @Test
  void stepsGoIntoEachCallAndReturnToItAndBackTheSameWay() {
    debug(RULES);
    List<String> forwards = new ArrayList<>();
    for (Optional<Stop> stop = session.enter(); stop.isPresent(); stop = session.stepInto()) {
      forwards.add(place(stop));
    }
    assertThat(forwards)
        .containsExactly(
            "Lot: extrude(height(floors))",
            "height(2): below := n - 1",
            "height(2): n <= 1",
            "height(2): 3 + height(below)",
            "height(1): below := n - 1",
            "height(1): n <= 1",
            "height(1): 4",
            "height(2): height(below)",
            "Lot: height(floors)",
            "Lot: Mass(twice(5))",
            "twice(5): 2 * x",
            "Lot: twice(5)",
            "Mass(10): twice(size) > 9",
            "twice(10): 2 * x",
            "Mass(10): twice(size)",
            "Mass(10): Big.");
    Collections.reverse(forwards);
    assertThat(forwards.stream().map(expected -> place(session.stepBackInto())).toList())
        .isEqualTo(forwards);
    assertThat(place(session.stepBackInto())).isEqualTo("Lot: extrude(height(floors))");
  }

  @Test
  void overOutAndBackKeepToTheirFrame() {
    debug(RULES);
    session.enter();
    assertThat(place(session.stepOver())).isEqualTo("Lot: Mass(twice(5))");
    assertThat(place(session.stepBack())).startsWith("Lot: extrude");
    session.stepInto();
    session.stepOver();
    assertThat(place(session.stepOver())).isEqualTo("height(2): 3 + height(below)");
    assertThat(place(session.stepOver())).isEqualTo("Lot: height(floors)");
    assertThat(rows()).startsWith("height(floors)=7");
    session.stepOver();
    session.stepInto();
    assertThat(place(session.stepOut())).isEqualTo("Lot: twice(5)");
    assertThat(place(session.stepInto())).isEqualTo("Mass(10): twice(size) > 9");
    assertThat(place(session.stepOver())).isEqualTo("Mass(10): Big.");
    session.stepBack();
    assertThat(place(session.stepBack())).isEqualTo("Lot: Mass(twice(5))");
  }

  @Test
  void aFrameHasItsArgumentsAndTheVariablesSoFar() {
    debug(RULES, at(3, "n == 1", ""));
    Stop stop = session.resume().orElseThrow();
    assertThat(stop.stack().stream().map(Stop::label))
        .containsExactly("height(1)", "height(2)", "Lot");
    assertThat(stop.step().variables()).containsOnlyKeys("n");
    assertThat(stop.stack().get(1).variables())
        .containsExactly(Map.entry("n", Value.of(2)), Map.entry("below", Value.of(1)));
    assertThat(stop.stack().get(1).evaluate("twice(below) + floors + scope.sx"))
        .isEqualTo(Value.of(34));
  }

  @Test
  void theLineOfABranchStopsOnlyWhenItIsTaken() {
    debug(RULES, at(5, "", ""));
    assertThat(place(session.resume())).isEqualTo("height(1): 4");
    assertThat(session.resume()).isEmpty();
  }

  @Test
  void anAttributeIsEvaluatedOnceBeforeTheRules() {
    debug(RULES, at(2, "", ""));
    assertThat(session.resume().orElseThrow().stack().stream().map(Stop::label))
        .containsExactly("twice(1)", "floors");
    assertThat(place(session.stepOut())).isEqualTo("floors: twice(1)");
    assertThat(place(session.stepOut())).startsWith("Lot: extrude");
    assertThat(place(session.resume())).startsWith("twice(5)");
    assertThat(place(session.resume())).startsWith("twice(10)");
    session.reverse();
    assertThat(place(session.reverse())).startsWith("twice(1)");
    assertThat(place(session.reverse())).startsWith("twice(1)");
  }

  @Test
  void aHitCountCountsCalls() {
    debug(RULES, at(2, "", "3"));
    assertThat(place(session.resume())).startsWith("twice(10)");
  }

  @Test
  void aFunctionInASelectorStandsOnEachComponent() {
    debug(
        "isWide = scope.sx > 25\nLot --> extrude(1) comp(f) { side && isWide : A. }",
        at(1, "", ""));
    List<Value> widths = new ArrayList<>();
    while (session.resume().isPresent()) {
      widths.add(session.current().orElseThrow().step().evaluate("rint(geometry.area)"));
    }
    assertThat(widths.stream().map(Value::text))
        .containsExactlyInAnyOrder("600", "600", "30", "30", "20", "20");
  }

  @Test
  void whatAFunctionPrintsShowsOnceItIsPassed() {
    debug("loud(x) = print(x)\nLot --> print(loud(1) + loud(2))", at(1, "x == 2", ""));
    session.resume();
    assertThat(console).containsExactly("1");
    session.resume();
    assertThat(console).containsExactly("1", "2", "3");
  }

  @Test
  void aFailureInAFunctionHasItsFrames() {
    String functions = "many(n) = size([0 : n])\nouter(n) = 1 + many(n * 2)\n";
    for (String use :
        List.of("Lot --> t(outer(1e9), 0, 0)", "Lot --> A(outer(1e9))\nA(x) --> NIL")) {
      debug(functions + use);
      Stop stop = session.resume().orElseThrow();
      assertThat(stop.reason()).isEqualTo(Stop.Reason.FAILURE);
      assertThat(stop.stack().stream().map(it -> it.span().line())).containsExactly(1, 2, 3);
      assertThat(stop.step().variables()).containsEntry("n", Value.of(2e9));
    }
  }

  @Test
  void soHasOneInAnAttribute() {
    debug("many(n) = size([0 : n])\nattr a = many(1e9)\nLot --> NIL");
    Step failure = session.resume().orElseThrow().step();
    assertThat(Stop.stackOf(failure).stream().map(it -> it.call().orElseThrow().name()))
        .containsExactly("many", "a");
    assertThat(failure.evaluate("n / 1e9")).isEqualTo(Value.of(1));
    assertThat(rows()).contains("attributes=0 values");
    assertThatThrownBy(() -> failure.evaluate("a")).isInstanceOf(EvaluationException.class);
  }

  @Test
  void recursionMayGoAsDeepAsWithoutTheDebugger() {
    int depth = Limits.DEFAULT.callDepth() - 1;
    debug(
        "down(n) = case n < 1 : 0\nelse : 1 + (2 * abs(down(n - 1)) - 0) / 2\nLot --> print(down(%d))"
            .formatted(depth),
        at(1, "", "" + (depth + 1)));
    assertThat(session.resume().orElseThrow().stack()).hasSize(depth + 2);
    assertThat(session.model().failed()).isFalse();
  }

  @Test
  void pastItsLimitATraceSaysSoAndKeepsItsRules() {
    debug(
        "fib(n) = case n < 2 : n else : fib(n - 1) + fib(n - 2)\nLot --> print(fib(26))\nDone.",
        at(3, "", ""));
    assertThat(session.trace().gap()).get().asString().contains("later functions have no steps");
    assertThat(place(session.resume())).isEqualTo("Lot: Done.");
    assertThat(console).containsExactly("121393");
  }

  @Test
  void onlyATracedRunHasProbes() {
    CompiledProgram program = CompiledProgram.of(Rules.compile(RULES));
    Function<CompiledProgram, Object> firstValue =
        it -> it.ruleset(Program.DEFAULT_STYLE).orElseThrow().attributes().get(0).initial();
    assertThat(firstValue.apply(program)).isNotInstanceOf(Probe.class);
    assertThat(firstValue.apply(program.probed())).isInstanceOf(Probe.class);
  }

  private void debug(String rules, StopPoint... points) {
    text = rules;
    session =
        new DebugSession(
            Rules.derive(Generator.builder().trace(true), rules), line -> console.add(line.text()));
    Resource file = session.trace().timeline().get(0).span().file();
    session.setStopPoints(Stream.of(points).map(point -> point.in(file)).toList());
  }

  private static StopPoint at(int line, String condition, String hitCount) {
    return new StopPoint(Breakpoint.onLine(null, line), condition, hitCount);
  }

  private String place(Optional<Stop> stop) {
    Step step = stop.orElseThrow().step();
    int start = step.span().offset();
    return Stop.label(step) + ": " + text.substring(start, start + step.span().length());
  }

  private List<String> rows() {
    return Inspection.folded(session.current().orElseThrow().step(), new Origins(name -> false))
        .stream()
        .map(row -> row.name() + "=" + row.value())
        .toList();
  }
}
