package org.cga.lang.linking;

import com.google.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.cga.lang.model.AnnotationUse;
import org.cga.lang.model.Declaration;
import org.cga.lang.model.Invocation;
import org.cga.lang.model.Member;
import org.cga.lang.model.Reference;
import org.cga.lang.model.Replacement;
import org.cga.lang.model.RuleDefinition;
import org.cga.lang.scoping.Overrides;
import org.cga.lang.source.MemberKey;
import org.cga.lang.source.Nodes;
import org.cga.lang.source.RuleUnit;
import org.cga.lang.types.Binding;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;

/** Chooses among the declarations that a reference's scope has under its name. */
public class CgaLinkingService implements ILinkingService {
  @Inject private IScopeProvider scopes;

  @Override
  public List<EObject> getLinkedObjects(EObject context, EReference feature, INode node) {
    Reference reference = (Reference) context;
    QualifiedName name = QualifiedName.create(Nodes.name(reference));
    for (IEObjectDescription candidate : scopes.getScope(context, feature).getElements(name)) {
      if (isMeant(reference, candidate.getEObjectOrProxy())) {
        return List.of(candidate.getEObjectOrProxy());
      }
    }
    return List.of();
  }

  /**
   * In a definition, only types tell a selector from a parameter, or an operation from a rule of
   * its name, so the type checker decides. Elsewhere the number of parameters does.
   */
  private static boolean isMeant(Reference reference, EObject candidate) {
    if (reference instanceof Replacement override) {
      MemberKey key = MemberKey.of((Member) candidate);
      return key.equals(Overrides.keyOf(override).named(key.name()));
    }
    if (!(reference instanceof Invocation call)) {
      return true;
    }
    if (Nodes.elementOf(call) instanceof AnnotationUse) {
      return candidate instanceof RuleDefinition
          || ((Member) candidate).getParameters().size() == call.getArguments().size();
    }
    return Links.binding(RuleUnit.of(call), call)
        .flatMap(CgaLinkingService::declaration)
        .filter(candidate::equals)
        .isPresent();
  }

  private static Optional<? extends Declaration> declaration(Binding binding) {
    if (binding instanceof Binding.ToVariable variable) {
      return Optional.of(variable.variable());
    } else if (binding instanceof Binding.ToFunction function) {
      return Optional.of(function.declaration());
    }
    return binding instanceof Binding.ToRule rule ? rule.declaration() : Optional.empty();
  }
}
