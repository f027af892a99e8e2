package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.debug.Evaluation;
import org.cga.runtime.debug.Step;
import org.cga.runtime.debug.Trace;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.Value;
import org.cga.scene.debug.Origins;
import org.cga.scene.debug.Reason;
import org.junit.jupiter.api.Test;

/** "Why this value?", and what gave an attribute its value. */
class ReasonsTest {
  private static final Origins ORIGINS = new Origins("chosen"::equals);
  private static final String PART =
      """
      attr own = 1
      attr listed = 2
      attr shared = 3
      attr passed = 4
      Part --> NIL
      """;

  @Test
  void anArgumentUnfoldsIntoCallsBranchesAndValues() {
    Trace trace =
        traceOf(
            """
            attr floors = 2
            height(n) with (upper := (n - 1) * 3) =
              case n < 1 : 0
              else : 4 + upper
            Lot --> Mass(floors + 1)
            Mass(count) -->
              case count > 9 : NIL
              else : extrude(height(count))
            """);
    assertThat(outline(Reason.of(trace.steps().get(1), ORIGINS), 3))
        .isEqualTo(
            """
            case count > 9 = false
              count = 3
                floors + 1 = 3
            height(count) = 10
              count = 3
                floors + 1 = 3
              upper := (n - 1) * 3 = 6
                n - 1 = 2
              case n < 1 = false
                n = 3
              else : 4 + upper = 10
                upper = 6
            """);
    assertThat(outline(List.of(Reason.of(trace.steps().get(1), "count", ORIGINS)), 9))
        .isEqualTo(
            """
            count = 3
              floors + 1 = 3
                floors = 2 (default, main.cga:1)
                  2 = 2
            """);
  }

  @Test
  void aRowOfOneOperatorUnfoldsAtOnce() {
    Step step = traceOf("attr a = 1\nLot --> NIL").steps().get(0);
    assertThat(Reason.of(step, "a * 2 + 1 + a + (a - 3) * a", ORIGINS).causes())
        .extracting(Reason::text)
        .containsExactly("a * 2", "a", "(a - 3) * a");
  }

  @Test
  void anExpressionReadsAsItWasWritten() {
    Step step = traceOf("attr a = 1\nLot --> NIL").steps().get(0);
    for (String text :
        List.of(
            "a - (a - 1) * -(a + 2)",
            "!(a < 1 || a > 2)",
            "[1, 2][a - 1]",
            "convert(y, scope, world, pos, a * 2, 0, 0)")) {
      assertThat(Reason.of(step, text, ORIGINS).text()).isEqualTo(text);
    }
  }

  @Test
  void theReasonsOfAWatchLieInTheRealSource() {
    String rules = "attr a = 1  half(x) = x / 2\nLot --> NIL";
    Reason call = Reason.of(traceOf(rules).steps().get(0), "half(8)", ORIGINS);
    SourceSpan body = call.causes().get(0).source().orElseThrow();
    assertThat(call.source()).isEmpty();
    assertThat(body.toString()).endsWith("main.cga:1:23");
    assertThat(rules.substring(body.offset(), body.offset() + body.length())).isEqualTo("x / 2");
  }

  @Test
  void randomNumbersAreThoseThatWereDrawn() {
    String rules =
        """
        const once = rand
        noisy = 50% : rand(10) else : rand(20, 30)
        Lot --> print(noisy) print(noisy) print(once) A A
        A --> print(once + rand)
        """;
    List<String> plain =
        Rules.derive(Generator.builder(), rules).printed().stream()
            .map(Model.Printed::text)
            .toList();
    Trace trace = Rules.derive(Generator.builder().trace(true), rules).trace().orElseThrow();
    List<Reason> printed =
        trace.steps().stream().flatMap(step -> Reason.of(step, ORIGINS).stream()).toList();

    assertThat(printed.stream().map(Reason::value)).isEqualTo(plain).doesNotHaveDuplicates();
    for (Reason noisy : printed.subList(0, 2)) {
      Reason branch = noisy.causes().get(0);
      assertThat(branch.text())
          .isEqualTo(
              Double.parseDouble(noisy.value()) < 10 ? "50% : rand(10)" : "else : rand(20, 30)");
      assertThat(branch.step().evaluate(branch.text().split(" : ", -1)[1]).text())
          .isEqualTo(noisy.value());
    }
    Evaluation drawn = printed.get(2).causes().get(0).evaluation();
    assertThat(printed.get(4).causes().get(0).causes().get(0).evaluation()).isSameAs(drawn);
    assertThat(Reason.of(trace.steps().get(0), "once", ORIGINS).value()).isEqualTo(plain.get(2));
  }

