package org.cga.runtime.encode;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.RunFiles;

/**
 * An output into a folder, which is made if need be. Files replace older ones only once all are
 * complete, and never one that is read-only or that {@link RunFiles the run} reads. A symbolic link
 * is followed. If Java is told to end, as by Ctrl+C, no draft stays behind. Not thread-safe.
 */
public final class FolderOutput implements Output {
  private static final int MOST_LINKS = 40;

  /** The outputs that have drafts. Its lock keeps Java from ending in the middle of a commit. */
  private static final Set<FolderOutput> UNFINISHED = new HashSet<>();

  private static boolean isEnding;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(FolderOutput::abandonAll, "CGA drafts"));
  }

  private final Path folder;
  private final Map<Path, Draft> drafts = new LinkedHashMap<>();
  private final Set<Path> stale = new LinkedHashSet<>();
  private final Deque<Path> madeFolders = new ArrayDeque<>();
  private final Set<Path> started = new LinkedHashSet<>();
  private final List<Path> written = new ArrayList<>();
  private final Set<Path> permitted = new HashSet<>();
  private Predicate<Path> mayReplace = file -> true;

  public FolderOutput(Path folder) {
    this.folder = folder.toAbsolutePath().normalize();
  }

  /** The output into the folder of a file. */
  public static FolderOutput beside(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return new FolderOutput(absolute.getParent() == null ? absolute : absolute.getParent());
  }

  /** Writes one file, which replaces an older one only once it is complete. */
  public static void write(Path file, byte[] content) throws IOException {
    FolderOutput output = beside(file);
    try {
      output.create(file.getFileName().toString()).write(content);
      output.commit();
    } finally {
      output.discard();
    }
  }

  /** Has a commit ask before it replaces or deletes a file. One refusal cancels it. */
  public FolderOutput replacingOnlyIf(Predicate<Path> permission) {
    mayReplace = permission;
    return this;
  }

  @Override
  public void reserve(String path) throws IOException {
    claim(targetOf(path));
  }

  private void claim(Path target) throws IOException {
    // A device, such as the one that discards, holds nothing that could be lost.
    if (Files.isRegularFile(target) || Files.notExists(target)) {
      RunFiles.claim(target, this);
    }
    Draft.checkReplaceable(target);
  }

  @Override
  public OutputStream create(String path) throws IOException {
    Path target = targetOf(path);
    claim(target);
    if (drafts.containsKey(target)) {
      throw new FormatException(target + ": the file would be written twice");
    }
    synchronized (UNFINISHED) {
      stopIfEnding();
      UNFINISHED.add(this);
      try {
        makeFolder(target.getParent());
      } catch (IOException refused) {
        throw Draft.failure(target, refused);
      }
      Draft draft = new Draft(target);
      drafts.put(target, draft);
      started.add(locate(path));
      return draft.stream();
    }
  }

  private void makeFolder(Path wanted) throws IOException {
    if (!Files.isDirectory(wanted)) {
      makeFolder(wanted.getParent());
      madeFolders.push(Files.createDirectories(wanted));
    }
  }

  private Path locate(String path) throws FormatException {
    Path location = folder.resolve(path).normalize();
    if (!location.startsWith(folder) || location.equals(folder)) {
      throw new FormatException("'" + path + "' lies outside the folder " + folder);
    }
    return location;
  }

  private Path targetOf(String path) throws IOException {
    Path location = locate(path);
    boolean isDevice =
        Files.exists(location) && !Files.isRegularFile(location) && !Files.isDirectory(location);
    return isDevice ? location : withoutLinks(location, MOST_LINKS);
  }

  /** The real path, also of a file that is not there yet. */
  private static Path withoutLinks(Path path, int linksLeft) throws IOException {
    if (Files.exists(path) || path.getParent() == null) {
      return path.toRealPath();
    }
    if (!Files.isSymbolicLink(path)) {
      return withoutLinks(path.getParent(), linksLeft).resolve(path.getFileName());
    }
    if (linksLeft == 0) {
      throw new IOException(path + ": cannot be written: its links lead in a circle");
    }
    return withoutLinks(path.resolveSibling(Files.readSymbolicLink(path)), linksLeft - 1);
  }

  @Override
  public Optional<InputStream> older(String path) throws IOException {
    Path location = locate(path);
    return Files.isRegularFile(location)
        ? Optional.of(Files.newInputStream(location))
        : Optional.empty();
  }

  @Override
  public List<String> olderIn(String path) throws IOException {
    Path location = path.isEmpty() ? folder : locate(path);
    if (!Files.isDirectory(location)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(location)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> String.valueOf(file.getFileName()))
          .sorted()
          .toList();
    }
  }

  @Override
  public void remove(String path) throws IOException {
    stale.add(locate(path));
  }

  @Override
  public void prepare() throws IOException {
    for (Map.Entry<Path, Draft> draft : drafts.entrySet()) {
      draft.getValue().stream().close();
      claim(draft.getKey());
    }
    stale.removeIf(file -> started.contains(file) || !Files.isRegularFile(file));
    for (Path file : stale) {
      claim(file.toRealPath(LinkOption.NOFOLLOW_LINKS));
    }
    for (Path file : Stream.concat(started.stream(), stale.stream()).toList()) {
      if (Files.exists(file) && !permitted.contains(file) && !mayReplace.test(file)) {
        throw new CancellationException(file + " is to stay");
      }
      permitted.add(file);
    }
  }

  @Override
  public void commit() throws IOException {
    prepare();
    synchronized (UNFINISHED) {
      stopIfEnding();
      for (Draft draft : drafts.values()) {
        draft.putInPlace();
      }
      written.addAll(started);
      madeFolders.clear();
      for (Path file : stale) {
        Files.deleteIfExists(file);
        if (!file.getParent().equals(folder)) {
          deleteIfEmpty(file.getParent());
        }
      }
      forget();
    }
  }

  @Override
  public void discard() {
    synchronized (UNFINISHED) {
      drafts.values().forEach(Draft::discard);
      forget();
    }
  }

  private void forget() {
    madeFolders.forEach(FolderOutput::deleteIfEmpty);
    madeFolders.clear();
    drafts.clear();
    started.clear();
    stale.clear();
    UNFINISHED.remove(this);
  }

  private static void deleteIfEmpty(Path folder) {
    if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      folder.toFile().delete();
    }
  }

  private static void stopIfEnding() throws IOException {
    if (isEnding) {
      throw new IOException("interrupted; nothing is written");
    }
  }

  private static void abandonAll() {
    synchronized (UNFINISHED) {
      isEnding = true;
      UNFINISHED.forEach(output -> output.drafts.values().forEach(Draft::delete));
      UNFINISHED.stream()
          .flatMap(output -> output.madeFolders.stream())
          .sorted((one, other) -> other.getNameCount() - one.getNameCount())
          .forEach(FolderOutput::deleteIfEmpty);
    }
  }

  /** The committed files, in the order in which they were started. */
  public List<Path> files() {
    return List.copyOf(written);
  }
}
