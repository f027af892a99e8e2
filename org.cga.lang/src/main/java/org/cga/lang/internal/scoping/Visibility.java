package org.cga.lang.internal.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.lang.internal.model.Import;
import org.cga.lang.internal.model.LocalVariable;
import org.cga.lang.internal.model.Member;
import org.cga.lang.internal.model.Routine;
import org.cga.lang.internal.model.Variable;
import org.cga.lang.internal.source.FileSymbols;
import org.cga.lang.internal.source.Key;
import org.eclipse.emf.ecore.EObject;

/** The declarations that can be named at a point of a file. */
public final class Visibility {
  private Visibility() {}

  /** Parameters and the locals defined so far, the one that a name would mean first. */
  public static List<Variable> variables(EObject context) {
    List<Variable> visible = new ArrayList<>();
    EObject child = null;
    for (EObject part = context; part != null; child = part, part = part.eContainer()) {
      if (part instanceof Routine routine) {
        List<LocalVariable> locals = routine.getLocals();
        int defined = child instanceof LocalVariable local ? locals.indexOf(local) : locals.size();
        for (int index = defined - 1; index >= 0; index--) {
          visible.add(locals.get(index));
        }
        visible.addAll(routine.getParameters());
      }
    }
    return visible;
  }

  public static Optional<Variable> variable(EObject context, String name) {
    for (Variable variable : variables(context)) {
      if (name.equals(variable.getName())) {
        return Optional.of(variable);
      }
    }
    return Optional.empty();
  }

  /** The rules of all styles, or the other members of the place's style, in that file alone. */
  public static List<Member> members(Place place, boolean rules) {
    FileSymbols symbols = place.unit().symbols();
    List<Member> members = new ArrayList<>();
    for (Key key : symbols.keys()) {
      if (key.isRule() == rules) {
        symbols
            .effective(key, place.style())
            .or(() -> symbols.inAllStyles(key).stream().filter(any -> rules).findFirst())
            .ifPresent(members::add);
      }
    }
    return members;
  }

  /**
   * Those members, and all that the file's imports offer, by the names under which it sees them.
   */
  public static List<Map.Entry<String, Member>> qualifiedMembers(Place place, boolean rules) {
    List<Map.Entry<String, Member>> found = new ArrayList<>();
    String prefixes = place.prefixes();
    members(place, rules)
        .forEach(member -> found.add(Map.entry(prefixes + member.getName(), member)));
    for (Import statement : place.unit().symbols().imports()) {
      place.through(statement, "").ifPresent(inner -> found.addAll(qualifiedMembers(inner, rules)));
    }
    return found;
  }
}
