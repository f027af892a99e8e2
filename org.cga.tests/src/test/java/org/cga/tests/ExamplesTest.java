package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cga.scene.settings.TestLot;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is in the examples folder runs cleanly, since people start by copying it. */
class ExamplesTest {
  private static final Path EXAMPLES = Checkout.file("examples");

  private Cga cga;

  @BeforeEach
  void start(@TempDir Path folder) {
    cga = new Cga(folder);
  }

  @Test
  void allRuleFilesCheckWithoutWarnings() {
    Cga.Result result = cga.run("check", EXAMPLES.toString(), "--format", "json");
    assertThat(result.json().getAsJsonArray()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("filesWithAStartRule")
  void derivesOnEveryTestLot(String file) throws IOException {
    for (TestLot lot : TestLot.LOTS) {
      assertDerivesCleanly(file, "--lot", lot.key());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rules/street.cga", "planning/rules/planning.cga"})
  void hasARuleForEveryShapeOfADistrict(String file) throws IOException {
    assertDerivesCleanly(file, "--grow", "organic", "--extent", "260", "--roundabouts", "1");
  }

  @ParameterizedTest
  @MethodSource("constructionFiles")
  void constructionFileDerives(String file) throws IOException {
    assertDerivesCleanly(file);
  }

  /** The other rule files are parts, which these import. */
  static List<String> filesWithAStartRule() throws IOException {
    List<String> marked = new ArrayList<>();
    for (String file : filesEndingIn(".cga")) {
      if (Files.readString(EXAMPLES.resolve(file)).contains("@StartRule")) {
        marked.add(file);
      }
    }
    return marked;
  }

  static List<String> constructionFiles() throws IOException {
    return filesEndingIn(".xml");
  }

  private static List<String> filesEndingIn(String extension) throws IOException {
    try (Stream<Path> files = Files.walk(EXAMPLES)) {
      return files
          .map(file -> EXAMPLES.relativize(file).toString())
          .filter(name -> name.endsWith(extension))
          .sorted()
          .toList();
    }
  }

  private void assertDerivesCleanly(String file, String... flags) throws IOException {
    Cga.Result result = cga.summarize(EXAMPLES.resolve(file), flags);
    assertThat(result.errBesidesLibraryNote())
        .as(String.join(" ", flags))
        .doesNotContain("warning", "error");
    assertThat(result.status()).isZero();
    JsonObject summary = cga.summary();
    assertThat(summary.get("skipped").getAsInt()).isZero();
    assertThat(summary.get("faces").getAsInt()).isGreaterThan(10);
  }
}
