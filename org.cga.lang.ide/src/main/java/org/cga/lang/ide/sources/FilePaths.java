package org.cga.lang.ide.sources;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.paths.JoinedText;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.Literals;
import org.cga.lang.syntax.TokenKind;
import org.cga.runtime.resource.FileSearch;
import org.cga.runtime.resource.Resource;

/** Strings that name files. */
public final class FilePaths {
  private FilePaths() {}

  /** Whether a token is the path of an import statement. */
  public static boolean isImportPath(TokenList tokens, int index) {
    if (tokens.at(index).kind() != TokenKind.STRING || !tokens.at(index - 1).is(":")) {
      return false;
    }
    int name = (tokens.at(index - 2).is(")") ? tokens.partner(index - 2) : index - 1) - 1;
    return tokens.at(name - 1).is("import") || tokens.hasMark(name, TokenKind.NEXT_IMPORT);
  }

  /** The rule file or asset that a string token names, if there is one. */
  public static Optional<Resource> target(RuleUnit unit, Lexeme string) {
    TokenList tokens = TokenList.of(unit);
    Resource file = unit.file();
    String path = pathIn(string.text());
    if (isImportPath(tokens, tokens.startingBefore(string.end()))) {
      return FileSearch.forImport(file.workspace(), file, path).file();
    }
    return Stream.concat(headsOf(unit, string).stream().map(head -> head + path), Stream.of(path))
        .filter(whole -> !whole.isBlank())
        .distinct()
        .flatMap(whole -> FileSearch.forAsset(file.workspace(), file, whole).file().stream())
        .findFirst();
  }

  /** The known texts to which a string may be added, such as a constant's folder. */
  public static List<String> headsOf(RuleUnit unit, Lexeme string) {
    return Nodes.at(unit.model(), string.start())
        .flatMap(
            part ->
                part instanceof StringLiteral tail
                    ? JoinedText.sumEndingWith(tail)
                    : Optional.empty())
        .stream()
        .flatMap(sum -> JoinedText.alternativesOf(sum.getLeft()).stream())
        .filter(JoinedText::isWhole)
        .map(JoinedText::text)
        .toList();
  }

  /** No path holds a tab or a line break, so in "parts\tower.obj" the backslash is meant. */
  public static String pathIn(String literal) {
    String value = Literals.unquote(literal);
    return value.chars().anyMatch(Character::isISOControl)
        ? literal.substring(1, literal.length() - 1)
        : value;
  }
}
