package org.cga.runtime.builtin.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.runtime.derive.AssetLibrary;
import org.cga.runtime.derive.Call;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.Workspace;
import org.cga.runtime.resource.WorkspacePaths;
import org.cga.runtime.text.UserPatterns;

/**
 * A query as {@code fileSearch} takes it. Blanks separate terms that must all hold, unless they
 * stand in single quotes. A term is a path with {@code *} and {@code ?}, or a regular expression
 * after {@code $}; it is tried from the workspace's root, the project and its assets folder. {@code
 * Name=}, {@code Ext=}, {@code Project=} or {@code Path=} before it test that property instead.
 */
public final class FileQuery {
  private static final Pattern TERM = Pattern.compile("'([^']*)'|(\\S+)");
  private static final Pattern PROPERTY = Pattern.compile("(?i)(name|ext|project|path)=(.*)");

  private final String query;
  private final Resource ruleFile;
  private final List<Term> terms = new ArrayList<>();

  /** The property is empty for a plain path. */
  private record Term(String property, String text) {
    boolean isExpression() {
      return text.startsWith("$");
    }

    /** Text that every path holds which this term matches. */
    String longestPlainPart() {
      Stream<String> parts = isExpression() ? Stream.empty() : Stream.of(text.split("[*?/\\\\.]"));
      return parts.max(Comparator.comparingInt(String::length)).orElse("");
    }
  }

  private FileQuery(String query, Resource ruleFile) {
    this.query = query;
    this.ruleFile = ruleFile;
    for (Matcher found = TERM.matcher(WorkspacePaths.composed(query)); found.find(); ) {
      String text = found.group(1) != null ? found.group(1) : found.group(2);
      Matcher property = PROPERTY.matcher(text);
      terms.add(
          property.matches()
              ? new Term(property.group(1).toLowerCase(Locale.ROOT), property.group(2))
              : new Term("", text));
    }
  }

  /**
   * The sorted paths that a query finds for a call. The answer is kept for the whole generation.
   */
  public static List<String> search(Call call, String query) {
    Workspace workspace = call.derivation().workspaceOf(call.span().file());
    Resource ruleFile = call.span().file();
    AssetLibrary library = call.derivation().settings().assets();
    return library.searchResult(
        workspace,
        ruleFile,
        query,
        () ->
            new FileQuery(query, ruleFile)
                .searchIn(folder -> library.filesBelow(workspace, folder)));
  }

  /**
   * The sorted paths that a query finds. Letter case counts unless that leaves none.
   *
   * @throws UserPatterns.UnusablePattern for a bad regular expression
   */
  public static List<String> search(Workspace workspace, Resource ruleFile, String query) {
    return new FileQuery(query, ruleFile).searchIn(workspace::filesBelow);
  }

  /** The queries for an asset's path in which each star stands for what is not known. */
  public static List<String> forAsset(Resource ruleFile, String pattern) {
    return FileSearch.assetFolders(ruleFile).stream()
        .flatMap(folder -> WorkspacePaths.resolve(folder, pattern).stream())
        .map(path -> "'" + path.replace('\'', '?') + "'")
        .toList();
  }

  private List<String> searchIn(Function<String, List<String>> filesBelow) {
    List<String> candidates = candidates(filesBelow);
    List<String> exact = filter(candidates, 0);
    return exact.isEmpty()
        ? filter(candidates, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
        : exact;
  }

  /** The files below the folders that the query spells out, without hidden ones. */
  private List<String> candidates(Function<String, List<String>> filesBelow) {
    if (query.isBlank()) {
      return List.of();
    }
    return folders().stream()
        .flatMap(folder -> filesBelow.apply(folder).stream())
        .filter(path -> path.indexOf("/.", 1) < 0)
        .distinct()
        .sorted()
        .toList();
  }

  private List<String> folders() {
    Term first = terms.get(0);
    String fixedStart = first.text.replace('\\', '/').split("[*?]", -1)[0];
    if (first.isExpression() || !first.property.isEmpty() || fixedStart.isEmpty()) {
      return List.of("/");
    }
    String folder = fixedStart.substring(0, fixedStart.lastIndexOf('/') + 1);
    return bases().stream()
        .filter(base -> !base.isEmpty() || !folder.isEmpty())
        .flatMap(base -> WorkspacePaths.resolve(base, folder).stream())
        .distinct()
        .toList();
  }

  /** The folders from which a path is tried; the empty one is the root. */
  private List<String> bases() {
    String project = WorkspacePaths.projectOf(ruleFile.path());
    return List.of(project + "/assets", project, "");
  }

  private List<String> filter(List<String> paths, int flags) {
    Stream<String> remaining = paths.stream();
    for (Term term : terms) {
      Pattern pattern =
          UserPatterns.compile(
              term.isExpression() ? term.text.substring(1) : wildcardsToExpression(term.text),
              flags);
      // A workspace may hold many thousands of files, and this is much cheaper than the pattern.
      String needed = term.longestPlainPart().toLowerCase(Locale.ROOT);
      remaining =
          remaining
              .filter(path -> path.toLowerCase(Locale.ROOT).contains(needed))
              .filter(
                  path ->
                      spellings(term, path)
                          .anyMatch(
                              text ->
                                  UserPatterns.matcher(pattern, WorkspacePaths.composed(text))
                                      .matches()));
    }
    return remaining.toList();
  }

  /** The texts of which a term must match one. */
  private Stream<String> spellings(Term term, String path) {
    return switch (term.property) {
      case "name" -> Stream.of(PathFunctions.name(path));
      case "ext" -> Stream.of(PathFunctions.extension(path));
      case "project" -> Stream.of(WorkspacePaths.parts(path).get(0));
      case "path" -> Stream.of(path);
      default -> {
        Stream<String> relative =
            bases().stream()
                .filter(base -> path.startsWith(base + "/"))
                .map(base -> path.substring(base.length() + 1));
        yield Stream.concat(Stream.of(path), relative);
      }
    };
  }

  private static String wildcardsToExpression(String wildcards) {
    String tidy =
        (WorkspacePaths.isAbsolute(wildcards) ? "/" : "")
            + String.join("/", WorkspacePaths.parts(wildcards));
    return Pattern.quote(tidy).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
  }
}
