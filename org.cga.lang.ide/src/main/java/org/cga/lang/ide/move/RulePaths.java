package org.cga.lang.ide.move;

import com.google.common.base.CharMatcher;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.cga.lang.ide.refactor.FileEdits;
import org.cga.lang.ide.sources.FilePaths;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.model.Expr;
import org.cga.lang.model.StringLiteral;
import org.cga.lang.paths.JoinedText;
import org.cga.lang.paths.PathRole;
import org.cga.lang.problem.Span;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.source.SourceText;
import org.cga.lang.syntax.Lexeme;
import org.cga.lang.syntax.Literals;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.resource.StandInLibrary;
import org.eclipse.xtext.EcoreUtil2;

/**
 * Changes the strings of rule files so that each path keeps its target. A piece that several paths
 * share changes only if none of them needs it as it is, fallbacks aside.
 */
final class RulePaths {
  private record Use(NamedPlace place, JoinedText text, SourceSpan where, boolean isBranch) {
    /** Many rule sets use the library's assets where they lack their own. */
    boolean isFallback() {
      return isBranch
          && StandInLibrary.installed().stream()
              .anyMatch(library -> place.target().startsWith("/" + library.name() + "/"));
    }
  }

  private record Literal(URI file, Span span) {
    Literal(JoinedText.Piece piece) {
      this(piece.file().uri(), piece.span());
    }
  }

  private final Moves moves;
  private final NamedPlace.Finder finder;
  private final List<Use> uses = new ArrayList<>();
  private final Map<URI, SourceText> texts = new LinkedHashMap<>();
  private final Map<Literal, String> settled = new HashMap<>();
  private final Map<URI, List<Edit>> edits = new LinkedHashMap<>();

  RulePaths(Moves moves, NamedPlace.Finder finder) {
    this.moves = moves;
    this.finder = finder;
  }

  /** Notes the imports of a file, and each string and sum of strings that names a place. */
  RulePaths add(RuleUnit unit) {
    texts.put(unit.file().uri(), unit.source());
    TokenList tokens = TokenList.of(unit);
    for (int index = 0; index < tokens.code().size(); index++) {
      Lexeme token = tokens.at(index);
      if (FilePaths.isImportPath(tokens, index) && !tokens.isOpen(token)) {
        JoinedText.Piece path =
            new JoinedText.Piece(unit.file(), token.span(), FilePaths.pathIn(token.text()));
        add(unit, PathRole.IMPORT, List.of(new JoinedText(List.of(path), true)), token.span());
      }
    }
    for (Expr expression : EcoreUtil2.getAllContentsOfType(unit.model(), Expr.class)) {
      if ((expression instanceof StringLiteral || JoinedText.isSum(expression))
          && JoinedText.sumEndingWith(expression).isEmpty()) {
        add(unit, PathRole.ASSET, JoinedText.alternativesOf(expression), Nodes.span(expression));
      }
    }
    return this;
  }

  private void add(RuleUnit unit, PathRole role, List<JoinedText> alternatives, Span span) {
    for (JoinedText text : alternatives) {
      finder
          .in(unit.file(), role, text.text(), text.isWhole())
          .ifPresent(
              place ->
                  uses.add(
                      new Use(place, text, unit.source().locate(span), alternatives.size() > 1)));
    }
  }

  /** The edits. The places of the paths that cannot be put right are handed over. */
  List<FileEdits> edits(BiConsumer<SourceSpan, String> lost) {
    Map<Boolean, List<Use>> byHolding =
        uses.stream()
            .sorted(Comparator.comparingInt(use -> use.text.pieces().size()))
            .collect(Collectors.partitioningBy(use -> use.place.isNamedBy(use.text.text(), moves)));
    byHolding.get(true).stream().filter(use -> !use.isFallback()).forEach(use -> settle(use.text));
    for (Use use : byHolding.get(false)) {
      if (use.place.isNamedBy(soFar(use).text(), moves) || mend(use)) {
        settle(soFar(use));
      } else {
        lost.accept(use.where, use.place.target());
      }
    }
    Set<URI> told = new HashSet<>();
    byHolding.get(true).stream()
        .filter(use -> use.isFallback() && !use.place.isNamedBy(soFar(use).text(), moves))
        .filter(use -> told.add(use.where.file().uri()))
        .forEach(use -> lost.accept(use.where, use.place.target()));
    List<FileEdits> all = new ArrayList<>();
    edits.forEach(
        (file, changes) ->
            all.add(new FileEdits(texts.get(file).file(), texts.get(file).text(), changes)));
    return all;
  }

  private boolean mend(Use use) {
    JoinedText text = soFar(use);
    for (String wanted : use.place.textsAfter(moves)) {
      for (JoinedText.Change change : text.changesTo(wanted)) {
        if (mayChange(use, change.position())) {
          Literal literal = new Literal(text.pieces().get(change.position()));
          settled.put(literal, change.value());
          edits
              .computeIfAbsent(literal.file, any -> new ArrayList<>())
              .add(new Edit(literal.span, Literals.quote(change.value())));
          return true;
        }
      }
    }
    return false;
  }

  /** A bare word in a constant or an attribute may be compared or shown, unless it is a folder. */
  private boolean mayChange(Use use, int position) {
    List<JoinedText.Piece> pieces = use.text.pieces();
    JoinedText.Piece piece = pieces.get(position);
    int offset = piece.span().start() - use.where.offset();
    boolean isInPlace =
        piece.file().equals(use.where.file()) && offset >= 0 && offset < use.where.length();
    boolean isFolder = position == 0 && pieces.size() > 1 && pieces.get(1).value().startsWith("/");
    return !settled.containsKey(new Literal(piece))
        && texts.containsKey(piece.file().uri())
        && (isInPlace || isFolder || CharMatcher.anyOf("/\\.").matchesAnyOf(piece.value()));
  }

  private JoinedText soFar(Use use) {
    return new JoinedText(
        use.text.pieces().stream()
            .map(
                piece ->
                    new JoinedText.Piece(
                        piece.file(),
                        piece.span(),
                        settled.getOrDefault(new Literal(piece), piece.value())))
            .toList(),
        use.text.isWhole());
  }

  private void settle(JoinedText text) {
    text.pieces().forEach(piece -> settled.put(new Literal(piece), piece.value()));
  }
}
