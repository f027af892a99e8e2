package org.cga.lang.internal.validation;

import java.util.List;
import org.cga.lang.internal.model.Reference;
import org.cga.lang.internal.source.RuleUnit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.DiagnosticMessage;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.linking.ILinkingService;
import org.eclipse.xtext.nodemodel.INode;

/**
 * Links names for Xtext. Only the checker can tell a selector from a parameter, or an operation
 * from a rule of its name, so links follow its decisions.
 */
public class CgaLinkingService implements ILinkingService, ILinkingDiagnosticMessageProvider {
  @Override
  public List<EObject> getLinkedObjects(EObject context, EReference feature, INode node) {
    return Links.declaration(RuleUnit.of(context), (Reference) context)
        .<List<EObject>>map(List::of)
        .orElse(List.of());
  }

  /** None: built-ins have no declaration, and the validator explains names that are unknown. */
  @Override
  public DiagnosticMessage getUnresolvedProxyMessage(ILinkingDiagnosticContext context) {
    return null;
  }
}
