package org.cga.lang.types;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.lang.model.Element;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.RuleOverride;
import org.cga.lang.model.RuleRoutine;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.TooComplexException;
import org.cga.lang.scoping.Visibility;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.value.ValueType;
import org.eclipse.emf.ecore.EObject;

/**
 * Checks the definitions of one file and keeps the results.
 *
 * <p>A recursive function is checked twice: first with its own calls pending, which gives its type
 * from the branches that stop, then with that type. What was checked meanwhile on the strength of a
 * pending call is provisional, and is checked again.
 */
public final class TypeChecker {
  private static final int INDEPENDENT = Integer.MAX_VALUE;
  private static final int MOST_SPECIALISATIONS = 100_000;

  /** A function that is being checked. */
  private static final class Open {
    final Callee callee;
    final int depth;
    Type assumed = Type.PENDING;
    int dependsOn = INDEPENDENT;

    Open(Callee callee, int depth) {
      this.callee = callee;
      this.depth = depth;
    }
  }

  private record Provisional(Specialisation specialisation, int dependsOn) {}

  private final RuleUnit unit;
  private final Map<Callee, Specialisation> finished = new HashMap<>();
  private final Map<Callee, Provisional> provisional = new HashMap<>();
  private final Map<Import, Specialisation> imports = new HashMap<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private final Map<Callee, Open> openByCallee = new HashMap<>();
  private final CallFailures failures = new CallFailures();

  private TypeChecker(RuleUnit unit) {
    this.unit = unit;
  }

  public static TypeChecker of(RuleUnit unit) {
    return unit.derived(TypeChecker.class, TypeChecker::new);
  }

  /** The type of a function, attribute or constant, where it does not depend on arguments. */
  public static Type typeOf(Member function) {
    return Callee.generic(RuleUnit.of(function), function).checked().result();
  }

  /** The check, with unknown parameters, of the definition or import that holds a part. */
  public Optional<Specialisation> around(EObject part) {
    Element element = Nodes.elementOf(part);
    if (element instanceof Member member && member.getName() != null) {
      return Optional.of(specialise(Callee.generic(unit, member)));
    }
    if (element instanceof Import statement) {
      if (!imports.containsKey(statement)) {
        Specialisation checked = new Specialisation(unit);
        new OperationChecker(checked).overrides(statement.getOverrides());
        imports.put(statement, checked);
      }
      return Optional.of(imports.get(statement));
    }
    return Optional.empty();
  }

  /** The problems in the body of a definition, or in the overrides of an import. */
  public List<Problem> problemsIn(Element element) {
    return around(element).stream()
        .flatMap(
            checked ->
                Stream.concat(checked.problems().stream(), failures.atCallsIn(checked).stream()))
        .toList();
  }

  /** The types that a part has had in all checks so far; of a function, those of its value. */
  public Set<ValueType> knownTypes(EObject part) {
    Element element = Nodes.elementOf(part);
    Stream<Specialisation> others =
        finished.entrySet().stream()
            .filter(entry -> entry.getKey().routine().equals(element))
            .map(Map.Entry::getValue);
    return Stream.concat(around(part).stream(), others)
        .map(
            checked -> part instanceof FunctionDefinition ? checked.result() : checked.typeOf(part))
        .filter(Type::isKnown)
        .map(Type::valueType)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** A rule override, which may read the variables of the rule around it. */
  public Specialisation specialise(
      RuleOverride override, List<Type> arguments, Specialisation outer) {
    Specialisation checked = new Specialisation(unit);
    Visibility.variables(override.eContainer())
        .forEach(variable -> checked.record(variable, outer.typeOf(variable)));
    new OperationChecker(checked).rule(override, arguments);
    return checked;
  }

  Specialisation specialise(Callee callee) {
    refuseExplosion();
    Specialisation checked = finished.get(callee);
    if (checked == null && callee.routine() instanceof RuleRoutine rule) {
      checked = new Specialisation(unit);
      new OperationChecker(checked).rule(rule, callee.arguments());
      finished.put(callee, checked);
    }
    return checked != null ? checked : infer(callee);
  }

  /** Like {@link #specialise(Callee)}, but for use while the function itself may be open. */
  Specialisation forCall(Callee callee) {
    if (finished.containsKey(callee)) {
      return finished.get(callee);
    }
    Provisional known = provisional.get(callee);
    if (known != null) {
      dependOn(known.dependsOn());
      return known.specialisation();
    }
    Open function = openByCallee.get(callee);
    if (function != null) {
      dependOn(function.assumed == Type.PENDING ? function.depth : INDEPENDENT);
      Specialisation standIn = new Specialisation(unit);
      standIn.setResult(function.assumed);
      return standIn;
    }
    return infer(callee);
  }

  private void refuseExplosion() {
    if (finished.size() + provisional.size() + open.size()
        > MOST_SPECIALISATIONS + unit.symbols().members().size()) {
      throw new TooComplexException(
          "The rules and functions of "
              + unit.file().name()
              + " are called with more than "
              + MOST_SPECIALISATIONS
              + " combinations of types.");
    }
  }

  private Specialisation infer(Callee callee) {
    refuseExplosion();
    Open function = new Open(callee, open.size());
    open.push(function);
    openByCallee.put(callee, function);
    Specialisation checked;
    try {
      checked = checkFunction(callee);
      if (function.dependsOn == function.depth) {
        checked = checkAgain(function, checked.result());
      }
    } finally {
      open.pop();
      openByCallee.remove(callee);
    }
    if (function.dependsOn < function.depth) {
      // What waited for this function now waits for the one that it waits for.
      provisional.replaceAll(
          (other, known) ->
              known.dependsOn() < function.depth
                  ? known
                  : new Provisional(known.specialisation(), function.dependsOn));
      provisional.put(callee, new Provisional(checked, function.dependsOn));
      dependOn(function.dependsOn);
    } else {
      provisional.values().removeIf(known -> known.dependsOn() >= function.depth);
      finished.put(callee, checked);
    }
    return checked;
  }

  private Specialisation checkAgain(Open function, Type firstResult) {
    provisional.values().removeIf(known -> known.dependsOn() >= function.depth);
    function.assumed = firstResult == Type.PENDING ? Type.UNKNOWN : firstResult;
    function.dependsOn = INDEPENDENT;
    Specialisation checked = checkFunction(function.callee);
    if (firstResult == Type.PENDING) {
      Member member = (Member) function.callee.routine();
      String message =
          MemberKind.of(member).isStored()
              ? "'"
                  + member.getName()
                  + "' needs its own value, directly or through other definitions."
              : "'"
                  + member.getName()
                  + "' calls itself without end. It needs a 'case' with a branch that stops.";
      checked.report(new Problem(Code.CALL_CYCLE, Nodes.nameSpan(member), message));
    }
    return checked;
  }

  private Specialisation checkFunction(Callee callee) {
    FunctionDefinition function = (FunctionDefinition) callee.routine();
    Specialisation checked = new Specialisation(unit);
    ExpressionChecker expressions = new ExpressionChecker(checked);
    expressions.variables(function, callee.arguments());
    Type type = expressions.check(function.getBody());
    checked.setResult(unit.isBroken(function) ? Type.UNKNOWN : type);
    return checked;
  }

  private void dependOn(int depth) {
    Open caller = open.element();
    caller.dependsOn = Math.min(caller.dependsOn, depth);
  }
}
