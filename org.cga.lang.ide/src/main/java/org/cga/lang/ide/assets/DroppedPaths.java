package org.cga.lang.ide.assets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cga.lang.ide.sources.FilePaths;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.paths.AssetKind;
import org.cga.lang.paths.PathRole;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.Literals;
import org.cga.lang.syntax.TokenKind;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.resource.Resource;

/** What becomes of files that are dropped into a rule file's text. */
public final class DroppedPaths {
  private DroppedPaths() {}

  /**
   * Their shortest paths, as strings with commas between them, which never part a word. They take
   * the place of a string that they land on; if that is added to their folder, without the folder.
   */
  public static Edit at(RuleUnit unit, int offset, List<Resource> files) {
    TokenList tokens = TokenList.of(unit);
    Optional<Lexeme> string =
        tokens.touching(offset, TokenKind.STRING).filter(found -> !tokens.isOpen(found));
    List<String> heads = string.map(found -> FilePaths.headsOf(unit, found)).orElse(List.of());
    String paths =
        files.stream()
            .map(
                file -> tailOf(file, unit.file(), heads).orElseGet(() -> pathOf(file, unit.file())))
            .map(Literals::quote)
            .collect(Collectors.joining(", "));
    int gap = Math.max(offset, tokens.at(tokens.startingBefore(offset)).end());
    return new Edit(string.map(Lexeme::span).orElse(Span.at(gap)), paths);
  }

  private static Optional<String> tailOf(Resource file, Resource ruleFile, List<String> heads) {
    return heads.stream()
        .flatMap(
            head ->
                PathRole.ASSET.spellings(ruleFile, file.path(), head).stream()
                    .filter(path -> path.startsWith(head))
                    .map(path -> path.substring(head.length())))
        .findFirst();
  }

  /** A file on disk as a rule file's workspace has it; empty if the rules may not read it. */
  public static Optional<Resource> reach(Resource ruleFile, Path file) {
    return IntStream.range(0, file.getNameCount())
        .mapToObj(project -> "/" + file.subpath(project, file.getNameCount()))
        .flatMap(path -> ruleFile.workspace().find(path).stream())
        .filter(found -> found.uri().equals(file.toUri()))
        .findFirst();
  }

  /** The shortest path by which a rule file finds a file. */
  public static String pathOf(Resource file, Resource ruleFile) {
    PathRole role =
        AssetKind.fits(file.name(), Parameter.Content.ANY) ? PathRole.ASSET : PathRole.IMPORT;
    return role.spellings(ruleFile, file.path(), "").stream().findFirst().orElse(file.path());
  }
}
