package org.cga.lang.paths;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.WorkspacePaths;
import org.cga.runtime.text.Suggestions;

/** Finds the files that a path which leads nowhere probably means. Each project is listed once. */
public final class NearFiles {
  private static final int MOST = 3;

  private record Listing(Map<String, List<String>> byStem, Map<String, List<String>> byFolder) {}

  private final Resource ruleFile;
  private final Map<String, Listing> projects = new HashMap<>();

  public NearFiles(Resource ruleFile) {
    this.ruleFile = ruleFile;
  }

  /**
   * The likeliest first, each spelt much like the given path: the same name in another folder, with
   * another extension, or a similar name in the same folder.
   *
   * @param fits whether a file with this workspace path could be used
   */
  public List<String> to(String path, Predicate<String> fits) {
    List<String> places = PathRole.ASSET.search(ruleFile, path).places();
    if (places.isEmpty()) {
      return List.of();
    }
    Listing listing = projects.computeIfAbsent(WorkspacePaths.projectOf(places.get(0)), this::list);
    String name = nameOf(places.get(0));
    List<String> beside =
        places.stream()
            .flatMap(place -> listing.byFolder.getOrDefault(folderKey(place), List.of()).stream())
            .filter(fits)
            .toList();
    List<String> namesakes = listing.byStem.getOrDefault(stemKey(name), List.of());
    Optional<String> similar =
        Suggestions.nearest(name, beside.stream().map(NearFiles::nameOf).toList());
    return Stream.of(
            namesakes.stream().filter(beside::contains),
            namesakes.stream().filter(file -> WorkspacePaths.areAlike(nameOf(file), name)),
            beside.stream().filter(file -> similar.equals(Optional.of(nameOf(file)))),
            namesakes.stream())
        .flatMap(Function.identity())
        .filter(fits)
        .distinct()
        .limit(MOST)
        .flatMap(file -> PathRole.ASSET.spellings(ruleFile, file, path).stream().limit(1))
        .toList();
  }

  private Listing list(String project) {
    List<String> files = project.isEmpty() ? List.of() : ruleFile.workspace().filesBelow(project);
    return new Listing(
        files.stream().collect(Collectors.groupingBy(file -> stemKey(nameOf(file)))),
        files.stream().collect(Collectors.groupingBy(NearFiles::folderKey)));
  }

  private static String nameOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private static String stemKey(String name) {
    int dot = name.lastIndexOf('.');
    return (dot < 0 ? name : name.substring(0, dot)).toLowerCase(Locale.ROOT);
  }

  private static String folderKey(String path) {
    return WorkspacePaths.folderOf(path).toLowerCase(Locale.ROOT);
  }
}