  @Test
  void eachAttributeTellsWhatGaveItItsValue() {
    Trace trace =
        traceOf(
            """
            import part : "part.cga" (listed = 20)
            attr plain = 1
            attr styled = 1
            attr shared = 30
            attr mapped = 1
            attr chosen = 1
            attr changed = 1
            Lot --> [ set(changed, 5) A ] set(changed, plain) A
              part(passed = plain + 39).Part
            A --> NIL
            style Tall
            attr styled = 9
            """,
            InitialShape.rectangle(1, 1)
                .style("Tall")
                .attributes(Map.of("mapped", Value.of(7), "chosen", Value.of(8))));
    List<Step> ends = trace.steps().stream().filter(step -> step.caller().isPresent()).toList();

    assertThat(originsAt(trace.steps().get(0)))
        .containsExactlyInAnyOrder(
            "plain: default, main.cga:2",
            "styled: style Tall, main.cga:12",
            "shared: default, main.cga:4",
            "mapped: shape",
            "chosen: user",
            "changed: default, main.cga:7",
            "part.own: default, part.cga:1",
            "part.listed: import, main.cga:1",
            "part.shared: import, main.cga:4",
            "part.passed: default, part.cga:4");
    assertThat(originsAt(ends.get(0))).contains("changed: set in Lot, main.cga:8");
    assertThat(Reason.of(ends.get(0), "changed", ORIGINS).step()).isEqualTo(trace.steps().get(0));
    assertThat(Reason.of(ends.get(1), "changed", ORIGINS).causes())
        .extracting(Reason::text)
        .containsExactly("plain");
    assertThat(originsAt(ends.get(2)))
        .contains("part.passed: import, main.cga:9", "part.own: default, part.cga:1");
    assertThat(outline(List.of(Reason.of(ends.get(2), "passed + shared", ORIGINS)), 3))
        .isEqualTo(
            """
            passed + shared = 70
              passed = 40 (import, main.cga:9)
                plain + 39 = 40
              shared = 30 (import, main.cga:4)
                shared = 30 (default, main.cga:4)
            """);
  }

  @Test
  void aSetInAnInlinedRuleIsStillTheOrigin() {
    Trace trace = traceOf("attr a = 1\nLot --> inline Inner\nDone.\nInner --> set(a, 2) X.");
    Step done = trace.steps().get(trace.steps().size() - 1);
    assertThat(done.evaluate("a")).isEqualTo(Value.of(2));
    assertThat(originsAt(done)).containsExactly("a: set in Inner, main.cga:4");
  }

  private static List<String> originsAt(Step step) {
    return step.attributeOrigins().values().stream()
        .map(origin -> origin.name() + ": " + ORIGINS.describe(origin))
        .toList();
  }

  private static String outline(List<Reason> reasons, int levels) {
    StringBuilder text = new StringBuilder();
    for (Reason reason : levels == 0 ? List.<Reason>of() : reasons) {
      String origin = reason.origin().isEmpty() ? "" : " (" + reason.origin() + ")";
      text.append(reason.text() + " = " + reason.value() + origin + "\n");
      text.append(outline(reason.causes(), levels - 1).indent(2));
    }
    return text.toString();
  }

  private static Trace traceOf(String rules) {
    return traceOf(rules, InitialShape.rectangle(30, 20));
  }

  private static Trace traceOf(String rules, InitialShape.Builder lot) {
    Workspace files =
        Workspace.inMemory(
            Map.of(
                "/p/main.cga", rules.getBytes(StandardCharsets.UTF_8),
                "/p/part.cga", PART.getBytes(StandardCharsets.UTF_8)));
    Program program =
        new CgaCompiler().compile(files.find("/p/main.cga").orElseThrow()).program().orElseThrow();
    return Generator.builder()
        .trace(true)
        .build()
        .generate(program, lot.build())
        .trace()
        .orElseThrow();
  }
}
