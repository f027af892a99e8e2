package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cga.lang.CgaCompiler;
import org.cga.runtime.Generator;
import org.cga.runtime.InitialShape;
import org.cga.runtime.Model;
import org.cga.runtime.Program;
import org.cga.runtime.resource.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them give the result of the clean file, or say why not. */
class OrdinaryFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4,5",
        "1,250.5",
        "1.250.000",
        "1\u00a0250",
        "1'250",
        "−2",
        "(2)",
        "2-",
        "４",
        "$4",
        "40%"
      })
  void aFormattedNumberIsNotMisreadSilently(String cell) throws IOException {
    Cga cga = new Cga(folder);
    cga.write("t.csv", "use;area 2024\nshop;-1.5e2\nflat;" + cell + "\n");
    Cga.Result result = cga.generate("const t = readFloatTable(\"t.csv\")\nLot --> print(t[1, 1])");
    assertThat(result.lines()).containsExactly("-150");
    assertThat(result.err()).contains("t.csv", "\"" + cell + "\" in row 3");
  }

  @Test
  void aNameWithAccentsIsFoundHoweverTheyAreStored() {
    byte[] rules =
        "Lot --> print(readTextFile(\"caf\u00e9.txt\") + size(filesSearch(\"*\u00e9.txt\")))"
            .getBytes(StandardCharsets.UTF_8);
    Workspace workspace =
        Workspace.inMemory(Map.of("/p/main.cga", rules, "/p/cafe\u0301.txt", new byte[] {'x'}));
    Program program =
        new CgaCompiler()
            .compile(workspace.find("/p/main.cga").orElseThrow())
            .program()
            .orElseThrow();
    Model model =
        Generator.builder().build().generate(program, InitialShape.rectangle(1, 1).build());
    assertThat(model.diagnostics()).isEmpty();
    assertThat(model.printed()).extracting(Model.Printed::text).containsExactly("x1");
  }

  @Test
  void quotesHoldAfterABlank() throws IOException {
    Cga cga = new Cga(folder);
    cga.write("t.csv", "3, \"flat, big\", 7\n4, \"shop\", 8\n");
    assertThat(
            cga.generate(
                    "const t = readStringTable(\"t.csv\")\nLot --> print(t[0, 1]) print(float(t[0, 2]))")
                .lines())
        .containsExactly("flat, big", "7");
  }

  @Test
  void aGuessedCodePageIsNamed() throws IOException {
    Cga cga = new Cga(folder);
    Files.writeString(folder.resolve("t.txt"), "Café", Charset.forName("windows-1252"));
    Cga.Result result = cga.generate("Lot --> print(readTextFile(\"t.txt\"))");
    assertThat(result.lines()).containsExactly("Café");
    assertThat(result.err()).contains("t.txt", "windows-1252");

    String settings = "{\"version\": 1, \"attributes\": {\"use\": \"Жильё\"}}";
    Files.writeString(folder.resolve("s.json"), settings, Charset.forName("windows-1251"));
    assertThat(
            cga.generate("attr use = \"\"\nLot --> print(use)", "--settings", cga.path("s.json"))
                .err())
        .contains("s.json", "save it as UTF-8");
  }
}
