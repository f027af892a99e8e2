package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Designs run, are imported, packed and converted as the rules in them. */
class VisualCgaTest {
  private static final String RULES =
      """
      @StartRule
      start Rule -->\s
      Plot.start
      attr Height=4
      import Plot:"parts/plot.cga"
      (
      Footprint -->
      Block.start
      )
      import Block:"parts/block.cga"
      (
      height=Height,
      label="Töölö"
      )
      """;

  @TempDir Path folder;
  private Cga cga;

  @BeforeEach
  void writeComponents() throws IOException {
    cga = new Cga(folder);
    cga.write(
        "Town/rules/parts/plot.cga",
        "start Plot --> s(5, 0, 2) Footprint\nextension Footprint --> NIL");
    cga.write(
        "Town/rules/parts/block.cga",
        "attr height = 1\nattr label = \"\"\nstart Block --> extrude(height) print(label + geometry.volume)");
  }

  private String design(String name, String rules) throws IOException {
    JsonObject json =
        JsonParser.parseString("{version: '0.1', flow: {nodes: [], edges: []}}").getAsJsonObject();
    json.addProperty("cga", rules);
    return cga.write("Town/rules/" + name, json.toString());
  }

  @Test
  void aDesignRunsAndIsImported() throws IOException {
    String tower = design("tower.vcga", RULES);
    String main =
        cga.write("Town/rules/main.cga", "import d : \"tower.vcga\" (Height = 6)\nLot --> d.start");

    assertThat(cga.run("generate", tower).lines()).containsExactly("Töölö40");
    assertThat(cga.run("generate", tower, "--attr", "Height=5").lines()).containsExactly("Töölö50");
    assertThat(cga.run("generate", main).lines()).containsExactly("Töölö60");
    assertThat(cga.run("pack", main, "-o", cga.path("a.rpk")).status()).isZero();
    assertThat(cga.run("generate", cga.path("a.rpk")).lines()).containsExactly("Töölö60");
    assertThat(cga.run("pack", tower, "-o", cga.path("b.rpk")).status()).isZero();
    assertThat(cga.run("generate", cga.path("b.rpk")).lines()).containsExactly("Töölö40");
  }

  @Test
  void aConvertedDesignGivesTheSameAndReplacesNothing() throws IOException {
    String tower = design("tower.vcga", RULES);
    Path converted = folder.resolve("Town/rules/tower.cga");

    assertThat(cga.run("convert", tower).status()).isZero();
    assertThat(cga.run("generate", converted.toString()).lines()).containsExactly("Töölö40");
    assertThat(cga.run("format", "--check", converted.toString()).status()).isZero();

    Files.writeString(converted, "mine");
    Cga.Result again = cga.run("convert", tower);
    assertThat(again.status()).isEqualTo(1);
    assertThat(again.err()).contains("tower.cga", "exists");
    assertThat(converted).hasContent("mine");
  }

  @Test
  void designsThatImportEachOtherAreACycle() throws IOException {
    design("b.vcga", "import a:\"a.vcga\"\nstart Rule --> a.start");

    Cga.Result result =
        cga.run("check", design("a.vcga", "import b:\"b.vcga\"\nstart Rule --> b.start"));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out() + result.err())
        .contains("a.vcga", "b.vcga")
        .doesNotContain("too deeply");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"version\": \"0.2\", \"cga\": \"Lot --> A\"}|of version 0.2",
        "{\"cga\": \"Lot --> A\"}|no 'version'",
        "{\"version\": \"0.1\", \"cga\": \"\"}|no rules",
        "{\"version\": \"0.1\", \"cga\": \"Lot --|at line 1",
        "{\"version\": \"0.1\", \"cga\": \"Lot --> A\"} {}|at line 1",
        "Lot --> A|not that of a design"
      })
  void whatIsNoKnownDesignIsRefusedByItsCause(String json, String cause) throws IOException {
    String design = cga.write("Town/rules/odd.vcga", json);
    String main = cga.write("Town/rules/main.cga", "import d : \"odd.vcga\"\nLot --> d.start");

    for (Cga.Result result :
        List.of(
            cga.run("generate", design), cga.run("generate", main), cga.run("convert", design))) {
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err()).contains("odd.vcga", cause);
    }
  }
}
