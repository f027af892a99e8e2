package org.cga.runtime.resource;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What the rules of a project may read on disk: the project, the libraries, and the neighbouring
 * folders that have a {@code .project} if the project has one too. Hidden files never count. A rule
 * file may come from anyone, and what it reads can end up in a model that is passed on.
 */
record ReadableFolders(Path project, List<Path> libraries) {
  /** All that a home folder gives as a project, beside the files directly in it. */
  private static final Set<String> FOLDERS_OF_HOME = Set.of("assets", "rules");

  static boolean isMarkedAsProject(Path folder) {
    return Files.isRegularFile(folder.resolve(".project"));
  }

  static boolean isHidden(Path path) {
    return String.valueOf(path.getFileName()).startsWith(".");
  }

  /** Whether a folder is the user's home, or lies above it. */
  static boolean holdsHome(Path folder) {
    return Stream.of(System.getProperty("user.home"), System.getenv("HOME"))
        .filter(Objects::nonNull)
        .anyMatch(home -> real(Path.of(home)).startsWith(real(folder)));
  }

  /** The folders beside the project that count. */
  Stream<Path> neighbours() {
    return project.getParent() == null || !isMarkedAsProject(project)
        ? Stream.empty()
        : children(project.getParent()).stream()
            .filter(folder -> !isHidden(folder) && isMarkedAsProject(folder) && !holdsHome(folder));
  }

  /** Whether a file or a folder may be read. Symbolic links count as what they lead to. */
  boolean allow(Path location) {
    Path real = real(location);
    return below(project, real).filter(path -> isOwn(path, real)).isPresent()
        || libraries.stream().anyMatch(library -> below(library, real).isPresent())
        || neighbours().anyMatch(neighbour -> below(neighbour, real).isPresent());
  }

  private boolean isOwn(Path relative, Path real) {
    return FOLDERS_OF_HOME.contains(relative.getName(0).toString())
        || relative.toString().isEmpty()
        || (relative.getNameCount() == 1 && !Files.isDirectory(real))
        || !holdsHome(project);
  }

  /** The path from a folder, unless it leaves that or passes something hidden. */
  private static Optional<Path> below(Path folder, Path real) {
    Path root = real(folder);
    return Optional.of(real)
        .filter(path -> path.startsWith(root))
        .map(root::relativize)
        .filter(path -> !passesHidden(path));
  }

  static boolean passesHidden(Path relative) {
    for (Path name : relative) {
      if (isHidden(name)) {
        return true;
      }
    }
    return false;
  }

  static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      return path;
    }
  }
}
