package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.scene.debug.StopSites;
import org.junit.jupiter.api.Test;

/** Where a breakpoint goes from the place that was asked for. */
class StopSitesTest {
  @Test
  void aLineWithoutAStepGivesWayToItsRuleOrTheNextStep() {
    Snippet rules =
        new Snippet(
            """
            attr height = 3
            // The mass
            @StartRule
            Lot with (
              half := height / 2
            ) -->
              case half > 1 :
                extrude(half)
              else :
                // Flat
                t(1,
                  2, 3)
            """);
    List<Integer> sites =
        IntStream.rangeClosed(1, 13)
            .mapToObj(line -> rules.ask((unit, caret) -> StopSites.lineFor(unit, line)).orElse(0))
            .toList();
    assertThat(sites).containsExactly(1, 4, 4, 4, 4, 4, 8, 8, 11, 11, 11, 11, 0);
  }

  @Test
  void inAFunctionItIsTheNameOrTheNextVariableConditionOrResult() {
    Snippet rules =
        new Snippet(
            """
            version "2023.0"
            f(a,
              b) with (
              c := a +
                b) =
              case c > 1 :
                // Large
                c *
                  2
              else :
                50% :
                  1
                else : 2
            """);
    List<Integer> sites =
        IntStream.rangeClosed(1, 13)
            .mapToObj(line -> rules.ask((unit, caret) -> StopSites.lineFor(unit, line)).orElse(0))
            .toList();
    assertThat(sites).containsExactly(0, 2, 2, 4, 6, 6, 8, 8, 12, 12, 12, 12, 13);
    assertThat(operationIn("f(x) = case x > 1 : max(¦x, 2) else : 0")).contains("max");
  }

  @Test
  void theCaretMeansTheInnermostOperation() {
    assertThat(operationIn("Lot --> split(x) { 1 : t(sqrt(¦2), 0, 0) A. }")).contains("t");
    assertThat(operationIn("Lot --> split(x) { ¦1 : t(2, 0, 0) A. }")).contains("split");
    assertThat(operationIn("Lot --> t(2, 0, 0) Wall¦")).contains("Wall");
    assertThat(operationIn("L¦ot --> t(2, 0, 0)")).isEmpty();
  }

  private static Optional<String> operationIn(String marked) {
    Snippet rules = new Snippet(marked);
    return rules.ask(StopSites::operationAt).map(rules::at);
  }
}
