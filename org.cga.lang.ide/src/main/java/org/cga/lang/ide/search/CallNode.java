package org.cga.lang.ide.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.names.Symbol;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;

/**
 * A rule or function in a call hierarchy.
 *
 * @param calls where its parent in the hierarchy calls it, or it calls its parent
 */
public record CallNode(
    Symbol symbol, Role role, SourceLocation definition, List<SourceLocation> calls) {

  /** What is named at a caret, else the definition around the caret. */
  public static Optional<CallNode> at(RuleUnit unit, int offset) {
    NameIndex names = NameIndex.of(unit);
    Optional<Occurrence> around =
        names.within(new Span(0, offset)).stream()
            .reduce((earlier, later) -> later)
            .flatMap(names::ownerOf);
    return names
        .at(offset)
        .filter(name -> name.symbol().isRuleOrValue())
        .or(() -> around)
        .filter(name -> name.symbol().isRuleOrValue())
        .map(name -> of(unit, name, List.of()));
  }

  /** The definitions, and the imports with overrides, that use this one. */
  public List<CallNode> callers(Sources sources) {
    return References.inEachFile(
        sources,
        symbol,
        unit -> {
          NameIndex names = NameIndex.of(unit);
          Map<Occurrence, List<SourceLocation>> byOwner = new LinkedHashMap<>();
          for (Occurrence use : names.mentionsOf(symbol)) {
            names
                .ownerOf(use)
                .filter(owner -> !use.declares())
                .ifPresent(
                    owner ->
                        byOwner
                            .computeIfAbsent(owner, any -> new ArrayList<>())
                            .add(SourceLocation.of(unit, use.span())));
          }
          return byOwner.entrySet().stream()
              .map(
                  entry ->
                      new CallNode(
                          entry.getKey().symbol(),
                          entry.getKey().role(),
                          SourceLocation.of(unit, entry.getKey().span()),
                          entry.getValue()))
              .toList();
        });
  }

  /** The rules that a rule leads to; the functions and values that a function uses. */
  public List<CallNode> callees(Sources sources) {
    return sources.tryToRead(definition.place().file(), this::calleesIn).orElse(List.of());
  }

  private List<CallNode> calleesIn(RuleUnit unit) {
    NameIndex names = NameIndex.of(unit);
    Map<Symbol, List<Occurrence>> uses =
        names.mentionsOf(symbol).stream()
            .filter(Occurrence::declares)
            .flatMap(head -> names.within(names.elementAround(head)).stream())
            .filter(use -> !use.declares() && use.symbol().kind() == symbol.kind())
            .collect(
                Collectors.groupingBy(Occurrence::symbol, LinkedHashMap::new, Collectors.toList()));
    return uses.values().stream()
        .map(
            alike ->
                of(
                    unit,
                    alike.get(0),
                    alike.stream().map(use -> SourceLocation.of(unit, use.span())).toList()))
        .toList();
  }

  /** A rule without a definition stands where it is used. */
  private static CallNode of(RuleUnit unit, Occurrence name, List<SourceLocation> calls) {
    SourceLocation definition =
        Definitions.at(unit, name.span().start())
            .map(found -> found.targets().get(0))
            .orElseGet(() -> SourceLocation.of(unit, name.span()));
    return new CallNode(name.symbol(), name.role(), definition, calls);
  }
}
