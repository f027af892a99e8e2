package org.cga.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.lang.problem.Code;
import org.junit.jupiter.api.Test;

/** Users look codes up in the manual and filter by them. */
class MessageCodesTest {
  @Test
  void theManualListsEveryCodeWithItsSeverity() throws IOException {
    Matcher rows =
        Pattern.compile("(?m)^\\| `([a-z0-9-]+)` \\| (error|warning) \\|")
            .matcher(Files.readString(Path.of("../docs/language.md")));
    List<String> codes =
        Stream.of(Code.values())
            .map(code -> code.id() + (code.isError() ? " error" : " warning"))
            .toList();
    assertThat(rows.results().map(row -> row.group(1) + " " + row.group(2)))
        .containsExactlyElementsOf(codes);
  }
}
