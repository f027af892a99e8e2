package org.cga.releng.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoticesTest {
  private static final List<Library> KNOWN =
      List.of(
          new Library(Pattern.compile("oak"), "Oak", "MIT", "https://example.org/oak"),
          new Library(Pattern.compile("elm"), "Elm", "0BSD", "https://example.org/elm"));

  @TempDir Path folder;

  @Test
  void listsAndQuotesAnEmbeddedJarAndNothingElse() throws IOException {
    byte[] oak = jar("META-INF/NOTICE.txt", "Grown from an acorn".getBytes(UTF_8));
    Path bundle = Files.write(folder.resolve("org.cga.trees.jar"), jar("lib/oak-2.jar", oak));

    assertThat(Notices.of(List.of(bundle), KNOWN))
        .contains("Oak\n  MIT", "oak-2.jar: META-INF/NOTICE.txt", "Grown from an acorn")
        .doesNotContain("Elm", "org.cga.trees");
  }

  @Test
  void refusesAJarWhoseLicenceIsNotKnown() throws IOException {
    Path ash = Files.write(folder.resolve("ash-1.jar"), jar("Ash.class", new byte[0]));

    assertThatThrownBy(() -> Notices.of(List.of(ash), KNOWN))
        .hasMessage("ash-1.jar is shipped: add it to releng/third-party.txt");
  }

  private static byte[] jar(String entry, byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(entry));
      zip.write(content);
    }
    return bytes.toByteArray();
  }
}
