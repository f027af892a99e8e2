package org.cga.lang.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.TreeMap;
import org.cga.lang.ide.refactor.NewStyle;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.junit.jupiter.api.Test;

class NewStyleTest {
  @Test
  void everyKindOfValueIsWrittenInFull() {
    Snippet snippet =
        new Snippet("attr a = 1 attr b = \"\" attr c = [1] attr d = [1] attr e = 1 // the end");
    Map<String, Value> values =
        Map.of(
            "a", Value.of(0.1234567891),
            "b", Value.of("C:\\new \"walls\""),
            "c", new FloatArray(2, new double[] {1, -2, 3, 4}),
            "d", FloatArray.of(),
            "e", Value.of(Double.NEGATIVE_INFINITY));

    assertThat(added(snippet, "Default", values, "Tall"))
        .isEqualTo(
            """


            style Tall
            attr a = 0.1234567891
            attr b = "C:\\\\new \\"walls\\""
            attr c = [1, -2; 3, 4]
            attr d = floatArray()
            attr e = -1 / 0
            """);
  }

  @Test
  void itExtendsThePresentStyleAndKeepsTheLineBreaks() {
    Snippet snippet =
        new Snippet("version \"2025.1\"\r\nimport roof : \"roof.cga\"\r\nstyle Old\r\n")
            .with("rules/roof.cga", "attr flat = true");

    assertThat(added(snippet, "Old", Map.of("roof.flat", Value.of(false)), "New"))
        .isEqualTo("\r\nstyle New extends Old\r\nattr roof.flat = false\r\n");
  }

  @Test
  void aTakenNameAndTheStyleOfAnImportAreRefused() {
    Snippet snippet = new Snippet("attr a = 1\nstyle Old");
    Map<String, Value> values = Map.of("a", Value.of(2));

    assertThatThrownBy(() -> added(snippet, "Default", values, "Old"))
        .hasMessage("main.cga already has a style 'Old'.");
    assertThatThrownBy(() -> added(snippet, "Default", values, "Default"))
        .hasMessageContaining("already has");
    assertThatThrownBy(() -> added(snippet, "roof.Slated", values, "New"))
        .hasMessageContaining("belongs to an import");
  }

  private static String added(
      Snippet snippet, String base, Map<String, Value> values, String name) {
    return new NewStyle(Snippet.SOURCES, snippet.file(), base, new TreeMap<>(values))
        .edits(name)
        .get(0)
        .result()
        .substring(snippet.text.length());
  }
}
