package org.cga.scene.compiled;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.program.BuiltinUse;
import org.cga.runtime.program.Definition;
import org.cga.runtime.program.Part;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.value.ValueType;
import org.junit.jupiter.api.Test;

/** The functions in CGA against the built-ins in Java. */
class UtilityLibraryTest {
  private static final int CALLS_PER_FORM = 80;
  private static final List<String> NUMBERS =
      words("0 1 2 3 -1 -0.5 0.5 1.9 0.1 0.25 7 120 359 360 -30 1e12 -1e12 0/0 1/0 -1/0");
  private static final List<String> PIECES = words("a a b ab ; ; ; * . / \\\\ é");
  private static final List<String> COLOURS =
      List.of(
          "",
          "#",
          "#000000",
          "#ffffff",
          "#808080",
          "#FFff00",
          "00ffff",
          " #ff00ff\\t\\n",
          "#12345",
          "#12345g",
          "#1234567z",
          "##123456",
          "#123456789");
  private static final List<String> GRADIENTS =
      words(
          "whiteToBlack greenToRed yellowToRed redToBlue orangeToBlue brownToBlue spectrum other");

  private final Random random = new Random(17);

  @Test
  void everyFormGivesWhatItsBuiltinGivesAndDrawsAsOften() throws IOException {
    List<String> calls = new ArrayList<>();
    for (Definition function : standIns()) {
      assertThat(function.variants()).as(function.name()).isNotEmpty();
      for (Definition.Variant<?> form : function.variants()) {
        for (int i = 0; i < CALLS_PER_FORM; i++) {
          calls.add(call(function, form));
        }
      }
    }
    assertThat(standIns()).hasSize(49);
    assertSameResults(calls);
  }

  @Test
  void everyStepOfEveryGradientIsTheSame() throws IOException {
    assertSameResults(
        GRADIENTS.stream()
            .flatMap(
                name ->
                    IntStream.range(0, 36)
                        .mapToObj(step -> "colorRamp(\"" + name + "\", " + step + ".5 / 36)"))
            .toList());
  }

  @Test
  void aListLongerThanTheLimitOnNestedCallsIsNoProblem() throws IOException {
    String list = "\"" + "a;;b;".repeat(4000) + "c\"";
    assertSameResults(
        Stream.of(
                "listIndex(%s, \"c\")",
                "listClean(%s)", "replace(%s, \"b\", 1)", "listFromArray(listToArray(%s))")
            .map(call -> call.formatted(list))
            .toList());
  }

  @Test
  void noFunctionLeansOnABuiltinThatItStandsFor() {
    assertThat(builtinsIn(UtilityLibrary.file()))
        .contains("substring")
        .doesNotContainAnyElementsOf(standIns().stream().map(Definition::name).toList());
  }

  @Test
  void unknownAxesGiveAPathThatNamesThem() throws IOException {
    assertThat(results(library(), List.of("assetBestSize(\"*.obj\", \"up\")")).get(0))
        .startsWith("unknown axes 'up'");
  }

  private static Stream<String> builtinsIn(Part part) {
    return Stream.concat(
        part instanceof BuiltinUse use ? Stream.of(use.name()) : Stream.empty(),
        part.children().stream().flatMap(UtilityLibraryTest::builtinsIn));
  }

  private static List<Definition> standIns() {
    return UtilityLibrary.file().definitions().stream()
        .filter(function -> Builtins.catalog().function(function.name()).isPresent())
        .toList();
  }

  private String call(Definition function, Definition.Variant<?> form) {
    return IntStream.range(0, form.parameterTypes().size())
        .mapToObj(
            i ->
                argument(
                    function.name(), function.parameters().get(i), form.parameterTypes().get(i)))
        .collect(joining(", ", function.name() + "(", ")"));
  }

  private String argument(String function, String parameter, ValueType type) {
    if (type.isArray()) {
      return Stream.generate(() -> argument(function, parameter, type.elementType()))
          .limit(1 + random.nextInt(4))
          .collect(joining(random.nextBoolean() ? ", " : "; ", "[", "]"));
    }
    return switch (type) {
      case BOOL -> String.valueOf(random.nextBoolean());
      case STRING -> "\"" + text(function, parameter) + "\"";
      default -> random.nextBoolean() ? oneOf(NUMBERS) : random.nextInt(1100) + " / 1000";
    };
  }

  private String text(String function, String parameter) {
    return switch (parameter) {
      case "gradient" -> oneOf(GRADIENTS);
      case "hex" ->
          random.nextInt(3) == 0
              ? oneOf(COLOURS)
              : "#%08x".formatted(random.nextInt()).substring(0, random.nextBoolean() ? 7 : 9);
      case "query" ->
          oneOf(words("* * * 1* 22* none*")) + (function.startsWith("image") ? ".png" : ".obj");
      case "axes" ->
          oneOf(
              words(
                  function.startsWith("image")
                      ? "xy xz yx yz zx zy"
                      : function.endsWith("Size") ? "x y z xy xz yz xyz" : "xy xz yz xyz"));
      case "match", "search", "left", "right" ->
          oneOf(List.of("", "", "*")) + pieces(2) + oneOf(List.of("", "", "*"));
      default -> pieces(12);
    };
  }

  private String pieces(int most) {
    return Stream.generate(() -> oneOf(PIECES)).limit(random.nextInt(most + 1)).collect(joining());
  }

  private String oneOf(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private static void assertSameResults(List<String> calls) throws IOException {
    List<String> expected = results("", calls);
    List<String> actual = results(library(), calls);
    assertThat(expected).hasSize(calls.size());
    assertThat(actual).hasSize(calls.size());
    for (int i = 0; i < calls.size(); i++) {
      assertThat(actual.get(i)).as(calls.get(i)).isEqualTo(expected.get(i));
    }
  }

  private static String library() throws IOException {
    return new String(UtilityLibrary.file().source().read(), UTF_8);
  }

  /** Each result with the next random number, in scopes that are flat or not. */
  private static List<String> results(String functions, List<String> calls) throws IOException {
    StringBuilder text = new StringBuilder(functions).append("\n@StartRule\nLot -->\n");
    for (int i = 0; i < calls.size(); i++) {
      text.append(i % 5 == 0 ? "s(%d, %d, 2)\n".formatted(1 + i % 4, i % 3) : "");
      text.append("print(str(" + calls.get(i) + ") + \" \" + rand())\n");
    }
    Map<String, byte[]> files = assets();
    files.put("/p/main.cga", text.toString().getBytes(UTF_8));
    Compilation compilation =
        new CgaCompiler().compile(Workspace.inMemory(files).find("/p/main.cga").orElseThrow());
    assertThat(compilation.diagnostics()).noneMatch(problem -> problem.isError());
    Model model =
        Generator.builder()
            .build()
            .generate(compilation.program().orElseThrow(), InitialShape.rectangle(4, 2).build());
    return model.printed().stream().map(Model.Printed::text).toList();
  }

  /** Several have equal proportions. */
  private static Map<String, byte[]> assets() throws IOException {
    Map<String, byte[]> files = new HashMap<>();
    for (int width : List.of(1, 2, 3, 4, 6)) {
      for (int height : List.of(1, 2, 3)) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "png", png);
        String name = "/p/assets/" + width + height;
        files.put(name + ".png", png.toByteArray());
        String model = "v 0 0 0\nv %d 0 0\nv 0 %d 2\nf 1 2 3\n".formatted(width, height);
        files.put(name + ".obj", model.getBytes(UTF_8));
      }
    }
    return files;
  }
}
