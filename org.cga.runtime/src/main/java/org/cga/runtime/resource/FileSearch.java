package org.cga.runtime.resource;

import java.util.List;
import java.util.Optional;

/**
 * The outcome of looking for a file that a rule file names.
 *
 * @param places the paths that were tried, in order
 * @param refusal why a file at one of them may not be read
 * @param respelled whether the file was found only by forgiving backslashes or letter case
 */
public record FileSearch(
    Optional<Resource> file, List<String> places, boolean respelled, Optional<String> refusal) {
  /** The folders in which a rule file's assets are looked for, in order. */
  public static List<String> assetFolders(Resource ruleFile) {
    String project = WorkspacePaths.projectOf(ruleFile.path());
    return List.of(project + "/assets", project, WorkspacePaths.folderOf(ruleFile.path()));
  }

  public static FileSearch forAsset(Workspace workspace, Resource ruleFile, String path) {
    return in(workspace, assetFolders(ruleFile), path);
  }

  /** The folders in which a rule file's imports are looked for, in order. */
  public static List<String> importFolders(Resource ruleFile) {
    String project = WorkspacePaths.projectOf(ruleFile.path());
    String ownFolder = WorkspacePaths.folderOf(ruleFile.path());
    return List.of(ownFolder, project + "/rules", project + "/assets", project);
  }

  public static FileSearch forImport(Workspace workspace, Resource ruleFile, String path) {
    return in(workspace, importFolders(ruleFile), path);
  }

  private static FileSearch in(Workspace workspace, List<String> folders, String path) {
    List<String> places =
        folders.stream()
            .flatMap(folder -> WorkspacePaths.resolve(folder, path).stream())
            .distinct()
            .toList();
    for (String place : places) {
      Optional<Resource> file = workspace.find(place);
      if (file.isPresent()) {
        boolean respelled =
            path.contains("\\")
                || !WorkspacePaths.composed(file.get().path())
                    .equals(WorkspacePaths.composed(place));
        return new FileSearch(file, places, respelled, Optional.empty());
      }
    }
    return failed(workspace, places);
  }

  /** A search that found nothing at these places. */
  public static FileSearch failed(Workspace workspace, List<String> places) {
    Optional<String> refusal =
        places.isEmpty()
            ? Optional.of(Workspace.OUTSIDE)
            : places.stream().flatMap(place -> workspace.refusal(place).stream()).findFirst();
    return new FileSearch(Optional.empty(), places, false, refusal);
  }

  /** Why nothing was found, to follow the file's name in a message. */
  public String failure() {
    return refusal.orElse("was not found; looked for " + String.join(", ", places));
  }
}
