package org.cga.lang.ide.search;

import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.names.Declarations;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.sources.FilePaths;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.TokenKind;

/** Where the name or path at a caret leads. */
public record Definitions(Span origin, List<SourceLocation> targets) {

  /** A definition that several styles or files give has several targets. */
  public static Optional<Definitions> at(RuleUnit unit, int offset) {
    return NameIndex.of(unit)
        .at(offset)
        .map(name -> new Definitions(name.span(), targets(unit, name)))
        .or(
            () ->
                TokenList.of(unit)
                    .touching(offset, TokenKind.STRING)
                    .map(path -> ofPath(unit, path)))
        .filter(found -> !found.targets.isEmpty());
  }

  private static Definitions ofPath(RuleUnit unit, Lexeme path) {
    return new Definitions(
        path.span(), FilePaths.target(unit, path).map(SourceLocation::startOf).stream().toList());
  }

  private static List<SourceLocation> targets(RuleUnit unit, Occurrence name) {
    if (name.declares() && name.role() == Role.IMPORT) {
      return unit.symbols().importNamed(name.symbol().name()).flatMap(unit::imported).stream()
          .map(imported -> SourceLocation.startOf(imported.file()))
          .toList();
    }
    return Declarations.of(unit, name.symbol()).stream()
        .map(found -> SourceLocation.of(RuleUnit.of(found), Nodes.nameSpan(found)))
        .toList();
  }
}
