package org.cga.runtime.derive;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cga.runtime.Flaw;
import org.cga.runtime.decode.BuiltinTextures;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.Decoded;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.resource.WorkspacePaths;

/**
 * The files that one generation has looked up, and what it made of them. It asks the disk once for
 * each, so that rules can name an asset in every window. Thread-safe.
 */
public final class AssetLibrary {
  private final ContentLoader loader;
  private final Map<Request, Entry> entries = new ConcurrentHashMap<>();
  private final Map<Request, List<String>> searchResults = new ConcurrentHashMap<>();

  private final Map<Folder, List<String>> listings = new ConcurrentHashMap<>();

  private record Folder(String path, Workspace workspace) {}

  private record Request(String path, Resource ruleFile, Workspace workspace) {
    /** The others are slow to hash, and seldom differ. */
    @Override
    public int hashCode() {
      return path.hashCode();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Request request
          && path.equals(request.path)
          && Objects.equals(ruleFile, request.ruleFile)
          && Objects.equals(workspace, request.workspace);
    }
  }

  /** Content, or why there is none; and what came up on the way. */
  public record Outcome<T>(
      Optional<T> content,
      Optional<String> failure,
      List<String> warnings,
      List<Flaw.Finding> flaws) {}

  /** Makes content from a file. */
  @FunctionalInterface
  public interface Reading<T> {
    Decoded<T> read(ContentLoader loader, Resource file) throws IOException;
  }

  public AssetLibrary(ContentLoader loader) {
    this.loader = loader;
  }

  /** The file that a rule file means by a path. */
  public Entry entry(Workspace workspace, Resource ruleFile, String path) {
    Request request = new Request(path, ruleFile, workspace);
    Entry known = entries.get(request);
    return known != null
        ? known
        : entries.computeIfAbsent(request, it -> new Entry(search(it), loader));
  }

  public ContentLoader loader() {
    return loader;
  }

  /** The paths that a query of a rule file finds. The search runs only the first time. */
  public List<String> searchResult(
      Workspace workspace, Resource ruleFile, String query, Supplier<List<String>> search) {
    return searchResults.computeIfAbsent(
        new Request(query, ruleFile, workspace), unused -> search.get());
  }

  /** The files below a folder. It is walked once, however many searches look into it. */
  public List<String> filesBelow(Workspace workspace, String folder) {
    return listings.computeIfAbsent(
        new Folder(folder, workspace), unused -> workspace.filesBelow(folder));
  }

  /**
   * Takes over all that an earlier library knows, if the files are still as it found them. Tells
   * whether they are.
   */
  boolean takeOver(AssetLibrary earlier) {
    Map<Request, Entry> known = Map.copyOf(earlier.entries);
    Map<Folder, List<String>> listed = Map.copyOf(earlier.listings);
    boolean isCurrent =
        loader.equals(earlier.loader)
            && known.entrySet().stream().allMatch(it -> isCurrent(it.getKey(), it.getValue()))
            && listed.entrySet().stream()
                .allMatch(
                    it ->
                        filesBelow(it.getKey().workspace, it.getKey().path).equals(it.getValue()));
    if (isCurrent) {
      known.forEach((request, entry) -> entries.merge(request, entry, Entry::including));
    }
    return isCurrent;
  }

  private boolean isCurrent(Request request, Entry entry) {
    Entry now = entries.get(request);
    FileSearch search = now != null ? now.search : search(request);
    return search.equals(entry.search) && entry.isCurrent();
  }

  private FileSearch search(Request request) {
    if (BuiltinTextures.isBuiltinName(request.path)) {
      return new FileSearch(
          BuiltinTextures.named(request.path), List.of(request.path), false, Optional.empty());
    }
    FileSearch search = FileSearch.forAsset(request.workspace, request.ruleFile, request.path);
    if (search.file().isPresent()) {
      return search;
    }
    return new FileSearch(embedded(request), search.places(), false, search.refusal());
  }

  /** A path such as {@code tree.glb/img0} names a file inside a model. */
  private Optional<Resource> embedded(Request request) {
    String ownerPath = WorkspacePaths.folderOf(request.path);
    Optional<Resource> owner =
        FileSearch.forAsset(request.workspace, request.ruleFile, ownerPath).file();
    if (owner.isEmpty()) {
      return Optional.empty();
    }
    String name = request.path.substring(ownerPath.length() + 1);
    try {
      List<Resource> files = loader.asset(owner.get()).embedded();
      return files.stream().filter(file -> file.name().equals(name)).findFirst();
    } catch (IOException noModel) {
      return Optional.empty();
    }
  }

  /** The search for one path, and what was made of the file. */
  public static final class Entry {
    private final FileSearch search;
    private final ContentLoader loader;
    private final Optional<String> revision;
    private final Map<String, Result> results = new ConcurrentHashMap<>();

    /** What was decoded is empty if the reading failed. */
    private record Result(Outcome<?> outcome, Optional<Decoded<?>> decoded) {}

    private Entry(FileSearch search, ContentLoader loader) {
      this.search = search;
      this.loader = loader;
      this.revision = search.file().map(Resource::revision);
    }

    /** A reading that failed may have done so for want of a file that it does not name. */
    private boolean isCurrent() {
      Predicate<Decoded<?>> holds = it -> it.linksHoldIn(search.file().orElseThrow().workspace());
      return revision.equals(search.file().map(Resource::revision))
          && results.values().stream().allMatch(it -> it.decoded.filter(holds).isPresent());
    }

    private Entry including(Entry earlier) {
      earlier.results.forEach(results::putIfAbsent);
      return this;
    }

    public FileSearch search() {
      return search;
    }

    /** What a reading, which the purpose stands for, makes of the file. That must exist. */
    public <T> Outcome<T> content(String purpose, Class<T> type, Reading<T> reading) {
      Result known = results.get(purpose);
      Outcome<?> outcome =
          (known != null ? known : results.computeIfAbsent(purpose, unused -> read(reading)))
              .outcome;
      return new Outcome<>(
          outcome.content.map(type::cast), outcome.failure, outcome.warnings, outcome.flaws);
    }

    private <T> Result read(Reading<T> reading) {
      try {
        Decoded<T> decoded = reading.read(loader, search.file().orElseThrow());
        return new Result(
            new Outcome<>(
                Optional.of(decoded.content()),
                Optional.empty(),
                decoded.warnings(),
                decoded.flaws()),
            Optional.of(decoded));
      } catch (IOException failure) {
        return new Result(
            new Outcome<>(
                Optional.empty(), Optional.of(IoProblems.describe(failure)), List.of(), List.of()),
            Optional.empty());
      }
    }
  }
}
