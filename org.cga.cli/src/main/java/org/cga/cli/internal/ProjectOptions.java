package org.cga.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.formats.packages.RulePackage;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.StandInLibrary;
import picocli.CommandLine.Option;

/** The flags that say which files a rule file may read. */
public final class ProjectOptions {
  @Option(
      names = "--project",
      paramLabel = "DIR",
      description =
          "The rule file's project (default: the nearest folder above with a .project, else the parent of a 'rules' folder, else its own folder).")
  private Optional<Path> project = Optional.empty();

  @Option(
      names = "--library",
      paramLabel = "DIR",
      description =
          "A further project, known under its folder's name, such as your ESRI.lib. Repeatable.")
  private List<Path> libraries = new ArrayList<>();

  /** The flags that give these options. */
  public List<String> asArguments() {
    return Stream.concat(
            project.stream().map(folder -> "--project=" + folder),
            libraries.stream().map(folder -> "--library=" + folder))
        .toList();
  }

  /**
   * A rule file in its workspace, or the main rule file of a package. A file of the standard
   * library may be named as an import names it.
   */
  public Resource open(Path file) {
    for (Path folder : Stream.concat(project.stream(), libraries.stream()).toList()) {
      if (!Files.isDirectory(folder)) {
        throw CommandFailure.badInput(folder + ": there is no such folder");
      }
    }
    if (Files.isDirectory(file)) {
      throw CommandFailure.badInput(file + ": it is a folder, not a rule file");
    }
    if (!Files.isRegularFile(file)) {
      return inStandardLibrary(file)
          .orElseThrow(() -> CommandFailure.badInput(file + ": there is no such file"));
    }
    if (RulePackage.isPackage(file)) {
      return openPackage(file);
    }
    Path owner = project.orElseGet(() -> FolderWorkspace.projectOf(file));
    try {
      return new FolderWorkspace(owner, libraries).resourceOf(file);
    } catch (IllegalArgumentException outside) {
      throw CommandFailure.wrongUsage(outside.getMessage());
    }
  }

  /** As for an import, a user's own copy of the library wins. */
  private Optional<Resource> inStandardLibrary(Path file) {
    String path = file.toString().replace('\\', '/');
    return StandInLibrary.installed().stream()
        .filter(library -> path.startsWith("/" + library.name() + "/"))
        .findFirst()
        .flatMap(library -> new FolderWorkspace(project.orElse(Path.of("")), libraries).find(path));
  }

  private Resource openPackage(Path file) {
    if (project.isPresent()) {
      throw CommandFailure.wrongUsage(
          "--project does not apply to a package, which is its own project");
    }
    try {
      return RulePackage.open(file, libraries).ruleFile();
    } catch (IOException refused) {
      throw CommandFailure.badInput(IoProblems.describe(refused));
    }
  }
}
