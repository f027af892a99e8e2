package org.cga.lang.types;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.model.Routine;
import org.cga.lang.problem.Problem;
import org.cga.lang.source.RuleUnit;

/** A rule or function with the types of its arguments. */
public record Callee(RuleUnit unit, Routine routine, List<Type> arguments) {
  /** With nothing known about the arguments. */
  public static Callee generic(RuleUnit unit, Routine routine) {
    return new Callee(
        unit, routine, Collections.nCopies(routine.getParameters().size(), Type.UNKNOWN));
  }

  public Specialisation checked() {
    return TypeChecker.of(unit).specialise(this);
  }

  /** What is wrong with it, or with what it calls, for these arguments. */
  public Optional<String> firstError() {
    Specialisation checked = checked();
    return Stream.concat(
            checked.problems().stream(), new CallFailures().atCallsIn(checked).stream())
        .filter(problem -> problem.code().isError())
        .map(Problem::message)
        .findFirst();
  }

  boolean isGeneric() {
    return arguments.stream().noneMatch(Type::isKnown);
  }

  Callee withUnknown(int index) {
    List<Type> types = new ArrayList<>(arguments);
    types.set(index, Type.UNKNOWN);
    return new Callee(unit, routine, List.copyOf(types));
  }
}
