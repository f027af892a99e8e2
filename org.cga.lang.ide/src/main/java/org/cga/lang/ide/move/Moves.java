package org.cga.lang.ide.move;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.resource.WorkspacePaths;

/** Files and folders that are about to move, and the workspace as it will then be. */
final class Moves {
  private final Map<Path, Path> onDisk;
  private final Map<String, String> forwards = new LinkedHashMap<>();
  private final Map<String, String> backwards = new LinkedHashMap<>();

  Moves(Map<Path, Path> onDisk) {
    this.onDisk = Map.copyOf(onDisk);
    onDisk.forEach(
        (from, to) -> {
          Path project = FolderWorkspace.projectOf(fileAt(from));
          String source = workspacePath(project, from);
          String target = workspacePath(project.equals(from) ? to : projectFor(to, project), to);
          forwards.put(source, target);
          backwards.put(target, source);
        });
  }

  static Path fileAt(Path place) {
    return Files.isDirectory(place) ? place.resolve("any") : place;
  }

  private static Path projectFor(Path target, Path formerProject) {
    Path own = FolderWorkspace.projectOf(target);
    return target.startsWith(formerProject) && !Files.exists(own.resolve(".project"))
        ? formerProject
        : own;
  }

  private static String workspacePath(Path project, Path file) {
    return "/"
        + String.join(
            "/", WorkspacePaths.parts(project.getFileName() + "/" + project.relativize(file)));
  }

  /** Where a place on disk will be. */
  Path after(Path place) {
    return onDisk.entrySet().stream()
        .filter(move -> place.startsWith(move.getKey()))
        .findFirst()
        .map(move -> move.getValue().resolve(move.getKey().relativize(place)))
        .orElse(place);
  }

  /** Where a workspace path will be. */
  String after(String path) {
    return mapped(path, forwards);
  }

  boolean affect(String path) {
    return !after(path).equals(path);
  }

  /** The file at its new path in the new workspace. It keeps its URI, so that it can be read. */
  Resource after(Resource file) {
    return new MovedFile(file, this);
  }

  private static String mapped(String path, Map<String, String> moves) {
    for (String above = path; !above.isEmpty(); above = WorkspacePaths.folderOf(above)) {
      if (moves.containsKey(above)) {
        return moves.get(above) + path.substring(above.length());
      }
    }
    return path;
  }

  private record MovedWorkspace(Workspace before, Moves moves) implements Workspace {
    @Override
    public Optional<Resource> find(String path) {
      return before
          .find(mapped(path, moves.backwards))
          .map(moves::after)
          .filter(file -> WorkspacePaths.areAlike(file.path(), path));
    }

    @Override
    public List<String> filesBelow(String folder) {
      return Stream.concat(before.filesBelow("/").stream(), before.filesBelow(folder).stream())
          .map(moves::after)
          .filter(path -> folder.equals("/") || path.startsWith(folder + "/"))
          .distinct()
          .sorted()
          .toList();
    }
  }

  private record MovedFile(Resource before, Moves moves) implements Resource {
    @Override
    public String path() {
      return moves.after(before.path());
    }

    @Override
    public URI uri() {
      return before.uri();
    }

    @Override
    public Workspace workspace() {
      return new MovedWorkspace(before.workspace(), moves);
    }

    @Override
    public byte[] read() throws IOException {
      return before.read();
    }

    @Override
    public String revision() {
      return before.revision();
    }
  }
}
