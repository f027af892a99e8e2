package org.cga.lang.ide.assets;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cga.lang.paths.AssetKind;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.StandInLibrary;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.resource.WorkspacePaths;

/** The assets of some projects, in the order of their paths. Making it reads no file. */
public final class AssetList {
  public static final AssetList EMPTY = new AssetList(List.of());

  /** One asset, by its workspace path. */
  public record Entry(Workspace workspace, String path, AssetKind kind) {
    public String name() {
      return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Empty if it has gone since. */
    public Optional<Resource> file() {
      return workspace.find(path);
    }
  }

  private final List<Entry> entries;
  private final List<String> lowerPaths;

  private AssetList(List<Entry> entries) {
    this.entries = entries;
    lowerPaths = entries.stream().map(entry -> lower(entry.path)).toList();
  }

  /**
   * All that the rules of a workspace can reach, with the standard library. The materials of an OBJ
   * file of the same name are left out, since they come with that.
   *
   * @param first the project that is listed before the others, such as {@code /Town}
   */
  public static AssetList of(Workspace workspace, String first) {
    Set<String> paths = new LinkedHashSet<>(allFilesOf(workspace));
    return new AssetList(
        paths.stream()
            .filter(
                path ->
                    !(path.endsWith(".mtl") && paths.contains(path.replaceFirst("mtl$", "obj"))))
            .flatMap(
                path -> AssetKind.of(path).map(kind -> new Entry(workspace, path, kind)).stream())
            .sorted(Comparator.comparing(entry -> !entry.path.startsWith(first + "/")))
            .toList());
  }

  /** A workspace does not list the standard library below its root. */
  public static List<String> allFilesOf(Workspace workspace) {
    return Stream.concat(
            Stream.of(""), StandInLibrary.installed().stream().map(StandInLibrary::name))
        .flatMap(project -> workspace.filesBelow("/" + project).stream())
        .distinct()
        .toList();
  }

  public int size() {
    return entries.size();
  }

  /** Those of the kinds whose path has every word of a query, in any letter case. */
  public List<Entry> matching(String query, Set<AssetKind> kinds) {
    List<String> words =
        Splitter.on(CharMatcher.anyOf(" *"))
            .omitEmptyStrings()
            .splitToList(lower(query).replace('\\', '/'));
    return IntStream.range(0, entries.size())
        .filter(index -> words.stream().allMatch(lowerPaths.get(index)::contains))
        .mapToObj(entries::get)
        .filter(entry -> kinds.contains(entry.kind))
        .toList();
  }

  private static String lower(String text) {
    return WorkspacePaths.composed(text).toLowerCase(Locale.ROOT);
  }
}
