package org.cga.lang.ide.names;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.cga.lang.ide.text.TokenList;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;

/** The occurrences in one file. It holds no model, so any thread may read it. */
public final class NameIndex {
  private final TokenList tokens;
  private final NavigableMap<Integer, Occurrence> byOffset;

  private NameIndex(RuleUnit unit) {
    tokens = TokenList.of(unit);
    byOffset = new NameReader(unit).read();
  }

  public static NameIndex of(RuleUnit unit) {
    return unit.derived(NameIndex.class, NameIndex::new);
  }

  /** In source order. */
  public Collection<Occurrence> all() {
    return byOffset.values();
  }

  /** The one that a caret touches. */
  public Optional<Occurrence> at(int offset) {
    return Optional.ofNullable(byOffset.floorEntry(offset))
        .map(Map.Entry::getValue)
        .filter(found -> offset <= found.span().end());
  }

  public Collection<Occurrence> within(Span span) {
    return byOffset.subMap(span.start(), span.end()).values();
  }

  public List<Occurrence> mentionsOf(Symbol symbol) {
    return all().stream().filter(found -> found.symbol().equals(symbol)).toList();
  }

  /** All mentions of what a caret touches. */
  public List<Occurrence> alike(int offset) {
    return at(offset).map(found -> mentionsOf(found.symbol())).orElse(List.of());
  }

  /** The top-level element around an occurrence, as far as the lexer can tell. */
  public Span elementAround(Occurrence occurrence) {
    int index = tokens.startingBefore(occurrence.span().start() + 1);
    return tokens
        .at(tokens.elementStart(index))
        .span()
        .through(tokens.at(tokens.elementEnd(index)).span());
  }

  /** The name of the definition, import or style that holds an occurrence. */
  public Optional<Occurrence> ownerOf(Occurrence occurrence) {
    return within(elementAround(occurrence)).stream()
        .filter(found -> found.declares() && found.role() != Role.VARIABLE)
        .findFirst();
  }
}
