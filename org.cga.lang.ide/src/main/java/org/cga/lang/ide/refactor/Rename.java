package org.cga.lang.ide.refactor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cga.lang.ide.names.NameIndex;
import org.cga.lang.ide.names.Occurrence;
import org.cga.lang.ide.names.Role;
import org.cga.lang.ide.names.Symbol;
import org.cga.lang.ide.search.References;
import org.cga.lang.ide.sources.Sources;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.model.Import;
import org.cga.lang.scoping.Overrides;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.resource.Resource;

/**
 * Renames a symbol wherever it is mentioned. Attributes that pass their value on through imports
 * are tied by their name alone, so they are renamed together.
 */
public record Rename(Sources sources, Occurrence chosen) implements Refactoring {

  public static Rename at(Sources sources, Resource file, int offset) {
    Occurrence chosen =
        sources
            .read(file, unit -> NameIndex.of(unit).at(offset))
            .orElseThrow(
                () ->
                    new RefusedException(
                        "Place the caret on the name of a rule, function, attribute, variable, import or style."));
    if (chosen.symbol().kind() == Symbol.Kind.GIVEN) {
      String what =
          chosen.role() == Role.LEAF ? "names a leaf, which has no definition," : "is part of CGA";
      throw new RefusedException(
          "'" + chosen.symbol().name() + "' " + what + " and cannot be renamed.");
    }
    return new Rename(sources, chosen);
  }

  @Override
  public String suggestedName() {
    return chosen.symbol().name();
  }

  @Override
  public List<FileEdits> edits(String name) {
    if (name.equals(suggestedName())) {
      return List.of();
    }
    RefactoringChecks.requireName(name);
    Set<Symbol> symbols = tiedTo(sources, chosen.symbol());
    for (Symbol symbol : symbols) {
      Optional<Resource> container = symbol.file().container();
      if (container.isPresent()) {
        throw new RefusedException(
            "'"
                + symbol.name()
                + "' is defined in "
                + container.get().name()
                + ", which cannot be edited.");
      }
    }
    requireNoDesignUses(symbols, name);
    Map<Resource, Map<Symbol, Integer>> counts = new LinkedHashMap<>();
    List<FileEdits> changes = new ArrayList<>();
    for (Resource file : filesFor(symbols)) {
      sources
          .tryToRead(file, unit -> editsIn(unit, symbols, name))
          .filter(change -> !change.edits().isEmpty())
          .ifPresent(changes::add);
      sources
          .tryToRead(file, unit -> countsIn(unit, symbols))
          .ifPresent(found -> counts.put(file, found));
    }
    Sources changed = RefactoringChecks.apply(sources, changes);
    counts.forEach(
        (file, found) ->
            found.forEach(
                (symbol, count) ->
                    RefactoringChecks.requireMentions(changed, file, symbol.named(name), count)));
    if (tiedTo(changed, chosen.symbol().named(name)).size() != symbols.size()) {
      throw new RefusedException(
          "An imported or importing file has an attribute '"
              + name
              + "', and the two would share their value.");
    }
    changes.addAll(new StoredNames(sources, symbols, suggestedName(), name).edits());
    return changes;
  }

  private void requireNoDesignUses(Set<Symbol> symbols, String name) {
    for (Resource design : Sources.designsOf(chosen.symbol().file().workspace())) {
      if (sources
          .tryToRead(design, unit -> !editsIn(unit, symbols, name).edits().isEmpty())
          .orElse(false)) {
        throw new RefusedException(
            design.name() + " uses '" + suggestedName() + "', and cannot be edited.");
      }
    }
  }

  private Set<Resource> filesFor(Set<Symbol> symbols) {
    Set<Resource> files = new LinkedHashSet<>();
    symbols.forEach(symbol -> files.addAll(References.filesThatMayMention(sources, symbol)));
    return files;
  }

  /** A mention with another spelling, as in {@code annex.start}, stays. */
  private FileEdits editsIn(RuleUnit unit, Set<Symbol> symbols, String name) {
    List<Edit> edits =
        NameIndex.of(unit).all().stream()
            .filter(
                found ->
                    symbols.contains(found.symbol())
                        && unit.source().text(found.span()).equals(suggestedName()))
            .map(found -> new Edit(found.span(), name))
            .toList();
    return new FileEdits(unit.file(), unit.source().text(), edits);
  }

  private static Map<Symbol, Integer> countsIn(RuleUnit unit, Set<Symbol> symbols) {
    return symbols.stream()
        .collect(
            Collectors.toMap(
                symbol -> symbol, symbol -> NameIndex.of(unit).mentionsOf(symbol).size()));
  }

  private Set<Symbol> tiedTo(Sources state, Symbol first) {
    Set<Symbol> tied = new LinkedHashSet<>(List.of(first));
    Deque<Symbol> pending = new ArrayDeque<>(chosen.role() == Role.ATTRIBUTE ? tied : List.of());
    while (!pending.isEmpty()) {
      Symbol symbol = pending.remove();
      for (Resource file : References.filesThatMayMention(state, symbol)) {
        Set<Symbol> sharing =
            state.tryToRead(file, unit -> sharingValue(unit, first.name())).orElse(Set.of());
        if (sharing.contains(symbol)) {
          sharing.stream().filter(tied::add).forEach(pending::add);
        }
      }
    }
    return tied;
  }

  /** A file's attribute of this name, and those of its imports that take their value from it. */
  static Set<Symbol> sharingValue(RuleUnit unit, String name) {
    Set<Symbol> sharing = new LinkedHashSet<>();
    if (hasAttribute(unit, name)) {
      sharing.add(new Symbol(unit.file(), Symbol.Kind.VALUE, name, 0));
      for (Import statement : unit.symbols().imports()) {
        boolean isProtected =
            (statement.isParenthesized() && statement.getOverrides().isEmpty())
                || Overrides.find(statement.getOverrides(), MemberKey.function(name, 0))
                    .isPresent();
        unit.imported(statement)
            .filter(inner -> !isProtected && hasAttribute(inner, name))
            .ifPresent(inner -> sharing.add(new Symbol(inner.file(), Symbol.Kind.VALUE, name, 0)));
      }
    }
    return sharing;
  }

  private static boolean hasAttribute(RuleUnit unit, String name) {
    return unit.symbols().named(name).stream()
        .anyMatch(member -> MemberKind.of(member) == MemberKind.ATTRIBUTE);
  }
}
