package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cga.runtime.value.Value;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.SettingsFile;
import org.cga.scene.settings.TestLot;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

/** The contract of the command line: streams, exit status and JSON. */
class CommandLineTest {
  private static final String TWO_LOTS =
      "v 0 0 0\nv 4 0 0\nv 4 0 -5\nv 0 0 -5\nv 10 0 0\nv 40 0 0\nv 40 0 -5\nv 10 0 -5\no small\nf 1 2 3 4\no large\nf 5 6 7 8\n";

  private Cga cga;

  @BeforeEach
  void useScratchFolder(@TempDir Path folder) {
    cga = new Cga(folder);
  }

  @Test
  void standardOutputHoldsOnlyWhatRulesPrint() throws IOException {
    Cga.Result result = cga.generate("Lot --> print(\"fa\u00e7ade \" + geometry.area) Undefined");
    assertThat(result.status()).isZero();
    assertThat(result.out()).isEqualTo("fa\u00e7ade 600\n");
    assertThat(result.err()).contains("warning", "1 initial shape, 1 leaf, 1 face");
  }

  @Test
  void theSummaryCountsMeasuresAndReports() throws IOException {
    String rules =
        "attr height = 1\nLot --> report(\"Use\", \"shop\") report(\"Area\", 2) report(\"Area\", 6) extrude(height)";
    cga.generate(rules, "--attr", "height=10", "--summary", cga.path("summary.json"));
    JsonObject summary = cga.readJson("summary.json").getAsJsonObject();
    assertThat(summary.remove("seconds").getAsJsonObject().keySet())
        .containsExactly("compile", "derive", "encode");
    JsonObject shape = summary.remove("shapes").getAsJsonArray().get(0).getAsJsonObject();
    assertThat(summary)
        .isEqualTo(
            JsonParser.parseString(
                """
                {"initialShapes": 1, "skipped": 0, "failed": 0, "leaves": 1, "faces": 6, "vertices": 8,
                 "warnings": {}, "area": 2200, "bounds": [0, 0, -20, 30, 10, 0],
                 "reports": {"Use": {"n": 1, "values": {"shop": 1}},
                             "Area": {"n": 2, "sum": 8, "min": 2, "max": 6, "avg": 4}}}
                """));
    assertThat(shape.get("name").getAsString()).isEqualTo("lot");
    assertThat(shape.get("attributes").toString()).isEqualTo("{\"height\":10}");
  }

