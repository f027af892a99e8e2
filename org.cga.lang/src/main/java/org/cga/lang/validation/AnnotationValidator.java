package org.cga.lang.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.lang.info.AnnotationKind;
import org.cga.lang.info.Annotations;
import org.cga.lang.linking.Links;
import org.cga.lang.model.AnnotationArgument;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Member;
import org.cga.lang.model.NameExpr;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.MessageText;
import org.cga.lang.problem.Problem;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.scoping.Visibility;
import org.cga.lang.source.Nodes;
import org.cga.lang.types.Type;
import org.cga.runtime.builtin.Builtins;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;
import org.eclipse.xtext.validation.Check;

/** Checks annotations. They never change a model, so all their problems are warnings. */
public class AnnotationValidator extends AbstractCgaValidator {
  @Check
  public void checkAnnotation(AnnotationUse use) {
    if (isBroken()) {
      return;
    }
    Optional<AnnotationKind> known = AnnotationKind.of(use);
    if (known.isEmpty() || !known.get().spelling().equals(use.getName())) {
      List<String> names =
          Stream.of(AnnotationKind.values()).map(AnnotationKind::spelling).toList();
      Problem problem =
          new Problem(
              Code.UNKNOWN_ANNOTATION,
              Nodes.nameSpan(use),
              "There is no annotation '@" + use.getName() + "'.");
      report(MessageText.suggest(problem, use.getName(), names));
    } else if (Annotations.isOldRange(use)) {
      oldRange(use);
    } else if (known.get() == AnnotationKind.HANDLE) {
      new HandleProblems(unit(), use).all().forEach(this::report);
    } else {
      List<Problem> problems =
          use.getArguments().stream()
              .flatMap(argument -> argument(known.get(), argument).stream())
              .toList();
      problems.forEach(this::report);
      if (problems.isEmpty()) {
        values(known.get(), use);
      }
    }
  }

  private void oldRange(AnnotationUse use) {
    List<String> values =
        use.getArguments().stream()
            .map(argument -> unit().source().text(Nodes.span(argument.getValue())))
            .toList();
    boolean bounds = Annotations.isBounds(unit(), use);
    String today =
        bounds
            ? "@Range(min=" + values.get(0) + ", max=" + values.get(1) + ", restricted=false)"
            : "@Enum(" + String.join(", ", values) + ")";
    String message =
        bounds
            ? "@Range without named bounds is deprecated; write " + today + "."
            : "@Range with a list of choices is deprecated; write @Enum.";
    report(
        new Problem(Code.DEPRECATED, Nodes.span(use), message)
            .with(new Fix(bounds ? "Name the bounds" : "Change to @Enum", Nodes.span(use), today)));
  }

  private Optional<Problem> argument(AnnotationKind kind, AnnotationArgument argument) {
    String key = argument.getName();
    if (key != null && !kind.keys().contains(key)) {
      Problem problem =
          new Problem(
              Code.INVALID_ANNOTATION,
              Nodes.nameSpan(argument),
              "@" + kind.spelling() + " has no argument '" + key + "'.");
      return Optional.of(MessageText.suggest(problem, key, kind.keys()));
    } else if (argument.getValue() instanceof NameExpr name
        && kind != AnnotationKind.OUT
        && name.getTarget() == null) {
      return undefined(kind, name);
    }
    return Optional.empty();
  }

  private Optional<Problem> undefined(AnnotationKind kind, NameExpr use) {
    Optional<ScopedName> place = Links.placeInAnnotation(unit(), use);
    if (place.isPresent()
        && !place.get().isObscured()
        && Builtins.catalog().function(Nodes.name(use)).isEmpty()) {
      ScopedName inner = place.get().innermost();
      String hint =
          kind == AnnotationKind.HIDDEN || kind == AnnotationKind.ENUM
              ? ""
              : " A text is written in quotes.";
      Problem problem =
          new Problem(
              Code.INVALID_ANNOTATION,
              Nodes.nameSpan(use),
              "'"
                  + Nodes.name(use)
                  + "' is not defined"
                  + (inner.path().isEmpty() ? "" : " in " + inner.unit().file().name())
                  + "."
                  + hint);
      return Optional.of(
          MessageText.suggest(
              problem,
              Nodes.name(use),
              Visibility.values(place.get()).stream().map(Member::getName).toList()));
    }
    return Optional.empty();
  }

  private void values(AnnotationKind kind, AnnotationUse use) {
    switch (kind) {
      case ORDER -> single(kind, use, Type.FLOAT);
      case DESCRIPTION, DISPLAY_NAME, RULE_FILE_DESCRIPTION -> single(kind, use, Type.STRING);
      case RANGE -> range(use);
      default -> {}
    }
  }

  private void single(AnnotationKind kind, AnnotationUse use, Type wanted) {
    boolean fits =
        use.getArguments().size() == 1
            && Annotations.valueOf(unit(), use.getArguments().get(0).getValue())
                .map(value -> Type.of(value.type()) == wanted)
                .orElse(true);
    if (!fits) {
      report(
          new Problem(
              Code.INVALID_ANNOTATION,
              Nodes.span(use),
              "@" + kind.spelling() + " takes one argument, " + wanted.phrase() + "."));
    }
  }

  private void range(AnnotationUse use) {
    Map<String, Double> bounds = new HashMap<>();
    for (AnnotationArgument argument : use.getArguments()) {
      if (Annotations.valueOf(unit(), argument.getValue()).orElse(Value.of(""))
          instanceof FloatValue number) {
        bounds.put(argument.getName(), number.value());
      }
    }
    if (bounds.containsKey("min")
        && bounds.containsKey("max")
        && bounds.get("min") > bounds.get("max")) {
      report(
          new Problem(
              Code.INVALID_ANNOTATION,
              Nodes.span(use),
              "The minimum of this range is greater than its maximum."));
    }
  }
}
