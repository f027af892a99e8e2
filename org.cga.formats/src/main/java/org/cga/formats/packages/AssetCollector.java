package org.cga.formats.packages;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.cga.formats.packages.PackagePlan.Item;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.Program;
import org.cga.runtime.builtin.file.FileBuiltins;
import org.cga.runtime.builtin.file.FileQuery;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.GeometryDecoder;
import org.cga.runtime.decode.Link;
import org.cga.runtime.decode.MaterialDecoder;
import org.cga.runtime.extension.Extensions;
import org.cga.runtime.info.AssetReference;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.IoProblems;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.resource.WorkspacePaths;
import org.cga.runtime.text.UserPatterns;

/** Follows what a program names to the files, and those to the files that they name in turn. */
final class AssetCollector {
  private static final Pattern CELL_BORDER = Pattern.compile("[,;|\"\t\r\n]");
  private static final Pattern LOOKS_LIKE_FILE = Pattern.compile(".+\\.[A-Za-z]\\w{1,5}");

  /** What an earlier build left in the project; a second {@code .cgb} could pass for the rules. */
  private static final Pattern BUILD_RESULT = Pattern.compile("(?is).*\\.(rpk|cgb)");

  private final Program program;
  private final ContentLoader loader;
  private final Workspace workspace;
  private final Map<String, Item> items = new HashMap<>();
  private final Set<Diagnostic> problems = new LinkedHashSet<>();

  AssetCollector(Program program, ContentLoader loader) {
    this.program = program;
    this.loader = loader;
    this.workspace = program.file().workspace();
  }

  PackagePlan collect(List<String> includes) {
    for (Resource source : program.info().sources()) {
      if (!source.equals(program.file()) && BUILD_RESULT.matcher(source.name()).matches()) {
        String message =
            "a package cannot hold '%s', which the rules import; import its source instead"
                .formatted(source.name());
        Diagnostic error =
            Diagnostic.error(SourceSpan.startOf(program.file()), "nested-package", message);
        return new PackagePlan(program.file(), List.copyOf(items.values()), List.of(error));
      }
      items.put(
          source.path(),
          new Item(source, source.equals(program.file()) ? "the rule file" : "imported"));
    }
    List<AssetReference> references = new ArrayList<>(program.info().assets());
    references.removeIf(reference -> !reference.conditions().stream().allMatch(this::holds));
    references.sort(
        Comparator.comparing(reference -> reference.kind() != AssetReference.Kind.FILE));
    for (AssetReference reference : references) {
      switch (reference.kind()) {
        case FILE -> addFile(reference);
        case OPTIONAL_FILE ->
            addIfFound(reference.path(), "named at " + placeOf(reference), reference.span());
        case PATTERN ->
            addMatches(reference, found(reference.span().file(), List.of(reference.path())));
        case COMPUTED_PATH ->
            addMatches(reference, matches(reference.span().file(), reference.path()));
      }
    }
    includes.forEach(this::include);
    return new PackagePlan(program.file(), List.copyOf(items.values()), List.copyOf(problems));
  }

  /** It holds in the package too, since that has each file which the rules ask about. */
  private boolean holds(AssetReference.Condition condition) {
    String path = condition.path();
    return condition.exists()
        == FileBuiltins.exists(
            path,
            () -> FileSearch.forAsset(workspace, condition.span().file(), path).file(),
            loader.extensions());
  }

  private static String placeOf(AssetReference reference) {
    return reference.span().file().name() + ":" + reference.span().line();
  }

  private void addFile(AssetReference reference) {
    Resource ruleFile = reference.span().file();
    FileSearch search = FileSearch.forAsset(workspace, ruleFile, reference.path());
    // A path such as tree.glb/img0 names a file inside a model.
    Optional<Resource> file =
        search
            .file()
            .or(
                () ->
                    FileSearch.forAsset(
                            workspace, ruleFile, WorkspacePaths.folderOf(reference.path()))
                        .file());
    if (file.isPresent()) {
      add(file.get(), "named at " + placeOf(reference), reference.span());
    } else {
      String message = "'" + reference.path() + "' " + search.failure();
      problems.add(Diagnostic.error(reference.span(), RunCode.ASSET_NOT_FOUND.id(), message));
    }
  }

