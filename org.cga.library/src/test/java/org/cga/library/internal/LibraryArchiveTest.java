package org.cga.library.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryArchiveTest {
  @TempDir Path cache;

  @Test
  void filesAreReadOnlyAndWhatWasChangedOrDeletedComesBack() throws IOException {
    LibraryArchive archive = archiveOf("one");
    Path folder = archive.unpack(cache);
    Path rules = folder.resolve("rules/a.cga");
    assertThat(folder).hasFileName("Some.lib");
    assertThat(Files.getPosixFilePermissions(rules))
        .doesNotContain(PosixFilePermission.OWNER_WRITE);

    Files.delete(rules);
    Files.writeString(rules, "two");
    Files.delete(folder.resolve("assets/b.txt"));

    assertThat(archive.unpack(cache)).isEqualTo(folder);
    assertThat(rules).hasContent("one");
    assertThat(folder.resolve("assets/b.txt")).hasContent("one");
  }

  @Test
  void twoVersionsDoNotDisturbEachOther() throws IOException {
    Path older = archiveOf("one").unpack(cache);
    Path newer = archiveOf("two").unpack(cache);

    assertThat(older.resolve("rules/a.cga")).hasContent("one");
    assertThat(newer.resolve("rules/a.cga")).hasContent("two");
  }

  @Test
  void aCacheThatCannotBeWrittenIsNoObstacle() throws IOException {
    Path blocked = Files.writeString(cache.resolve("file"), "");

    assertThat(archiveOf("one").unpack(blocked).resolve("rules/a.cga")).hasContent("one");
  }

  private static LibraryArchive archiveOf(String content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String path : new String[] {"rules/a.cga", "assets/b.txt"}) {
        zip.putNextEntry(new ZipEntry(path));
        zip.write(content.getBytes(UTF_8));
      }
    }
    return new LibraryArchive("Some.lib", bytes.toByteArray());
  }
}