  @Test
  void aFailedShapeNamesItsPlaceAndTheOthersAreWritten() throws IOException {
    String rules = "Lot --> case scope.sx < 10 : Loop else : extrude(2)\nLoop --> Loop";
    Cga.Result result =
        cga.generate(
            rules,
            "--shapes",
            cga.write("lots.obj", TWO_LOTS),
            "-o",
            cga.path("out.obj"),
            "--summary",
            cga.path("summary.json"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("main.cga:2:10: error:", "'small': Lot --> Loop");
    assertThat(Files.readAllLines(Path.of(cga.path("out.obj"))))
        .filteredOn(line -> line.startsWith("f "))
        .hasSize(6);
    assertThat(cga.readJson("summary.json").getAsJsonObject().get("failed").getAsInt())
        .isEqualTo(1);
  }

  @Test
  void anOlderModelSurvivesARunThatGivesNone() throws IOException {
    String model = cga.write("out.obj", "older");
    assertThat(cga.generate("Lot --> Lot", "-o", model).status()).isEqualTo(1);
    assertThat(cga.generate("Lot --> extrude(", "-o", model).status()).isEqualTo(1);
    assertThat(Path.of(model)).hasContent("older");
  }

  @Test
  void theSameSeedGivesTheSameDrawsOnAnyNumberOfThreads() throws IOException {
    String rules = "attr drawn = rand\nLot --> print(drawn) split(x) { ~2 : print(rand) }*";
    String lots = cga.write("lots.obj", TWO_LOTS);
    List<String> draws =
        cga.generate(rules, "--shapes", lots, "--seed", "7", "--threads", "1").lines();
    assertThat(draws).hasSize(2 + 2 + 15);
    assertThat(draws.subList(3, draws.size())).doesNotHaveDuplicates();
    assertThat(cga.generate(rules, "--shapes", lots, "--seed", "7", "--threads", "3").lines())
        .isEqualTo(draws);
    assertThat(cga.generate(rules, "--shapes", lots, "--seed", "8").lines())
        .doesNotContainAnyElementsOf(draws);
    assertThat(cga.generate("Lot --> print(seedian)", "--seed", "7").lines()).containsExactly("7");
  }

  @Test
  void attributesOfEveryTypeCanBeGiven() throws IOException {
    String rules =
        "attr on = false\nattr name = \"\"\nattr table = [0]\nattr uses = [\"\"]\nLot --> print(on) print(name) print(table[1, 0]) print(uses)";
    Cga.Result result =
        cga.generate(
            rules,
            "--attr",
            "on=true",
            "--attr",
            "name=a=b",
            "--attr",
            "table=[1,2;3,4]",
            "--attr",
            "uses=shop, \"a;b\"");
    assertThat(result.lines()).containsExactly("true", "a=b", "3", "(2)[shop,a;b]");
  }

  @Test
  void flagsWinOverASettingsFile() throws IOException {
    RuleSettings stored =
        RuleSettings.DEFAULT
            .withSeed(4)
            .withAttribute("a", Value.of(1))
            .withAttribute("b", Value.of(2));
    SettingsFile.write(
        stored.withShapes(TestLot.COURTYARD), Path.of(cga.path("main.settings.json")));
    String rules =
        "attr a = 0\nattr b = 0\nLot --> print(seedian + \" \" + a + b + \" \" + geometry.nHoles)";
    String settings = "--settings=" + cga.path("main.settings.json");
    assertThat(cga.generate(rules, settings).lines()).containsExactly("4 12 1");
    assertThat(
            cga.generate(rules, settings, "--seed=5", "--attr", "b=3", "--lot=rectangle").lines())
        .containsExactly("5 13 0");
  }

  @Test
  void wrongUsageSaysWhatIsWrong() throws IOException {
    String rules = "attr height = 1\nLot --> extrude(height)";
    assertWrongUsage(cga.generate(rules, "--attr", "heigth=2"), "'height'");
    assertWrongUsage(cga.generate(rules, "--attr", "height=tall"), "float");
    assertWrongUsage(cga.generate(rules, "--start", "Lott"), "'Lot'");
    assertWrongUsage(cga.generate(rules, "--style", "Night"), "Night");
    assertWrongUsage(cga.generate(rules, "-o", "model.xyz"), ".glb");
    assertWrongUsage(cga.generate(rules, "--threads", "0"), "thread");
    assertWrongUsage(cga.run("genrate"), "generate");
    assertWrongUsage(cga.run(), "Usage");
  }

  private static void assertWrongUsage(Cga.Result result, String hint) {
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).contains(hint).doesNotContain("Exception");
  }

  @Test
  void aMissingFileIsNamed() {
    Cga.Result result = cga.run("generate", cga.path("absent.cga"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("absent.cga: there is no such file");
  }

  @Test
  void checkListsEachProblemOfAFolderOnce() throws IOException {
    cga.write("rules/broken.cga", "Part --> extrude(3");
    cga.write("rules/user.cga", "import part : \"broken.cga\"\nLot --> part.Part");
    Cga.Result text = cga.run("check", cga.path("rules"));
    assertThat(text.status()).isEqualTo(1);
    assertThat(text.lines())
        .filteredOn(line -> line.matches(".*broken\\.cga:1:\\d+: error: .* \\[syntax]"))
        .hasSize(1);
    JsonObject first =
        cga.run("check", cga.path("rules"), "--format", "json")
            .json()
            .getAsJsonArray()
            .get(0)
            .getAsJsonObject();
    assertThat(first.keySet())
        .containsExactly("file", "line", "column", "severity", "code", "message");
  }

  @Test
  void aLibraryIsKnownByItsFolderName() throws IOException {
    cga.write("elsewhere/Kit/rules/door.cga", "Door --> print(\"door\")");
    String rules =
        cga.write(
            "work/Town/rules/main.cga", "import kit : \"/Kit/rules/door.cga\"\nLot --> kit.Door");
    assertThat(cga.run("check", rules).lines())
        .singleElement()
        .asString()
        .contains("[import-not-found]");
    assertThat(cga.run("generate", rules, "--library", cga.path("elsewhere/Kit")).lines())
        .containsExactly("door");
  }

  @Test
  void infoGivesDefaultsEvenWithoutAStartRule() throws IOException {
    String rules =
        cga.write(
            "part.cga", "@Range(min=1, max=9)\nattr width = 2 * 3\nPart(depth) --> extrude(depth)");
    assertThat(cga.run("info", rules).out())
        .contains("float width = 6  @Range(min=1, max=9)", "Part(depth)");
    JsonObject width =
        cga.run("info", rules, "--format", "json")
            .json()
            .getAsJsonObject()
            .getAsJsonArray("attributes")
            .get(0)
            .getAsJsonObject();
    assertThat(width.get("default").getAsInt()).isEqualTo(6);
  }

  @Test
  void testReportsEachKindOfMissedExpectation() throws Exception {
    String rules = "\nLot --> print(\"a=1\") print(\"a=<2>\") report(\"Area\", 5) Undefined";
    List<String> wrong =
        List.of(
            "a = 1",
            "a = 1 | 1",
            "a = <none>",
            "b = 1",
            "report Area.sum = 5.01",
            "model leaves = 2",
            "model bounds = 0 0 0 30 0 -20",
            "clean",
            "error line 2");
    for (int index = 0; index < wrong.size(); index++) {
      cga.write("cases/wrong" + index + ".cga", "// expect " + wrong.get(index) + rules);
    }
    cga.write(
        "cases/right.cga",
        "// expect a = <2> | 1.00001\n// expect model area = 600\n// expect warning line 4"
            + rules);
    Cga.Result result = cga.run("test", cga.path("cases"), "--junit", cga.path("junit.xml"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .contains("wrong0.cga: a: expected 1, got 1 | <2>")
        .endsWith("1 passed, 9 failed" + System.lineSeparator());
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(Path.of(cga.path("junit.xml")).toFile())
            .getDocumentElement();
    assertThat(suite.getElementsByTagName("failure").getLength()).isEqualTo(9);
  }
}
