package org.cga.runtime.decode;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.resource.WorkspacePaths;

/**
 * A file that another one names, as a model names its textures.
 *
 * @param isNeeded whether the owner lacks something without it
 * @param target what was found
 * @param revision the revision that the target had then
 */
public record Link(
    Resource owner, String path, boolean isNeeded, Optional<Resource> target, String revision) {
  static Link follow(Resource owner, String path, boolean isNeeded) {
    Optional<Resource> target = search(owner, path, owner.workspace());
    return new Link(owner, path, isNeeded, target, target.map(Resource::revision).orElse(""));
  }

  private static Optional<Resource> search(Resource owner, String path, Workspace workspace) {
    return places(owner, path).stream()
        .flatMap(place -> workspace.find(place).stream())
        .findFirst();
  }

  /** Modelling tools often write the path that a texture had on the author's machine. */
  private static List<String> places(Resource owner, String path) {
    String folder = WorkspacePaths.folderOf(owner.path());
    List<String> parts = WorkspacePaths.parts(path);
    String bareName = parts.isEmpty() ? path : parts.get(parts.size() - 1);
    return Stream.of(path, bareName)
        .flatMap(spelling -> WorkspacePaths.resolve(folder, spelling).stream())
        .distinct()
        .toList();
  }

  /** Whether the path leads to the same content in a workspace, which may be another one. */
  boolean holdsIn(Workspace workspace) {
    Optional<Resource> now = search(owner, path, workspace);
    return now.map(Resource::uri).equals(target.map(Resource::uri))
        && now.map(Resource::revision).orElse("").equals(revision);
  }

  /** A message for a link that has no target. */
  public String failure() {
    String folder = WorkspacePaths.folderOf(owner.path());
    String problem =
        WorkspacePaths.resolve(folder, path).isEmpty()
            ? Workspace.OUTSIDE
            : FileSearch.failed(owner.workspace(), places(owner, path)).failure();
    return owner.displayName() + ": '" + path + "' " + problem;
  }
}
