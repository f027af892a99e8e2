package org.cga.runtime.resource;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A workspace on disk: a project, its libraries, and the folders beside it if they and the project
 * have a {@code .project}. Nothing else can be reached, not even through a symbolic link, and
 * nothing hidden. A home folder as a project gives only its own files, {@code assets} and {@code
 * rules}. A {@link StandInLibrary} answers for a name that none of these has, but is not listed
 * below the root.
 */
public final class FolderWorkspace implements Workspace {
  private final Path project;
  private final Map<String, Path> namedProjects = new TreeMap<>();
  private final ReadableFolders readable;

  /**
   * The workspace of a project. Each library is a further project under its folder's name, and
   * hides a neighbour of that name.
   */
  public FolderWorkspace(Path project, List<Path> libraries) {
    this.project = absolute(project);
    libraries.forEach(library -> namedProjects.put(nameOf(absolute(library)), absolute(library)));
    namedProjects.put(nameOf(this.project), this.project);
    readable =
        new ReadableFolders(
            this.project, libraries.stream().map(FolderWorkspace::absolute).toList());
  }

  /** A file as a resource in the workspace of {@link #projectOf its project}. */
  public static Resource open(Path file) {
    return new FolderWorkspace(projectOf(file), List.of()).resourceOf(file);
  }

  /**
   * The project of a file: the nearest enclosing folder with a {@code .project}; else the parent of
   * an enclosing folder named {@code rules}; else its own folder. The search ends at a hidden
   * folder, and a {@code .project} in the home folder does not count.
   */
  public static Path projectOf(Path file) {
    Path ownFolder = absolute(file).getParent();
    List<Path> above = new ArrayList<>();
    for (Path folder = ownFolder; folder != null; folder = folder.getParent()) {
      above.add(folder);
      if (ReadableFolders.isHidden(folder)) {
        break;
      }
    }
    return above.stream()
        .filter(
            folder ->
                ReadableFolders.isMarkedAsProject(folder) && !ReadableFolders.holdsHome(folder))
        .findFirst()
        .or(
            () ->
                above.stream()
                    .filter(folder -> nameOf(folder).equals("rules"))
                    .findFirst()
                    .map(Path::getParent))
        .orElse(ownFolder);
  }

  /**
   * The resource for a file of the project or of a library. It need not exist.
   *
   * @throws IllegalArgumentException if the file lies in neither
   */
  public Resource resourceOf(Path file) {
    Path location = absolute(file);
    Path owner =
        Stream.concat(Stream.of(project), namedProjects.values().stream())
            .filter(location::startsWith)
            .findFirst()
            .orElseThrow(
                () -> new IllegalArgumentException(file + " is not in the project " + project));
    return new File(this, pathOf(owner, location), location);
  }

  @Override
  public Optional<Resource> find(String path) {
    return locate(path)
        .filter(place -> Files.isRegularFile(place.location) && isInside(place))
        .map(place -> new File(this, pathOf(place.project, place.location), place.location));
  }

  @Override
  public Optional<String> refusal(String path) {
    return locate(path)
        .filter(place -> Files.isRegularFile(place.location) && !isInside(place))
        .map(
            place ->
                ReadableFolders.passesHidden(place.project.relativize(place.location))
                    ? "is hidden, and rules read no hidden file unless --library names its folder"
                    : OUTSIDE);
  }

  @Override
  public List<String> filesBelow(String folder) {
    Stream<String> folders =
        WorkspacePaths.parts(folder).isEmpty() ? projectFolders() : Stream.of(folder);
    List<String> paths = new ArrayList<>();
    folders
        .flatMap(path -> locate(path).stream())
        .filter(this::isInside)
        .forEach(start -> collectFiles(start, paths));
    Collections.sort(paths);
    return paths;
  }

  private Stream<String> projectFolders() {
    return Stream.concat(
            namedProjects.keySet().stream(), readable.neighbours().map(FolderWorkspace::nameOf))
        .distinct()
        .map(name -> "/" + name);
  }

  private void collectFiles(Place folder, List<String> paths) {
    for (Path child : ReadableFolders.children(folder.location)) {
      Place place = new Place(folder.project, child);
      if (ReadableFolders.isHidden(child)) {
        continue;
      }
      if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
        if (!folder.location.equals(folder.project) || isInside(place)) {
          collectFiles(place, paths);
        }
      } else if (Files.isRegularFile(child) && (!Files.isSymbolicLink(child) || isInside(place))) {
        paths.add(pathOf(folder.project, child));
      }
    }
  }

  /** A file or folder, with the project that it belongs to. */
  private record Place(Path project, Path location) {}

  private Optional<Place> locate(String path) {
    List<String> parts = WorkspacePaths.parts(path);
    if (parts.isEmpty() || parts.contains("..")) {
      return Optional.empty();
    }
    Optional<Path> owner = projectNamed(parts.get(0));
    Optional<Path> location = owner;
    for (String part : parts.subList(1, parts.size())) {
      location = location.flatMap(folder -> child(folder, part));
    }
    return location.map(found -> new Place(owner.orElseThrow(), found));
  }

  private Optional<Path> projectNamed(String name) {
    return Optional.ofNullable(namedProjects.get(name))
        .or(() -> firstNamed(namedProjects.values(), name))
        .or(() -> Optional.ofNullable(project.getParent()).flatMap(root -> child(root, name)))
        .or(() -> StandIns.folderNamed(name));
  }

  private static Optional<Path> child(Path folder, String name) {
    try {
      Path exact = folder.resolve(name);
      return Files.exists(exact)
          ? Optional.of(exact)
          : firstNamed(ReadableFolders.children(folder), name);
    } catch (InvalidPathException unusableName) {
      return Optional.empty();
    }
  }

  private static Optional<Path> firstNamed(Collection<Path> paths, String name) {
    return paths.stream().filter(path -> WorkspacePaths.areAlike(nameOf(path), name)).findFirst();
  }

  private boolean isInside(Place place) {
    return readable.allow(place.location) || StandInLibrary.holds(place.location);
  }

  private static String pathOf(Path project, Path location) {
    StringJoiner path = new StringJoiner("/", "/", "").add(nameOf(project));
    project.relativize(location).forEach(part -> path.add(part.toString()));
    return path.toString();
  }

  private static String nameOf(Path folder) {
    return folder.getFileName() == null ? "root" : folder.getFileName().toString();
  }

  private static Path absolute(Path path) {
    return path.toAbsolutePath().normalize();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof FolderWorkspace workspace && readable.equals(workspace.readable);
  }

  @Override
  public int hashCode() {
    return project.hashCode();
  }

  private record File(FolderWorkspace workspace, String path, Path location) implements Resource {
    File {
      RunFiles.reads(location);
    }

    @Override
    public URI uri() {
      return location.toUri();
    }

    @Override
    public byte[] read() throws IOException {
      return Files.readAllBytes(location);
    }

    @Override
    public InputStream open() throws IOException {
      return new BufferedInputStream(Files.newInputStream(location));
    }

    @Override
    public String revision() {
      try {
        BasicFileAttributes attributes = Files.readAttributes(location, BasicFileAttributes.class);
        return attributes.lastModifiedTime() + " " + attributes.size();
      } catch (IOException unreadable) {
        return "unreadable";
      }
    }

    @Override
    public String displayName() {
      Path here = absolute(Path.of(""));
      return (location.startsWith(here) ? here.relativize(location) : location).toString();
    }
  }
}
