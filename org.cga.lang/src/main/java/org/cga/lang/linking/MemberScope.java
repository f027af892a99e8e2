package org.cga.lang.linking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Member;
import org.cga.lang.model.Variable;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.FileSymbols;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;

/**
 * Variables, and the definitions of a file and of its imports under their dotted names. A variable
 * does not hide a definition: in {@code set(height, height)} one name means both.
 *
 * <p>Any name can be looked up. The list of all elements goes only as far as the prefixes that the
 * reference has: it holds that file's definitions, and the imports that lead further.
 */
final class MemberScope extends AbstractScope {
  /** A value must be defined in the style at hand or a base; the others, in any style. */
  enum Kind {
    RULES,
    VALUES,
    ALL
  }

  private final ScopedName written;
  private final String lead;
  private final Kind kind;
  private final List<Variable> variables;

  /** {@code lead} is what a dynamic import puts before each name. */
  MemberScope(ScopedName written, String lead, Kind kind, List<Variable> variables) {
    super(IScope.NULLSCOPE, false);
    this.written = written;
    this.lead = lead;
    this.kind = kind;
    this.variables = variables;
  }

  @Override
  protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName qualified) {
    String name = qualified.toString();
    List<IEObjectDescription> found = new ArrayList<>();
    for (Variable variable : variables) {
      if (name.equals(variable.getName())) {
        found.add(describe(name, variable));
      }
    }
    for (ScopedName place : placesOf(name)) {
      for (Member namesake : place.unit().symbols().named(place.name())) {
        inForce(place, MemberKey.of(namesake))
            .filter(namesake::equals)
            .ifPresent(member -> found.add(describe(name, member)));
      }
    }
    return found;
  }

  @Override
  protected Iterable<IEObjectDescription> getAllLocalElements() {
    ScopedName place = written.named(lead + written.name()).innermost();
    int prefixLength = written.name().length() - place.name().length();
    if (prefixLength < 0) {
      return List.of();
    }
    String prefixes = written.name().substring(0, prefixLength);
    List<IEObjectDescription> all = new ArrayList<>();
    variables.stream()
        .filter(variable -> variable.getName() != null)
        .sorted(Comparator.comparingInt(variable -> Nodes.span(variable).start()))
        .forEach(variable -> all.add(describe(variable.getName(), variable)));
    FileSymbols symbols = place.unit().symbols();
    for (MemberKey key : symbols.keys()) {
      inForce(place, key).ifPresent(member -> all.add(describe(prefixes + key.name(), member)));
    }
    symbols.imports().forEach(inner -> all.add(describe(prefixes + inner.getName(), inner)));
    return all;
  }

  /** Outermost first, since an importing file may define a dotted name itself. */
  private List<ScopedName> placesOf(String name) {
    List<ScopedName> places = new ArrayList<>();
    Optional<ScopedName> next = Optional.of(written.named(lead + name));
    while (next.isPresent()) {
      places.add(next.get());
      next = next.get().inward();
    }
    ScopedName innermost = places.get(places.size() - 1);
    if (kind == Kind.RULES && !innermost.forRule().equals(innermost)) {
      places.add(innermost.forRule());
    }
    return places;
  }

  private Optional<Member> inForce(ScopedName place, MemberKey key) {
    if (kind == (key.isRule() ? Kind.VALUES : Kind.RULES)) {
      return Optional.empty();
    }
    FileSymbols symbols = place.unit().symbols();
    Optional<Member> effective = symbols.effective(key, place.style());
    return kind == Kind.VALUES
        ? effective
        : effective.or(() -> symbols.inAllStyles(key).stream().findFirst());
  }

  private static IEObjectDescription describe(String name, Declaration declaration) {
    return EObjectDescription.create(QualifiedName.create(name), declaration);
  }
}
