package org.cga.lang.ide.move;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.stored.StoredFile;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.paths.PathRole;
import org.cga.runtime.resource.Resource;

/** Keeps the paths in a settings file or a scene file right. */
record StoredPaths(Moves moves, NamedPlace.Finder finder) {
  FileEdits editsIn(StoredFile stored) {
    List<Edit> edits = new ArrayList<>();
    for (StoredFile.Mention mention : stored.mentions()) {
      Optional<String> right =
          switch (mention.meaning()) {
            case FILE -> file(Path.of(stored.file().uri()), mention.text());
            case VALUE ->
                mention.text().contains(".") || mention.text().contains("/")
                    ? asset(stored.ruleFilesOf(mention), mention.text())
                    : Optional.empty();
            case ATTRIBUTE, RULE, STYLE -> Optional.empty();
          };
      right.map(mention::changedTo).ifPresent(edits::add);
    }
    return new FileEdits(stored.file(), stored.text(), edits);
  }

  private Optional<String> asset(List<Resource> ruleFiles, String value) {
    return ruleFiles.stream()
        .flatMap(ruleFile -> finder.in(ruleFile, PathRole.ASSET, value, true).stream())
        .findFirst()
        .filter(place -> !place.isNamedBy(value, moves))
        .flatMap(place -> place.textsAfter(moves).stream().findFirst());
  }

  /** What follows a raster's path, as in {@code heights.png:0:40}, stays. */
  private Optional<String> file(Path stored, String text) {
    String path = text.replaceFirst("(:[^:/\\\\]+){1,2}$", "");
    Path folder = moves.after(stored).getParent();
    try {
      Path goal = moves.after(stored.resolveSibling(path).normalize());
      if (path.isEmpty() || folder.resolve(path).normalize().equals(goal)) {
        return Optional.empty();
      }
      boolean staysAbsolute =
          Path.of(path).isAbsolute() || !goal.getRoot().equals(folder.getRoot());
      String right = (staysAbsolute ? goal : folder.relativize(goal)).toString();
      return Optional.of(
          right.replace(goal.getFileSystem().getSeparator(), "/") + text.substring(path.length()));
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }
}
