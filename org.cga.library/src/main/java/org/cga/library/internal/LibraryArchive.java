package org.cga.library.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** A library's files as a ZIP archive of our own build. */
final class LibraryArchive {
  private final String name;
  private final byte[] archive;

  LibraryArchive(String name, byte[] archive) {
    this.name = name;
    this.archive = archive;
  }

  /**
   * The library's folder, with read-only files. Each version has its own place in the cache, and
   * what was changed or deleted there is put back. Several processes may do this at once. Where the
   * cache cannot be written, as for a server's account, the folder lasts as long as this process.
   */
  Path unpack(Path cache) throws IOException {
    CRC32 version = new CRC32();
    version.update(archive);
    try {
      return restore(cache.resolve("library-%08x".formatted(version.getValue())));
    } catch (IOException unwritable) {
      Path temporary = Files.createTempDirectory("cga-library");
      try {
        return restore(temporary);
      } finally {
        try (Stream<Path> all = Files.walk(temporary)) {
          all.forEach(path -> path.toFile().deleteOnExit());
        }
      }
    }
  }

  private Path restore(Path parent) throws IOException {
    Path folder = parent.toAbsolutePath().resolve(name);
    try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
        if (!entry.isDirectory()) {
          restore(folder.resolve(entry.getName()), entries.readAllBytes());
        }
      }
    }
    return folder;
  }

  private static void restore(Path file, byte[] content) throws IOException {
    if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content)) {
      return;
    }
    Path draft = Files.createTempFile(Files.createDirectories(file.getParent()), ".", ".draft");
    try {
      Files.write(draft, content);
      Files.move(draft, file, ATOMIC_MOVE).toFile().setReadOnly();
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
