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
          new Library(Pattern.compile("oak"), "Oak", "MIT", "https://example.org/oak", ""),
          new Library(Pattern.compile("elm"), "Elm", "0BSD", "https://example.org/elm", ""));

  @TempDir Path folder;

  @Test
  void listsAndQuotesAnEmbeddedJarAndNothingElse() throws IOException {
    byte[] oak = jar("META-INF/NOTICE.txt", "Grown from an acorn".getBytes(UTF_8));
    Path bundle = Files.write(folder.resolve("org.cga.trees.jar"), jar("lib/oak-2.jar", oak));

    assertThat(Notices.of(List.of(bundle), KNOWN, texts()))
        .contains("Oak\n  MIT", "oak-2.jar: META-INF/NOTICE.txt", "Grown from an acorn")
        .doesNotContain("Elm", "org.cga.trees");
  }

  @Test
  void refusesAJarWhoseLicenceIsNotKnown() throws IOException {
    Path ash = Files.write(folder.resolve("ash-1.jar"), jar("Ash.class", new byte[0]));

    assertThatThrownBy(() -> Notices.of(List.of(ash), KNOWN, texts()))
        .hasMessage("ash-1.jar is shipped: add it to releng/third-party.txt");
  }

  @Test
  void addsTheTextsThatAJarLacks() throws IOException {
    String source = "/*\n * Yours to keep\n */\nclass Oak {}";
    Files.write(folder.resolve("roots.jar"), jar("Oak.java", source.getBytes(UTF_8)));

    assertThat(noticesOfOak("MIT (or GPL-3.0)", "Copyright Ann; Copyright Ben"))
        .contains("Copyright Ann\nCopyright Ben\n\nUse \"it\" <freely>.")
        .doesNotContain("<year>");
    assertThat(noticesOfOak("Oak Licence", "roots!/Oak.java"))
        .contains("\nYours to keep\n")
        .doesNotContain("class Oak");
  }

  @Test
  void refusesALicenceWithoutItsTextOrItsHolder() {
    for (String licence : List.of("MIT", "Oak Licence")) {
      assertThatThrownBy(() -> noticesOfOak(licence, ""))
          .hasMessageStartingWith("Oak has no licence text");
    }
  }

  private String noticesOfOak(String licence, String notice) throws IOException {
    Path bare = Files.write(folder.resolve("oak-1.jar"), jar("Oak.class", new byte[0]));
    Library oak = new Library(Pattern.compile("oak"), "Oak", licence, "", notice);
    return Notices.of(List.of(bare), List.of(oak), texts());
  }

  private LicenceTexts texts() throws IOException {
    String mit =
        "{\"licenseText\": \"Copyright (c) <year>\\n\\nUse \\\"it\\\" \\u003cfreely\\u003e.\"}";
    Files.write(
        folder.resolve("java-spdx-library.jar"),
        jar("resources/stdlicenses/MIT.json", mit.getBytes(UTF_8)));
    return new LicenceTexts(folder);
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
