package org.cga.lang.ide.move;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.paths.PathRole;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;

/**
 * A file or folder that a text of a rule file names, as it is before a move.
 *
 * @param lead what stands before the path: the quote of a query
 * @param rest what follows a folder, such as a name with wildcards
 * @param target its workspace path
 */
record NamedPlace(
    Resource ruleFile,
    PathRole role,
    String lead,
    String written,
    String rest,
    String target,
    boolean isFolder) {

  /** Finds such places, and remembers the folders of one workspace. */
  static final class Finder {
    private final Map<String, String> folders = new HashMap<>();

    Finder(List<String> allFiles) {
      for (String file : allFiles) {
        for (String folder = WorkspacePaths.folderOf(file);
            !folder.isEmpty();
            folder = WorkspacePaths.folderOf(folder)) {
          folders.put(folder.toLowerCase(Locale.ROOT), folder);
        }
      }
    }

    /** The file that a whole text names; else the deepest folder with which a text begins. */
    Optional<NamedPlace> in(Resource ruleFile, PathRole role, String text, boolean isWhole) {
      Optional<Resource> file =
          isWhole && text.contains(".") ? role.search(ruleFile, text).file() : Optional.empty();
      if (file.isPresent()) {
        return Optional.of(new NamedPlace(ruleFile, role, "", text, "", file.get().path(), false));
      }
      String lead = text.startsWith("'") ? "'" : "";
      String path = text.substring(lead.length());
      String slashed = path.replace('\\', '/');
      int end =
          isWhole && slashed.contains("/") && !slashed.endsWith("/")
              ? path.length()
              : slashed.lastIndexOf('/');
      for (; end > 0; end = slashed.lastIndexOf('/', end - 1)) {
        for (String base : role.folders(ruleFile)) {
          Optional<String> folder =
              WorkspacePaths.resolve(base, path.substring(0, end))
                  .map(it -> folders.get(it.toLowerCase(Locale.ROOT)));
          if (folder.isPresent()) {
            return Optional.of(
                new NamedPlace(
                    ruleFile,
                    role,
                    lead,
                    path.substring(0, end),
                    path.substring(end),
                    folder.get(),
                    true));
          }
        }
      }
      return Optional.empty();
    }
  }

  /** Whether a text will name the same place after the moves, and no less exactly. */
  boolean isNamedBy(String text, Moves moves) {
    int end = text.length() - rest.length();
    if (end < lead.length() || !text.startsWith(lead) || !text.endsWith(rest)) {
      return false;
    }
    String path = text.substring(lead.length(), end);
    String goal = moves.after(target);
    Resource moved = moves.after(ruleFile);
    if (isFolder) {
      return role.folders(moved).stream()
          .flatMap(base -> WorkspacePaths.resolve(base, path).stream())
          .anyMatch(
              folder ->
                  goal.equals(target)
                      ? WorkspacePaths.areAlike(folder, goal)
                      : folder.equals(goal));
    }
    FileSearch search = role.search(moved, path);
    return search.file().map(Resource::path).equals(Optional.of(goal))
        && (!search.respelled() || goal.equals(target));
  }

  /** The texts that will name it, those most like the present one first. */
  List<String> textsAfter(Moves moves) {
    Resource moved = moves.after(ruleFile);
    List<String> paths =
        isFolder
            ? role.folderSpellings(moved, moves.after(target), written)
            : role.spellings(moved, moves.after(target), written);
    return paths.stream().map(path -> lead + path + rest).toList();
  }
}
