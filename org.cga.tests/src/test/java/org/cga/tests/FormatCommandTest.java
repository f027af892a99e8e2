package org.cga.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatCommandTest {
  private static final String UNTIDY = "// Größe\r\nLot-->extrude( 1 )";
  private static final String TIDY = "// Größe\r\nLot --> extrude(1)\r\n";

  private Cga cga;

  @BeforeEach
  void useScratchFolder(@TempDir Path folder) {
    cga = new Cga(folder);
  }

  @Test
  void encodingsAndLineEndsAreKept() throws IOException {
    List<String> encodings = List.of("UTF-8", "windows-1252", "x-UTF-16LE-BOM");
    for (String encoding : encodings) {
      Files.write(cga.folder().resolve(encoding + ".cga"), UNTIDY.getBytes(encoding));
    }
    assertThat(cga.run("format", cga.path("")).status()).isZero();
    for (String encoding : encodings) {
      assertThat(cga.folder().resolve(encoding + ".cga")).hasBinaryContent(TIDY.getBytes(encoding));
    }
  }

  @Test
  void aFileOfMixedEncodingsKeepsItsBytes() throws IOException {
    String comment = "// \u00c3\u00b6 \u00c3\u00b6 \u00f6\n";
    Path file =
        Files.writeString(
            cga.folder().resolve("mixed.cga"), comment + "A-->NIL", StandardCharsets.ISO_8859_1);
    cga.run("format", file.toString());
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
        .isEqualTo(comment + "A --> NIL\n");
  }

  @Test
  void checkingListsUntidyFilesAndChangesNone() throws IOException {
    String tidy = cga.write("tidy.cga", TIDY);
    String untidy = cga.write("untidy.cga", UNTIDY);
    Cga.Result result = cga.run("format", "--check", tidy, untidy);
    assertThat(result.lines()).containsExactly(untidy);
    assertThat(result.status()).isEqualTo(1);
    assertThat(Files.readString(Path.of(untidy))).isEqualTo(UNTIDY);
    assertThat(cga.run("format", "--check", tidy).status()).isZero();
  }

  @Test
  void aFileWithASyntaxErrorIsNamedAndLeftAlone() throws IOException {
    String broken = cga.write("broken.cga", "attr a=1\nLot --> t(1,");
    Cga.Result result = cga.run("format", broken);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("broken.cga:2:", "[syntax]");
    assertThat(Files.readString(Path.of(broken))).startsWith("attr a=1");
  }
}
