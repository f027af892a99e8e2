package org.cga.lang.ui.editor;

import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cga.lang.ui.projects.EditedWorkspace;
import org.cga.lang.ui.projects.Libraries;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;

/**
 * An import that was not found, and how it is mended once its author has shown where it lies.
 *
 * @param path as the import has it
 */
public record MissingImport(Path ruleFile, String path) {
  /** The library that the path names, if it is not the rule file's own project. */
  public Optional<String> library() {
    String own = WorkspacePaths.projectOf(EditedWorkspace.open(ruleFile).path());
    return WorkspacePaths.parts(path).stream()
        .findFirst()
        .filter(first -> path.startsWith("/") && !own.equals("/" + first));
  }

  /**
   * Adds a folder as a library, and gives the path that the import then needs. The folder may have
   * any name, and may hold the library.
   *
   * @throws NoSuchFileException if the imported file is not in it
   */
  public String inLibrary(Path chosen) throws NoSuchFileException {
    Path inner = chosen.resolve(library().orElseThrow());
    Path folder = Files.isDirectory(inner) ? inner : chosen;
    String moved =
        "/" + folder.getFileName() + path.substring(library().orElseThrow().length() + 1);
    if (new FolderWorkspace(folder, List.of()).find(moved).isEmpty()) {
      throw new NoSuchFileException(folder.getParent() + moved);
    }
    Libraries.add(folder);
    return moved;
  }

  /** The path by which a file is imported. Its project becomes a library, unless it is in reach. */
  public String at(Path file) {
    Resource importer = EditedWorkspace.open(ruleFile);
    Resource target = FolderWorkspace.open(file);
    if (!importer
        .workspace()
        .find(target.path())
        .map(Resource::uri)
        .equals(Optional.of(target.uri()))) {
      Libraries.add(FolderWorkspace.projectOf(file));
    }
    return FileSearch.importFolders(importer).stream()
        .filter(folder -> target.path().startsWith(folder + "/"))
        .map(folder -> target.path().substring(folder.length() + 1))
        .filter(
            relative ->
                FileSearch.forImport(importer.workspace(), importer, relative)
                    .file()
                    .map(Resource::path)
                    .equals(Optional.of(target.path())))
        .findFirst()
        .orElse(target.path());
  }
}
