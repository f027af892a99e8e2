package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.cga.runtime.GenerationListener;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
  void geometryAndOutputMeetALimitThatNamesItsFlag() throws IOException {
    Cga cga = new Cga(folder);
    for (String doubling : List.of("extrude(1)", "inline { One. t(1, 0, 0) Other. }")) {
      assertThat(cga.generate("Lot --> " + doubling + " Lot", "--max-mesh-size", "500").err())
          .contains("main.cga:1:9", "[mesh-limit]", "--max-mesh-size");
    }
    String tenCubes = "Lot --> split(x) { 3 : primitiveCube() }*";
    assertThat(cga.generate(tenCubes, "--max-faces", "60").status()).isZero();
    assertThat(cga.generate(tenCubes, "--max-faces", "59").err()).contains("--max-faces");
    for (String output :
        List.of("print(\"\")", "report(\"\" + rand, 1)", "report(\"a\", \"\" + rand)")) {
      assertThat(cga.generate("Lot --> " + output + " Lot", "--max-output", "1000").err())
          .contains("[output-limit]", "--max-output");
    }
  }

  @Test
  void noShapeGrowsBeyondWhatNumbersHold() throws IOException {
    for (String huge :
        List.of("s(1e300, 1, 1)", "t(0, 1e300, 0)", "extrude(1e300)", "set(pivot.px, 1e300)")) {
      assertThat(new Cga(folder).generate("Lot --> " + huge).err())
          .as(huge)
          .contains("main.cga:1:9", "1e15 m");
    }
  }

  /** The child process would end at once, with another status, if an allocation really failed. */
  @Test
  void aFullHeapFailsTheShapeBeforeAnyAllocationFails() throws IOException, InterruptedException {
    String rules = "Lot --> scatter(surface, 9000, uniform) { s(1, 1, 1) primitiveSphere(70, 70) }";
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                "org.cga.cli.Main",
                "generate",
                new Cga(folder).write("main.cga", rules))
            .redirectErrorStream(true)
            .start();
    assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("main.cga:1:", "[out-of-memory]");
    assertThat(child.waitFor()).isEqualTo(1);
  }

  /** Each takes long on this outline, and makes no shape meanwhile. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "roofHip(30)",
        "offset(-1)",
        "setback(1) { all : Strip. }",
        "innerRectangle(edge) { shape : Core. }"
      })
  void aSingleLongOperationAsksWhetherItIsCancelled(String operation) {
    Program program = Programs.compile("Lot --> " + operation);
    List<Vec3> star = new ArrayList<>();
    for (int corner = 0; corner < 4000; corner++) {
      double angle = corner * Math.PI / 2000;
      star.add(new Vec3(Math.cos(angle), 0, -Math.sin(angle)).times(500 + corner % 7));
    }
    Thread caller = Thread.currentThread();
    AtomicInteger questions = new AtomicInteger();
    GenerationListener impatient =
        new GenerationListener() {
          @Override
          public void onModel(Model model) {}

          @Override
          public boolean isCancelled() {
            return !Thread.currentThread().equals(caller) && questions.incrementAndGet() > 40;
          }
        };
    List<InitialShape> lots = List.of(InitialShape.builder("star", Mesh.polygon(star)).build());
    assertThatThrownBy(() -> Generator.builder().build().generate(program, lots, impatient))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void anAttributeThatNeedsItselfIsAnError() throws IOException {
    Cga.Result result =
        new Cga(folder).generate("attr a = b + 1\nattr b = a + 1\nLot --> print(a)");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("main.cga:", "error").doesNotContain("Exception");
  }
}
