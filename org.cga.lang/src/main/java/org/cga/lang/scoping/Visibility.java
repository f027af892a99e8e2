package org.cga.lang.scoping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.LocalVariable;
import org.cga.lang.model.Member;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Routine;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.model.Variable;
import org.cga.lang.source.FileSymbols;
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

  /** The functions, attributes and constants of the place's style, in that file alone. */
  public static List<Member> values(ScopedName place) {
    FileSymbols symbols = place.unit().symbols();
    return symbols.keys().stream()
        .filter(key -> !key.isRule())
        .flatMap(key -> symbols.effective(key, place.style()).stream())
        .toList();
  }

  /**
   * What a name that cannot be linked most likely means, going by its spelling.
   *
   * @param context the call, or the top-level element if a syntax error has left no call
   */
  public static Optional<Declaration> likeliest(
      ScopedName written, EObject context, boolean isCalled, int arity) {
    boolean isOperation = context instanceof OperationCall;
    Optional<Variable> variable = variable(context, written.name());
    if (variable.isPresent() && !isCalled && !isOperation) {
      return Optional.of(variable.get());
    }
    ScopedName inner = written.innermost();
    return inner.unit().symbols().named(inner.name()).stream()
        .filter(
            member ->
                !(context instanceof Invocation)
                    || (member instanceof RuleDefinition) == isOperation)
        .min(Comparator.comparingInt(member -> Math.abs(member.getParameters().size() - arity)))
        .map(Declaration.class::cast);
  }
}
