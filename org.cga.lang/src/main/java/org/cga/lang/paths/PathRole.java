package org.cga.lang.paths;

import com.google.common.base.Strings;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;

/** What a path in a rule file is for, which decides where it is looked for. */
public enum PathRole {
  IMPORT,
  ASSET;

  public List<String> folders(Resource ruleFile) {
    return this == IMPORT ? FileSearch.importFolders(ruleFile) : FileSearch.assetFolders(ruleFile);
  }

  public FileSearch search(Resource ruleFile, String path) {
    return this == IMPORT
        ? FileSearch.forImport(ruleFile.workspace(), ruleFile, path)
        : FileSearch.forAsset(ruleFile.workspace(), ruleFile, path);
  }

  /**
   * The ways to write the workspace path of a file, without those that find another file first.
   * Those that differ least from a model come first; for an empty model, the shortest.
   */
  public List<String> spellings(Resource ruleFile, String file, String model) {
    return folderSpellings(ruleFile, file, model).stream()
        .filter(path -> search(ruleFile, path).file().map(Resource::path).equals(Optional.of(file)))
        .toList();
  }

  /** As {@link #spellings}, for a folder. They climb with {@code ..} only if the model does. */
  public List<String> folderSpellings(Resource ruleFile, String folder, String model) {
    Stream<String> relative =
        folders(ruleFile).stream()
            .filter(base -> model.startsWith("..") || folder.startsWith(base + "/"))
            .map(base -> relative(base, folder));
    Stream<String> absolute = Stream.of(folder);
    return Stream.concat(WorkspacePaths.isAbsolute(model) ? Stream.empty() : relative, absolute)
        .distinct()
        .sorted(Comparator.comparingInt(path -> difference(path, model.replace('\\', '/'))))
        .toList();
  }

  /** The path that leads from a folder to a place, both given as workspace paths. */
  public static String relative(String folder, String place) {
    List<String> from = WorkspacePaths.parts(folder);
    List<String> to = WorkspacePaths.parts(place);
    int shared = 0;
    while (shared < Math.min(from.size(), to.size()) && from.get(shared).equals(to.get(shared))) {
      shared++;
    }
    return "../".repeat(from.size() - shared) + String.join("/", to.subList(shared, to.size()));
  }

  /** How many letters of both lie between their common start and their common end. */
  private static int difference(String one, String other) {
    int start = Strings.commonPrefix(one, other).length();
    int end = Strings.commonSuffix(one.substring(start), other.substring(start)).length();
    return one.length() + other.length() - 2 * (start + end);
  }
}
