package org.cga.releng.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A zip file being written. */
final class Archive implements Closeable {
  private final FileSystem zip;
  private final Path top;
  private final List<Path> jars = new ArrayList<>();

  /** Everything goes into the folder {@code top} of the archive, which may be empty. */
  Archive(Path file, String top) throws IOException {
    this.zip =
        FileSystems.newFileSystem(file, Map.of("create", true, "enablePosixFileAttributes", true));
    this.top = zip.getPath("/" + top);
  }

  /** Adds a file or a whole folder. */
  void add(Path source, String name) throws IOException {
    add(source, name, path -> true);
  }

  /** Adds those files of a folder whose path inside it, written with slashes, is wanted. */
  void add(Path source, String name, Predicate<String> wanted) throws IOException {
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String path = source.relativize(file).toString().replace('\\', '/');
        if (wanted.test(path)) {
          addFile(file, top.resolve(name).resolve(path));
        }
      }
    }
  }

  private void addFile(Path file, Path entry) throws IOException {
    Files.createDirectories(entry.getParent());
    Files.copy(file, entry);
    if (Folders.isJar(file)) {
      jars.add(file);
    }
  }

  void addExecutable(Path source, String name) throws IOException {
    add(source, name);
    Files.setPosixFilePermissions(top.resolve(name), PosixFilePermissions.fromString("rwxr-xr-x"));
  }

  void addText(String text, String name) throws IOException {
    Files.writeString(top.resolve(name), text);
  }

  /** The jars added so far, where they came from. */
  List<Path> jars() {
    return List.copyOf(jars);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
