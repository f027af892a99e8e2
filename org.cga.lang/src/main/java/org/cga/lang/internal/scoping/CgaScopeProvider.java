package org.cga.lang.internal.scoping;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.cga.lang.internal.model.Declaration;
import org.cga.lang.internal.model.DynamicCall;
import org.cga.lang.internal.model.Import;
import org.cga.lang.internal.model.Member;
import org.cga.lang.internal.model.OperationCall;
import org.cga.lang.internal.model.Production;
import org.cga.lang.internal.model.Replacement;
import org.cga.lang.internal.model.RuleDefinition;
import org.cga.lang.internal.model.RuleOverride;
import org.cga.lang.internal.model.Step;
import org.cga.lang.internal.model.Style;
import org.cga.lang.internal.model.StyleReference;
import org.cga.lang.internal.source.Nodes;
import org.cga.lang.internal.source.RuleUnit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.SimpleScope;

/** Offers Xtext the declarations that a reference may name. Overloads share a name. */
public class CgaScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject context, EReference reference) {
    if (Nodes.elementOf(context) == null) {
      return IScope.NULLSCOPE;
    }
    RuleUnit unit = RuleUnit.of(context);
    Place here = Place.of(unit, context, "");
    if (context instanceof StyleReference || context instanceof Style) {
      Optional<RuleUnit> owner =
          context.eContainer() instanceof Import statement
              ? unit.imported(statement)
              : Optional.of(unit);
      return scope(
          IScope.NULLSCOPE, owner.map(found -> found.symbols().styles()).orElse(List.of()));
    } else if (context instanceof DynamicCall) {
      return scope(IScope.NULLSCOPE, unit.symbols().imports());
    } else if (context instanceof Replacement override) {
      List<Member> members =
          Overrides.placeOf(unit, override)
              .map(place -> Visibility.members(place, override instanceof RuleOverride))
              .orElse(List.of());
      return scope(IScope.NULLSCOPE, members.stream().filter(Overrides::canReplace).toList());
    } else if (context instanceof OperationCall
        && context.eContainer() instanceof DynamicCall call) {
      return scope(
          IScope.NULLSCOPE,
          Overrides.entered(unit, call)
              .map(place -> Visibility.members(place, true))
              .orElse(List.of()));
    }
    boolean rules =
        context instanceof Step
            || context instanceof Production
            || context instanceof RuleDefinition;
    IScope members =
        new SimpleScope(
            Visibility.qualifiedMembers(here, rules).stream()
                .map(entry -> describe(entry.getKey(), entry.getValue()))
                .toList());
    return rules ? members : scope(members, Visibility.variables(context));
  }

  private static IScope scope(IScope outer, Collection<? extends Declaration> declarations) {
    return new SimpleScope(
        outer,
        declarations.stream()
            .filter(declaration -> declaration.getName() != null)
            .map(declaration -> describe(declaration.getName(), declaration))
            .toList());
  }

  private static IEObjectDescription describe(String name, Declaration declaration) {
    return EObjectDescription.create(QualifiedName.create(name.split("\\.", -1)), declaration);
  }
}
