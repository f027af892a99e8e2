package org.cga.formats.cgb.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.program.Name;
import org.cga.runtime.program.Statement;
import org.cga.runtime.program.Term;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.ValueType;

/** The rule file in which a definition is taken to stand, and the names that it uses from there. */
final class Home {
  /** How a name is used. */
  enum Role {
    VALUE,
    TARGET,
    RULE
  }

  /** A use of a whole name. A rule has no type. */
  record Use(Role role, String name, List<ValueType> arguments, Optional<ValueType> type) {}

  private final Imports imports;
  private final String prefix;
  private final Set<Use> uses = new LinkedHashSet<>();
  private boolean reachesOut;

  Home(Imports imports, String prefix) {
    this.imports = imports;
    this.prefix = prefix;
  }

  String prefix() {
    return prefix;
  }

  Set<Use> uses() {
    return uses;
  }

  /** Whether it names what only an importer can, and so is that one's override. */
  boolean reachesOut() {
    return reachesOut;
  }

  SourceSpan span(int line) {
    return new SourceSpan(imports.fileOf(prefix), 0, 0, line, 1);
  }

  Term call(String name, List<Term> arguments, ValueType type, SourceSpan span) {
    uses.add(new Use(Role.VALUE, name, typesOf(arguments), Optional.of(type)));
    return new Term.Call(imports.seenFrom(within(name), name), arguments, type, span);
  }

  Name target(String name, ValueType type) {
    uses.add(new Use(Role.TARGET, name, List.of(), Optional.of(type)));
    return imports.seenFrom(within(name), name);
  }

  Statement successor(String name, List<Term> arguments, SourceSpan span) {
    if (name.endsWith(".")) {
      String leaf = name.substring(0, name.length() - 1);
      Name local = new Name(List.of(), leaf.substring(within(leaf).length()));
      return new Statement.Successor(local, arguments, Statement.Successor.Kind.LEAF, span);
    }
    uses.add(new Use(Role.RULE, name, typesOf(arguments), Optional.empty()));
    return new Statement.Successor(
        imports.seenFrom(within(name), name), arguments, Statement.Successor.Kind.RULE, span);
  }

  private String within(String name) {
    reachesOut |= !name.startsWith(prefix);
    return reachesOut ? "" : prefix;
  }

  private static List<ValueType> typesOf(List<Term> terms) {
    return terms.stream().map(Term::type).toList();
  }
}