  /** A text may be handed to any of the imports, and each looks in its own project. */
  private void addIfFound(String path, String reason, SourceSpan origin) {
    for (Resource source : program.info().sources()) {
      FileSearch.forAsset(workspace, source, path)
          .file()
          .ifPresent(file -> add(file, reason, origin));
    }
  }

  private void addMatches(AssetReference reference, List<Resource> matches) {
    SourceSpan span = reference.span();
    if (matches.isEmpty()) {
      problems.add(
          Diagnostic.warning(
              span, RunCode.ASSET_NOT_FOUND.id(), "no file matches '" + reference.path() + "'"));
    }
    String reason = "matches '" + reference.path() + "' at " + placeOf(reference);
    matches.forEach(file -> add(file, reason, span));
  }

  private void include(String wanted) {
    Resource ruleFile = program.file();
    List<Resource> files = new ArrayList<>(matches(ruleFile, wanted));
    files.addAll(matches(ruleFile, wanted + "/*"));
    if (files.isEmpty()) {
      throw new IllegalArgumentException("no file in the workspace matches '" + wanted + "'");
    }
    files.forEach(file -> add(file, "included by '" + wanted + "'", SourceSpan.startOf(ruleFile)));
  }

  /** The files that a path with wildcards finds from the folders in which assets are looked for. */
  private List<Resource> matches(Resource ruleFile, String pattern) {
    return found(ruleFile, FileQuery.forAsset(ruleFile, pattern));
  }

  private List<Resource> found(Resource ruleFile, List<String> queries) {
    return queries.stream()
        .flatMap(query -> search(ruleFile, query).stream())
        .distinct()
        .filter(BUILD_RESULT.asMatchPredicate().negate())
        .flatMap(path -> workspace.find(path).stream())
        .toList();
  }

  /** A regular expression with parts that are not known yet may be no valid one. */
  private List<String> search(Resource ruleFile, String query) {
    try {
      return FileQuery.search(workspace, ruleFile, query);
    } catch (UserPatterns.UnusablePattern unusable) {
      return List.of();
    }
  }

  private void add(Resource file, String reason, SourceSpan origin) {
    if (items.putIfAbsent(file.path(), new Item(file, reason)) != null) {
      return;
    }
    try {
      for (Link link : linksOf(file)) {
        Optional<Resource> target = link.target();
        if (target.isPresent()) {
          items.putIfAbsent(
              target.get().path(), new Item(target.get(), "named in " + link.owner().name()));
        } else {
          problems.add(Diagnostic.error(origin, RunCode.ASSET_NOT_FOUND.id(), link.failure()));
        }
      }
      if (Set.of("csv", "txt").contains(file.extension())) {
        addFilesInTable(file, origin);
      }
    } catch (IOException unreadable) {
      problems.add(
          Diagnostic.error(origin, RunCode.ASSET_UNREADABLE.id(), IoProblems.describe(unreadable)));
    }
  }

  private List<Link> linksOf(Resource file) throws IOException {
    Extensions extensions = loader.extensions();
    if (extensions.forFile(GeometryDecoder.class, file.name()).isPresent()) {
      return loader.asset(file).links().stream()
          .filter(link -> link.isNeeded() || link.target().isPresent())
          .toList();
    }
    if (extensions.forFile(MaterialDecoder.class, file.name()).isPresent()) {
      return loader.material(file).links();
    }
    return List.of();
  }

  private void addFilesInTable(Resource table, SourceSpan origin) throws IOException {
    CELL_BORDER
        .splitAsStream(DecodedText.of(table.read()).text())
        .map(String::strip)
        .filter(LOOKS_LIKE_FILE.asMatchPredicate())
        .distinct()
        .forEach(cell -> addIfFound(cell, "named in " + table.name(), origin));
  }
}
