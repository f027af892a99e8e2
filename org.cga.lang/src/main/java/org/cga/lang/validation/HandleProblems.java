package org.cga.lang.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cga.lang.info.AnnotationKind;
import org.cga.lang.info.Annotations;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Member;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.lang.source.MemberKind;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.Type;
import org.cga.lang.types.TypeChecker;
import org.cga.runtime.info.HandleInfo;
import org.eclipse.xtext.EcoreUtil2;

/** Why a {@code @Handle} would not show, or not as it is written. */
record HandleProblems(RuleUnit unit, AnnotationUse use) {
  List<Problem> all() {
    HandleInfo.Reading reading = HandleInfo.read(Annotations.read(unit, use, ""));
    List<Problem> problems = new ArrayList<>();
    reading.problems().forEach((key, message) -> problems.add(at(key, message)));
    reading.handle().flatMap(it -> withShape(it.target())).ifPresent(problems::add);
    reading.handle().flatMap(it -> withType(it.type())).ifPresent(problems::add);
    return problems;
  }

  /** A name with a dot lies in an import, whose importer may replace its rules. */
  private Optional<Problem> withShape(HandleInfo.Target target) {
    String name = target.symbol();
    List<Integer> counts =
        unit.symbols().named(name).stream()
            .filter(RuleDefinition.class::isInstance)
            .map(rule -> rule.getParameters().size())
            .toList();
    if (!counts.isEmpty()) {
      return target.arguments().stream()
          .filter(count -> !counts.contains(count))
          .mapToObj(
              count ->
                  at(
                      "shape",
                      "No rule fits "
                          + name
                          + "^"
                          + count
                          + ", so this handle never shows; there is "
                          + name
                          + "^"
                          + counts.get(0)
                          + "."))
          .findFirst();
    }
    boolean isMade =
        name.contains(".")
            || EcoreUtil2.eAllOfType(unit.model(), OperationCall.class).stream()
                .map(Nodes::name)
                .anyMatch(written -> written.equals(name) || written.equals(name + "."));
    return isMade
        ? Optional.empty()
        : Optional.of(
            at("shape", "This file makes no shape '" + name + "', so this handle never shows."));
  }

  private Optional<Problem> withType(HandleInfo.Type kind) {
    Optional<Member> attribute =
        unit.symbols().members().stream()
            .filter(member -> unit.symbols().annotationsOf(member).contains(use))
            .filter(member -> MemberKind.of(member).isStored())
            .findFirst();
    Type type = attribute.map(TypeChecker::typeOf).filter(Type::isKnown).orElse(null);
    if (type == null) {
      return Optional.empty();
    }
    boolean hasChoices =
        type == Type.BOOL
            || unit.symbols().annotationsOf(attribute.get()).stream()
                .anyMatch(
                    other -> AnnotationKind.ENUM.matches(other) || Annotations.isOldRange(other));
    String lack =
        switch (kind) {
          case LINEAR, MOVE, ANGULAR -> type == Type.FLOAT ? "" : "a float";
          case COLOR -> type == Type.STRING ? "" : "a string";
          case TOGGLE, SELECTOR -> hasChoices ? "" : "a bool or an @Enum";
        };
    String name = kind.name().toLowerCase(Locale.ROOT);
    return lack.isEmpty()
        ? Optional.empty()
        : Optional.of(
            at(
                "type",
                "A handle of type " + name + " needs " + lack + ", so this one never shows."));
  }

  private Problem at(String key, String message) {
    Span place =
        use.getArguments().stream()
            .filter(argument -> key.equalsIgnoreCase(argument.getName()))
            .findFirst()
            .map(Nodes::span)
            .orElseGet(() -> Nodes.span(use));
    return new Problem(Code.INVALID_ANNOTATION, place, message);
  }
}
