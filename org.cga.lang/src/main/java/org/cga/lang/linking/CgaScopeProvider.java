package org.cga.lang.linking;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.cga.lang.info.AnnotationKind;
import org.cga.lang.model.AnnotationArgument;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.DynamicCall;
import org.cga.lang.model.Import;
import org.cga.lang.model.NameExpr;
import org.cga.lang.model.OperationCall;
import org.cga.lang.model.Reference;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.StyleReference;
import org.cga.lang.scoping.Overrides;
import org.cga.lang.scoping.ScopedName;
import org.cga.lang.scoping.Visibility;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;

/**
 * The declarations that a reference may name, for linking and completion. Overloads share a name. A
 * name is one segment, since the names of definitions may hold dots too.
 */
public class CgaScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference feature) {
    if (!(context instanceof Reference reference)) {
      return IScope.NULLSCOPE;
    }
    RuleUnit unit = RuleUnit.of(reference);
    ScopedName written = ScopedName.of(unit, reference, Nodes.name(reference));
    if (reference instanceof StyleReference) {
      Optional<RuleUnit> owner =
          reference.eContainer() instanceof Import statement
              ? unit.imported(statement)
              : Optional.of(unit);
      return flat("", owner.map(found -> found.symbols().styles()).orElse(List.of()));
    } else if (reference instanceof DynamicCall) {
      ScopedName inner = written.innermost();
      return flat(inner.prefixes(), inner.unit().symbols().imports());
    } else if (reference instanceof Replacement override) {
      return within(Overrides.placeOf(unit, override), MemberScope.Kind.ALL);
    } else if (reference instanceof OperationCall) {
      String lead =
          reference.eContainer() instanceof DynamicCall call ? Nodes.name(call) + "." : "";
      return new MemberScope(written, lead, MemberScope.Kind.RULES, List.of());
    } else if (Nodes.elementOf(reference) instanceof AnnotationUse annotation) {
      return inAnnotation(annotation, (NameExpr) reference);
    }
    return new MemberScope(written, "", MemberScope.Kind.VALUES, Visibility.variables(reference));
  }

  /** Values; in a handle, only the rule that {@code shape} names. */
  private static IScope inAnnotation(AnnotationUse annotation, NameExpr use) {
    Optional<ScopedName> place = Links.placeInAnnotation(RuleUnit.of(use), use);
    if (!AnnotationKind.HANDLE.matches(annotation)) {
      return within(place, MemberScope.Kind.VALUES);
    }
    boolean isShape =
        use.eContainer() instanceof AnnotationArgument argument
            && "shape".equals(argument.getName());
    return isShape ? within(place, MemberScope.Kind.RULES) : IScope.NULLSCOPE;
  }

  private static IScope within(Optional<ScopedName> place, MemberScope.Kind kind) {
    return place
        .<IScope>map(written -> new MemberScope(written, "", kind, List.of()))
        .orElse(IScope.NULLSCOPE);
  }

  private static IScope flat(String prefixes, Collection<? extends Declaration> declarations) {
    return Scopes.scopeFor(
        declarations, found -> QualifiedName.create(prefixes + found.getName()), IScope.NULLSCOPE);
  }
}
