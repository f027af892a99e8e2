package org.cga.lang.ide.move;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.info.AssetPaths;
import org.cga.runtime.builtin.file.FileQuery;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.text.UserPatterns;

/** Finds the searches and computed paths that reach a moving file now, and would not afterwards. */
final class ComputedPaths {
  private final Moves moves;
  private final Workspace movingFiles;
  private final Workspace movedFiles;

  ComputedPaths(Moves moves, List<String> moving) {
    this.moves = moves;
    movingFiles = only(moving.stream());
    movedFiles = only(moving.stream().map(moves::after));
  }

  /** Hands over each such place of a rule file, with one of the files. */
  void check(
      Resource ruleFile, Sources before, Sources after, BiConsumer<SourceSpan, String> lost) {
    Map<SourceSpan, Set<String>> reached = reachedBy(before, ruleFile, movingFiles);
    if (reached.isEmpty()) {
      return;
    }
    Map<Integer, Set<String>> byLine = new HashMap<>();
    reachedBy(after, moves.after(ruleFile), movedFiles)
        .forEach(
            (place, files) ->
                byLine.computeIfAbsent(place.line(), any -> new HashSet<>()).addAll(files));
    reached.forEach(
        (place, files) ->
            files.stream()
                .filter(
                    file ->
                        !byLine.getOrDefault(place.line(), Set.of()).contains(moves.after(file)))
                .findFirst()
                .ifPresent(file -> lost.accept(place, file)));
  }

  private static Map<SourceSpan, Set<String>> reachedBy(
      Sources sources, Resource ruleFile, Workspace files) {
    Map<SourceSpan, Set<String>> reached = new LinkedHashMap<>();
    for (AssetReference reference : sources.tryToRead(ruleFile, AssetPaths::of).orElse(List.of())) {
      for (String query : queriesOf(reference, ruleFile)) {
        try {
          FileQuery.search(files, ruleFile, query)
              .forEach(
                  file ->
                      reached.computeIfAbsent(reference.span(), any -> new TreeSet<>()).add(file));
        } catch (UserPatterns.UnusablePattern unusable) {
          // It finds nothing, before or after.
        }
      }
    }
    return reached;
  }

  private static List<String> queriesOf(AssetReference reference, Resource ruleFile) {
    return switch (reference.kind()) {
      case PATTERN -> List.of(reference.path());
      case FILE, COMPUTED_PATH -> FileQuery.forAsset(ruleFile, reference.path());
      case OPTIONAL_FILE -> List.of();
    };
  }

  private static Workspace only(Stream<String> paths) {
    return Workspace.inMemory(paths.collect(Collectors.toMap(path -> path, path -> new byte[0])));
  }
}
