package org.cga.runtime.derive;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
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

  private record Request(String path, Resource ruleFile, Workspace workspace) {}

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
    return known != null ? known : entries.computeIfAbsent(request, it -> new Entry(search(it)));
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
  public final class Entry {
    private final FileSearch search;
    private final Map<String, Outcome<?>> outcomes = new ConcurrentHashMap<>();

    private Entry(FileSearch search) {
      this.search = search;
    }

    public FileSearch search() {
      return search;
    }

    /** What a reading, which the purpose stands for, makes of the file. That must exist. */
    public <T> Outcome<T> content(String purpose, Class<T> type, Reading<T> reading) {
      Outcome<?> outcome = outcomes.get(purpose);
      if (outcome == null) {
        outcome = outcomes.computeIfAbsent(purpose, unused -> read(reading));
      }
      return new Outcome<>(
          outcome.content.map(type::cast), outcome.failure, outcome.warnings, outcome.flaws);
    }

    private <T> Outcome<T> read(Reading<T> reading) {
      try {
        Decoded<T> decoded = reading.read(loader, search.file().orElseThrow());
        return new Outcome<>(
            Optional.of(decoded.content()), Optional.empty(), decoded.warnings(), decoded.flaws());
      } catch (IOException failure) {
        return new Outcome<>(
            Optional.empty(), Optional.of(IoProblems.describe(failure)), List.of(), List.of());
      }
    }
  }
}
