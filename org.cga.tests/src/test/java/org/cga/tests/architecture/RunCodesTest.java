package org.cga.tests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Flaw;
import org.cga.runtime.message.RunCode;
import org.cga.tests.Checkout;
import org.junit.jupiter.api.Test;

/** Users look the codes of a derivation up in the manual, and filter by them. */
class RunCodesTest {
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `([a-z-]+)` \\| ([a-z, ]+) \\| (.*) \\|$");

  private static final String LEADING_PLACE = "\\(\\s*(?:[\\w.()]+,\\s*)?";

  @Test
  void theManualListsEveryCode() throws IOException {
    assertThat(rows())
        .map(row -> row.group(1))
        .containsExactlyElementsOf(Stream.of(RunCode.values()).map(RunCode::id).toList());
  }

  @Test
  void theManualNamesEachFlawWithItsFlag() throws IOException {
    for (MatchResult row : rows()) {
      Optional<Flaw> flaw = Diagnostic.warning(null, row.group(1), "").flaw();
      assertThat(row.group(2).equals("flaw")).as(row.group()).isEqualTo(flaw.isPresent());
      flaw.ifPresent(it -> assertThat(row.group(3)).contains(it.flag()));
    }
  }

  @Test
  void theManualCallsAWarningWhatIsWarnedOf() throws IOException {
    List<String> warned = inSources("\\bwarn" + LEADING_PLACE + "RunCode\\.([A-Z_]+)");
    for (MatchResult row : rows()) {
      String name = RunCode.of(row.group(1)).orElseThrow().name();
      if (!row.group(2).equals("flaw")) {
        assertThat(row.group(2).contains("warning"))
            .as(row.group())
            .isEqualTo(warned.contains(name));
      }
    }
  }

  @Test
  void everyCodeIsInUseAndNoInitialShapeFailsWithAnother() throws IOException {
    assertThat(inSources("RunCode\\.([A-Z_]+)"))
        .containsAll(Stream.of(RunCode.values()).map(RunCode::name).toList());
    assertThat(inSources("\\.failure\\(\\s*\"([a-z-]+)\",")).isEmpty();
  }

  private static List<MatchResult> rows() throws IOException {
    return ROW.matcher(Files.readString(Checkout.file("docs/messages.md"))).results().toList();
  }

  /** The first group of each match in the product's code. */
  private static List<String> inSources(String expression) throws IOException {
    Pattern pattern = Pattern.compile(expression);
    List<String> found = new ArrayList<>();
    for (Source source : Source.ALL) {
      pattern.matcher(source.text()).results().forEach(match -> found.add(match.group(1)));
    }
    return found;
  }
}
