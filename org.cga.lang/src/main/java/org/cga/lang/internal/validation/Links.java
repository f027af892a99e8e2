package org.cga.lang.internal.validation;

import java.util.Optional;
import org.cga.lang.internal.info.AnnotationKind;
import org.cga.lang.internal.model.AnnotationArgument;
import org.cga.lang.internal.model.AnnotationUse;
import org.cga.lang.internal.model.Declaration;
import org.cga.lang.internal.model.DynamicCall;
import org.cga.lang.internal.model.Import;
import org.cga.lang.internal.model.Member;
import org.cga.lang.internal.model.NameExpr;
import org.cga.lang.internal.model.Reference;
import org.cga.lang.internal.model.Replacement;
import org.cga.lang.internal.model.RuleDefinition;
import org.cga.lang.internal.model.StyleReference;
import org.cga.lang.internal.scoping.Overrides;
import org.cga.lang.internal.scoping.Place;
import org.cga.lang.internal.source.Nodes;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.lang.internal.types.Binding;
import org.cga.lang.internal.types.TypeChecker;

/** The declaration that each name in a file refers to. Built-ins and selectors have none. */
public final class Links {
  private Links() {}

  public static Optional<Binding> binding(RuleUnit unit, Reference reference) {
    return TypeChecker.of(unit).around(reference).flatMap(checked -> checked.bindingOf(reference));
  }

  public static Optional<? extends Declaration> declaration(RuleUnit unit, Reference reference) {
    if (reference instanceof Replacement override) {
      return Overrides.target(unit, override);
    } else if (reference instanceof DynamicCall call) {
      return Overrides.entered(unit, call).map(place -> place.path().get(place.path().size() - 1));
    } else if (reference instanceof StyleReference) {
      Optional<RuleUnit> owner =
          reference.eContainer() instanceof Import statement
              ? unit.imported(statement)
              : Optional.of(unit);
      return owner.flatMap(found -> found.symbols().styleNamed(Nodes.name(reference)));
    } else if (Nodes.elementOf(reference) instanceof AnnotationUse) {
      return inAnnotation(unit, (NameExpr) reference);
    }
    return binding(unit, reference).flatMap(Links::declaration);
  }

  private static Optional<? extends Declaration> declaration(Binding binding) {
    if (binding instanceof Binding.ToVariable variable) {
      return Optional.of(variable.variable());
    } else if (binding instanceof Binding.ToFunction function) {
      return Optional.of(function.declaration());
    }
    return binding instanceof Binding.ToRule rule ? rule.declaration() : Optional.empty();
  }

  /** An attribute or constant; in a handle, only the rule that {@code shape} names. */
  static Optional<Member> inAnnotation(RuleUnit unit, NameExpr use) {
    Optional<Place> place = placeInAnnotation(unit, use);
    if (AnnotationKind.HANDLE.matches((AnnotationUse) Nodes.elementOf(use))) {
      boolean shape =
          use.eContainer() instanceof AnnotationArgument argument
              && "shape".equals(argument.getName());
      return place
          .filter(any -> shape)
          .map(Place::innermost)
          .flatMap(
              inner ->
                  inner.unit().symbols().named(inner.name()).stream()
                      .filter(RuleDefinition.class::isInstance)
                      .findFirst());
    }
    int arity = use.getArguments().size();
    return place
        .flatMap(written -> written.definingFunction(arity))
        .flatMap(defining -> defining.function(arity));
  }

  /** The names in a {@code @Hidden} before an import are those of the imported file. */
  public static Optional<Place> placeInAnnotation(RuleUnit unit, NameExpr use) {
    AnnotationUse annotation = (AnnotationUse) Nodes.elementOf(use);
    Place written = Place.of(unit, use, Nodes.name(use));
    for (Import statement : unit.symbols().imports()) {
      if (AnnotationKind.HIDDEN.matches(annotation)
          && unit.symbols().annotationsOf(statement).contains(annotation)) {
        return written.through(statement, written.name());
      }
    }
    return Optional.of(written);
  }
}
