package org.cga.lang.ide.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.names.Symbol;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.resource.Resource;

/** Finds the mentions of a symbol in a whole workspace. */
public final class References {
  /** One mention, and whether it is a declaration. */
  public record Mention(SourceLocation location, boolean declares) {}

  private References() {}

  public static Optional<Symbol> symbolAt(RuleUnit unit, int offset) {
    return NameIndex.of(unit).at(offset).map(Occurrence::symbol);
  }

  public static List<Mention> to(Sources sources, Symbol symbol) {
    return inEachFile(
        sources,
        symbol,
        unit ->
            NameIndex.of(unit).mentionsOf(symbol).stream()
                .map(found -> new Mention(SourceLocation.of(unit, found.span()), found.declares()))
                .toList());
  }

  /** The symbol's own file, then those that may import it. */
  public static Set<Resource> filesThatMayMention(Sources sources, Symbol symbol) {
    Resource home = symbol.file();
    Set<Resource> files = new LinkedHashSet<>(List.of(home));
    if (symbol.isShared()) {
      files.addAll(sources.importersOf(home));
    }
    return files;
  }

  static <T> List<T> inEachFile(
      Sources sources, Symbol symbol, Function<RuleUnit, List<T>> search) {
    return filesThatMayMention(sources, symbol).stream()
        .flatMap(file -> sources.tryToRead(file, search).orElse(List.of()).stream())
        .toList();
  }
}
