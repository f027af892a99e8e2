package org.cga.lang.linking;

import java.util.Optional;
import org.cga.lang.info.AnnotationKind;
import org.cga.lang.model.AnnotationArgument;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Import;
import org.cga.lang.model.Member;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.Reference;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.source.CgaResource;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.Binding;
import org.cga.lang.types.TypeChecker;

/** What each name in a file refers to. */
public final class Links {
  private Links() {}

  /** The target of a reference. Built-ins, selectors, leaves and unknown names have none. */
  public static Optional<Declaration> declaration(Reference reference) {
    ((CgaResource) reference.eResource()).link();
    return Optional.ofNullable(reference.getTarget());
  }

  /** The type checker's view, which also knows built-ins and selectors. */
  public static Optional<Binding> binding(RuleUnit unit, Reference reference) {
    return TypeChecker.of(unit).around(reference).flatMap(checked -> checked.bindingOf(reference));
  }

  /** The rule in a handle's {@code shape=Mass^2}, which the lexer keeps in one piece. */
  public static Optional<Member> ruleInHandle(AnnotationArgument argument) {
    if (argument.getText() == null || !"shape".equalsIgnoreCase(argument.getName())) {
      return Optional.empty();
    }
    String name = argument.getText().split("[^\\p{L}\\d_$]", -1)[0];
    return RuleUnit.of(argument).symbols().named(name).stream()
        .filter(RuleDefinition.class::isInstance)
        .findFirst();
  }

  /** The names in a {@code @Hidden} before an import are those of the imported file. */
  public static Optional<ScopedName> placeInAnnotation(RuleUnit unit, NameExpr use) {
    AnnotationUse annotation = (AnnotationUse) Nodes.elementOf(use);
    ScopedName written = ScopedName.of(unit, use, Nodes.name(use));
    for (Import statement : unit.symbols().imports()) {
      if (AnnotationKind.HIDDEN.matches(annotation)
          && unit.symbols().annotationsOf(statement).contains(annotation)) {
        return written.through(statement, written.name());
      }
    }
    return Optional.of(written);
  }
}
