package org.cga.lang.types;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.Member;
import org.cga.lang.model.Reference;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.eclipse.emf.ecore.EObject;

/**
 * What checking found in one definition for one list of argument types, or in the overrides of one
 * import: the type of each expression and the meaning of each name.
 */
public final class Specialisation {
  /** A call of a rule or function that has parameters. */
  record Use(Invocation site, Callee callee) {}

  private final RuleUnit unit;
  private final Map<EObject, Type> types = new HashMap<>();
  private final Map<Reference, Binding> bindings = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();
  private final Set<Use> uses = new LinkedHashSet<>();
  private Type result = Type.UNKNOWN;

  Specialisation(RuleUnit unit) {
    this.unit = unit;
  }

  public RuleUnit unit() {
    return unit;
  }

  /** The type of an expression or a variable. */
  public Type typeOf(EObject part) {
    return types.getOrDefault(part, Type.UNKNOWN);
  }

  /** Empty for a name that is not understood. */
  public Optional<Binding> bindingOf(Reference reference) {
    return Optional.ofNullable(bindings.get(reference));
  }

  /** The type of a function's value. */
  public Type result() {
    return result;
  }

  List<Problem> problems() {
    return problems;
  }

  Set<Use> uses() {
    return uses;
  }

  boolean hasErrors() {
    return problems.stream().anyMatch(problem -> problem.code().isError());
  }

  Type record(EObject part, Type type) {
    types.put(part, type);
    return type;
  }

  void bind(Reference reference, Binding binding) {
    bindings.put(reference, binding);
  }

  void report(Problem problem) {
    problems.add(problem);
  }

  /** Reports a problem with a whole part, and gives the type of what is in error. */
  Type report(Code code, EObject part, String message) {
    report(new Problem(code, Nodes.span(part), message));
    return Type.UNKNOWN;
  }

  /** Notes a call for every definition, in whatever style, that it may reach. */
  void use(Invocation site, Collection<Member> definitions, List<Type> arguments) {
    if (!arguments.isEmpty() && !arguments.contains(Type.PENDING)) {
      definitions.forEach(
          member -> uses.add(new Use(site, new Callee(RuleUnit.of(member), member, arguments))));
    }
  }

  void setResult(Type type) {
    result = type;
  }
}
