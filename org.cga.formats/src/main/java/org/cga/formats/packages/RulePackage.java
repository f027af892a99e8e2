package org.cga.formats.packages;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.formats.internal.archive.Archive;
import org.cga.formats.internal.archive.ArchiveAdaptor;
import org.cga.formats.internal.archive.FileAdaptor;
import org.cga.formats.internal.write.Names;
import org.cga.runtime.encode.FolderOutput;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resolve.ResolveMap;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.RunFiles;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.resource.WorkspacePaths;

/**
 * A rule package, ours or CityEngine's, as a workspace. Its rules read nothing outside it and the
 * libraries that it was opened with. It needs no closing. Thread-safe.
 */
public final class RulePackage {
  private static final Pattern MAIN_COMPILED_FILE = Pattern.compile("(?i)(?:bin/)?([^$]*)\\.cgb");

  private static final String PROJECT_DESCRIPTION =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <projectDescription><name>%s</name></projectDescription>
      """;

  /** The entries of an archive by their workspace paths, and the path of the main rule file. */
  record Contents(SortedMap<String, String> entries, String main) {}

  private final ResolveMap files;
  private final Resource ruleFile;

  private RulePackage(ResolveMap files, Resource ruleFile) {
    this.files = files;
    this.ruleFile = ruleFile;
  }

  /** Whether a file's name ends in {@code .rpk}. */
  public static boolean isPackage(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".rpk");
  }

  /**
   * Opens a package.
   *
   * @throws FormatException if it is damaged, is refused, or holds no rules
   */
  public static RulePackage open(Path file) throws IOException {
    return open(file, List.of());
  }

  /**
   * Opens a package that may lack files.
   *
   * @param libraries folders that count as projects under their names; the package comes first
   */
  public static RulePackage open(Path file, List<Path> libraries) throws IOException {
    RunFiles.reads(file);
    ArchiveAdaptor adaptor = new ArchiveAdaptor();
    Archive archive = adaptor.open(file);
    Contents contents = contentsOf(archive, String.valueOf(file.getFileName()));
    Map<String, URI> uris = new HashMap<>();
    contents.entries.forEach((path, entry) -> uris.put(path, ArchiveAdaptor.uriOf(file, entry)));
    Extensions adaptors = Extensions.NONE.with(adaptor).with(new FileAdaptor());
    ResolveMap files = ResolveMap.of(uris, adaptors);
    libraries.forEach(library -> addLibrary(library, uris));
    Workspace workspace = libraries.isEmpty() ? files : ResolveMap.of(uris, adaptors);
    return new RulePackage(files, workspace.find(contents.main).orElseThrow());
  }

  static Contents contentsOf(Archive archive, String fileName) throws IOException {
    String mainEntry = mainEntryOf(archive);
    SortedMap<String, String> entries = PackageLayout.readResolveMap(archive);
    PackageLayout layout = new PackageLayout(projectOf(fileName, entries));
    boolean isCompiled = hasExtension(mainEntry, ".cgb");
    for (String entry : archive.names()) {
      if (hasExtension(entry, ".cgb") ? isCompiled : !isBookkeeping(entry)) {
        entries.putIfAbsent(layout.workspacePathOf(placeOf(entry)), entry);
      }
    }
    return new Contents(entries, layout.workspacePathOf(placeOf(mainEntry)));
  }

  private static boolean isBookkeeping(String entry) {
    return entry.equals(PackageLayout.RESOLVE_MAP) || entry.equals(PackageLayout.MANIFEST);
  }

  /** A compiled file stands where its source stood, so that it finds the assets beside that. */
  private static String placeOf(String entry) {
    return hasExtension(entry, ".cgb") ? entry.replaceFirst("^bin/", "rules/") : entry;
  }

  private static boolean hasExtension(String entry, String ending) {
    return entry.toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static void addLibrary(Path library, Map<String, URI> uris) {
    Path folder = library.toAbsolutePath().normalize();
    Workspace workspace = new FolderWorkspace(folder, List.of(folder));
    for (String path : workspace.filesBelow("/" + folder.getFileName())) {
      uris.putIfAbsent(path, folder.resolveSibling(path.substring(1)).toUri());
    }
  }

  /** Rules may name files by their project, so it keeps the name that it had. */
  private static String projectOf(String fileName, SortedMap<String, String> entries) {
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      String project = WorkspacePaths.projectOf(entry.getKey());
      if (!project.isEmpty() && entry.getKey().equals(project + "/" + entry.getValue())) {
        return project.substring(1);
      }
    }
    return Names.forFile(fileName.replaceFirst("\\.[^.]*$", ""));
  }

  private static String mainEntryOf(Archive archive) throws FormatException {
    if (archive.names().contains(PackageLayout.MANIFEST)) {
      return PackageLayout.readManifest(archive);
    }
    List<String> sources =
        archive.names().stream()
            .filter(it -> PackageLayout.isOwn(it) && hasExtension(it, ".cga"))
            .toList();
    List<String> compiled =
        archive.names().stream().filter(MAIN_COMPILED_FILE.asMatchPredicate()).toList();
    List<String> candidates =
        compiled.isEmpty()
            ? sources
            : compiled.stream().flatMap(it -> sourceOf(it, sources).stream()).toList();
    if (candidates.isEmpty()) {
      candidates = compiled;
    }
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    String problem =
        candidates.isEmpty()
            ? "the package holds no rule file"
            : "the package does not say which of these is its main rule file: "
                + String.join(", ", candidates);
    throw new FormatException(archive.displayName() + ": " + problem);
  }

  /**
   * {@code bin/a/b.cgb} comes from {@code rules/a/b.cga}, or from such a file in another folder.
   * The oldest compiler puts {@code _} before a leading digit.
   */
  private static Optional<String> sourceOf(String compiled, List<String> sources) {
    String path =
        MAIN_COMPILED_FILE
            .matcher(compiled)
            .replaceFirst("$1.cga")
            .replaceFirst("(^|/)_(?=\\d)", "$1");
    return sources.stream()
        .filter(source -> source.equalsIgnoreCase("rules/" + path))
        .findFirst()
        .or(
            () ->
                sources.stream().filter(source -> ("/" + source).endsWith("/" + path)).findFirst());
  }

  /** The main rule file: its source if the package has that, else the {@code .cgb} file. */
  public Resource ruleFile() {
    return ruleFile;
  }

  /** The names of the projects that it has files of, the main one first. */
  public List<String> projects() {
    return Stream.concat(Stream.of(ruleFile.path()), files.paths().stream())
        .map(path -> WorkspacePaths.parts(path).get(0))
        .distinct()
        .toList();
  }

  /** The sorted workspace paths of its files. */
  public List<String> paths() {
    return files.paths();
  }

  /**
   * Writes each project as a folder in a workspace folder, and returns the main rule file there.
   * Files that exist with the same content are left alone. Several projects each get a {@code
   * .project}, so that they can read each other.
   *
   * @throws FormatException if a file exists with other content; nothing is written then
   */
  public Path unpackInto(Path workspaceFolder) throws IOException {
    FolderOutput output = new FolderOutput(workspaceFolder);
    try {
      for (String path : files.paths()) {
        byte[] content = files.find(path).orElseThrow().read();
        Path target = workspaceFolder.resolve(path.substring(1));
        if (!Files.exists(target)) {
          try (OutputStream copy = output.create(path.substring(1))) {
            copy.write(content);
          }
        } else if (!Arrays.equals(Files.readAllBytes(target), content)) {
          throw new FormatException(
              target + ": the file exists, and differs from that in the package");
        }
      }
      for (String project : projects()) {
        if (projects().size() > 1
            && Files.notExists(workspaceFolder.resolve(project).resolve(".project"))) {
          String description =
              PROJECT_DESCRIPTION.formatted(project.replace("&", "&amp;").replace("<", "&lt;"));
          output.create(project + "/.project").write(description.getBytes(StandardCharsets.UTF_8));
        }
      }
      output.commit();
    } catch (InvalidPathException unusable) {
      throw new FormatException("'" + unusable.getInput() + "' cannot be the name of a file here");
    } finally {
      output.discard();
    }
    return workspaceFolder.resolve(ruleFile.path().substring(1));
  }
}
