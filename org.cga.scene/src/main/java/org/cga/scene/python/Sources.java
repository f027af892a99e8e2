package org.cga.scene.python;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.formats.packages.RulePackage;
import org.cga.lang.CgaCompiler;
import org.cga.lang.Compilation;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.StandInLibrary;
import org.cga.scene.Compilers;
import org.cga.scene.RuleCompiler;

/** Opens and compiles rule files and packages with the projects that a request names. */
final class Sources implements RuleCompiler {
  private final Optional<Path> project;
  private final List<Path> libraries;
  private final Map<URI, String> unsavedText = new HashMap<>();

  Sources(Request request) throws IOException {
    project = request.path("project");
    libraries = request.paths("libraries");
    request.texts("unsaved").forEach((file, text) -> unsavedText.put(Path.of(file).toUri(), text));
    for (Path folder : Stream.concat(project.stream(), libraries.stream()).toList()) {
      if (!Files.isDirectory(folder)) {
        throw new FormatException(folder + ": there is no such folder");
      }
    }
  }

  @Override
  public Compilation compile(Path file) throws IOException {
    return Compilers.compile(() -> Shared.COMPILER, open(file), unsavedText);
  }

  private Resource open(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return inStandardLibrary(file)
          .orElseThrow(() -> new FormatException(file + ": there is no such rule file"));
    } else if (RulePackage.isPackage(file)) {
      return RulePackage.open(file, libraries).ruleFile();
    }
    Path owner =
        project
            .filter(any -> !StandInLibrary.holds(file))
            .orElseGet(() -> FolderWorkspace.projectOf(file));
    return new FolderWorkspace(owner, libraries).resourceOf(file);
  }

  private Optional<Resource> inStandardLibrary(Path file) {
    String path = "/" + file.getRoot().relativize(file).toString().replace('\\', '/');
    return StandInLibrary.installed().stream()
            .anyMatch(it -> path.startsWith("/" + it.name() + "/"))
        ? new FolderWorkspace(project.orElse(Path.of("")), libraries).find(path)
        : Optional.empty();
  }

  /** The compiler is slow to set up, and compiled rules need none. */
  private static final class Shared {
    static final CgaCompiler COMPILER = new CgaCompiler();
  }
}
