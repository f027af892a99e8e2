package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules that would never end, and rules that go deep on purpose. */
class LimitsTest {
  @TempDir Path folder;

  @Test
  void endlessRecursionNamesItsCycle() throws IOException {
    Cga.Result result = new Cga(folder).generate("Lot --> Up\nUp --> Down\nDown --> Up");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .contains("more than 10000 deep", "[rule-depth-limit]", "--max-depth")
        .containsPattern("Up --> Down --> Up|Down --> Up --> Down");
  }

  @Test
  void aDeepLoopRunsOnceTheLimitIsRaised() throws IOException {
    Cga cga = new Cga(folder);
    String rules =
        "Lot --> Step(100000)\nStep(n) --> case n > 0 : Step(n - 1) else : print(\"done\")";
    assertThat(cga.generate(rules).status()).isEqualTo(1);
    assertThat(
            cga.generate(rules, "--max-depth", "200000", "--tree", cga.path("tree.json")).lines())
        .containsExactly("done");
  }

  @Test
  void aDeepFunctionRunsOnceTheLimitIsRaised() throws IOException {
    Cga cga = new Cga(folder);
    String rules =
        "steps(n) = case n > 0 : 1 + steps(n - 1) else : 0\nLot --> print(steps(100000))";
    assertThat(cga.generate(rules).err()).contains("[call-depth-limit]", "'steps'");
    assertThat(cga.generate(rules, "--max-call-depth", "200000").lines()).containsExactly("100000");
  }

  @Test
  void growthInEveryDirectionMeetsALimit() throws IOException {
    Cga cga = new Cga(folder);
    String fork = "Lot --> Fork(40)\nFork(n) --> case n > 0 : Fork(n - 1) Fork(n - 1) else : NIL";
    assertThat(cga.generate(fork, "--max-shapes", "5000").err()).contains("[shape-limit]");
    assertThat(cga.generate("Lot --> split(x) { 0.000001 : Strip. }*").err())
        .contains("[shape-limit]");
    assertThat(
            cga.generate(
                    "both(n) = case n > 0 : both(n - 1) + both(n - 1) else : 1\nLot --> print(both(80))",
                    "--max-calls",
                    "5000")
                .err())
        .contains("[call-limit]");
    assertThat(cga.generate("Lot --> print(size([0 : 1e12]))").err()).contains("[array-limit]");
    assertThat(cga.generate("Lot --> Twice(\"ab\")\nTwice(text) --> Twice(text + text)").err())
        .contains("[string-limit]");
  }

  @Test
  void anAttributeThatNeedsItselfIsAnError() throws IOException {
    Cga.Result result =
        new Cga(folder).generate("attr a = b + 1\nattr b = a + 1\nLot --> print(a)");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("main.cga:", "error").doesNotContain("Exception");
  }
}
