package org.cga.lang.types;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.lang.model.FunctionDefinition;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.Member;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.source.FileSymbols;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;

/**
 * Finds the calls whose arguments have types that the rule or function cannot work with, however
 * many calls further on that shows. The call is blamed, since the definition may serve others well.
 */
public final class CallFailures {
  private record Cause(RuleUnit unit, Problem problem) {}

  private final Set<Callee> sound = new HashSet<>();

  /** The first thing that is wrong in a check or in what it calls, as one sentence. */
  public Optional<String> reason(Specialisation checked, RuleUnit reader) {
    return checked.problems().stream()
        .filter(problem -> problem.code().isError())
        .findFirst()
        .or(
            () ->
                atCallsIn(checked).stream().filter(problem -> problem.code().isError()).findFirst())
        .map(problem -> describe(new Cause(checked.unit(), problem), reader));
  }

  List<Problem> atCallsIn(Specialisation caller) {
    Map<Invocation, Problem> problems = new LinkedHashMap<>();
    for (Specialisation.Use use : caller.uses()) {
      if (!problems.containsKey(use.site())) {
        causeOf(use.callee())
            .ifPresent(cause -> problems.put(use.site(), blame(caller.unit(), use, cause)));
      }
    }
    return List.copyOf(problems.values());
  }

  private Problem blame(RuleUnit unit, Specialisation.Use use, Cause cause) {
    if (cause.problem().code() == Code.CALL_CYCLE && cause.unit().equals(unit)) {
      // No arguments would help.
      return cause.problem();
    }
    Callee callee = use.callee();
    String name = Nodes.name(use.site());
    Code code = cause.problem().code().isError() ? Code.ARGUMENT_TYPE : cause.problem().code();
    for (int index = 0; index < callee.arguments().size(); index++) {
      if (!causeOf(callee.withUnknown(index)).equals(Optional.of(cause))) {
        String parameter = callee.routine().getParameters().get(index).getName();
        String message =
            "'"
                + name
                + "' cannot take "
                + callee.arguments().get(index).phrase()
                + " as '"
                + parameter
                + "'. "
                + describe(cause, unit);
        return new Problem(code, Nodes.span(use.site().getArguments().get(index)), message);
      }
    }
    String message = "'" + name + "' cannot take these arguments. " + describe(cause, unit);
    return new Problem(code, Nodes.span(use.site()), message);
  }

  private static String describe(Cause cause, RuleUnit reader) {
    String file = cause.unit().equals(reader) ? "" : " of " + cause.unit().file().name();
    return "In line "
        + cause.unit().source().lineOf(cause.problem().span().start())
        + file
        + ": "
        + cause.problem().message();
  }

  /** Leaves out whatever is wrong with unknown arguments too: that is reported where it stands. */
  private Optional<Cause> causeOf(Callee start) {
    Set<Callee> seen = new HashSet<>(Set.of(start));
    Deque<Callee> waiting = new ArrayDeque<>(seen);
    Optional<Cause> skipped = Optional.empty();
    while (!waiting.isEmpty()) {
      Callee callee = waiting.remove();
      if (callee.isGeneric()
          || sound.contains(callee)
          || callee.unit().isBroken(callee.routine())) {
        continue;
      }
      Specialisation generic = Callee.generic(callee.unit(), callee.routine()).checked();
      Optional<Problem> own = ownError(callee, generic);
      if (own.isPresent()) {
        return Optional.of(new Cause(callee.unit(), own.get()));
      }
      skipped = skipped.or(() -> skippedOperation(callee));
      for (Specialisation.Use use : callee.checked().uses()) {
        if (!generic.uses().contains(use)
            && !failsAnyway(generic, use.site())
            && seen.add(use.callee())) {
          waiting.add(use.callee());
        }
      }
    }
    if (skipped.isEmpty()) {
      sound.addAll(seen);
    }
    return skipped;
  }

  private static Optional<Cause> skippedOperation(Callee callee) {
    if (Callee.generic(callee.unit(), callee.routine()).checked().hasErrors()) {
      return Optional.empty();
    }
    return callee.checked().problems().stream()
        .filter(problem -> problem.code() == Code.SKIPPED_OPERATION)
        .findFirst()
        .map(problem -> new Cause(callee.unit(), problem));
  }

  private boolean failsAnyway(Specialisation generic, Invocation site) {
    return generic.uses().stream()
        .filter(use -> use.site().equals(site) && !use.callee().isGeneric())
        .anyMatch(use -> use.callee().checked().hasErrors());
  }

  private static Optional<Problem> ownError(Callee callee, Specialisation generic) {
    if (generic.hasErrors()) {
      return Optional.empty();
    }
    return callee.checked().problems().stream()
        .filter(problem -> problem.code().isError())
        .findFirst()
        .or(
            () ->
                styleMismatch(Callee.generic(callee.unit(), callee.routine())).isPresent()
                    ? Optional.empty()
                    : styleMismatch(callee));
  }

  /** A function must give the same type as its first definition in another style. */
  public static Optional<Problem> styleMismatch(Callee callee) {
    if (!(callee.routine() instanceof FunctionDefinition function)) {
      return Optional.empty();
    }
    FileSymbols symbols = callee.unit().symbols();
    Member first = symbols.inAllStyles(MemberKey.of(function)).iterator().next();
    Type wanted = new Callee(callee.unit(), first, callee.arguments()).checked().result();
    Type found = callee.checked().result();
    if (!found.conflictsWith(wanted) || symbols.styleOf(first).equals(symbols.styleOf(function))) {
      return Optional.empty();
    }
    String message =
        "'"
            + function.getName()
            + "' is "
            + wanted.phrase()
            + " in the style '"
            + symbols.styleOf(first)
            + "', so it cannot be "
            + found.phrase()
            + " here.";
    return Optional.of(new Problem(Code.STYLE_MISMATCH, Nodes.span(function.getBody()), message));
  }
}
