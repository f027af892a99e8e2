package org.cga.lang.linking;

import org.cga.lang.model.Reference;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.IDiagnosticProducer;
import org.eclipse.xtext.linking.impl.Linker;
import org.eclipse.xtext.nodemodel.INode;

/** Sets targets outright. Most names are built-ins, whose lazy proxies would never resolve. */
public class CgaLinker extends Linker {
  @Override
  public void ensureLinked(EObject part, IDiagnosticProducer producer) {
    if (part instanceof Reference) {
      super.ensureLinked(part, producer);
    }
  }

  /** Built-ins have no declaration, and the validator explains names that are unknown. */
  @Override
  protected boolean isNullValidResult(EObject part, EReference feature, INode node) {
    return true;
  }

  @Override
  protected void clearReferences(EObject part) {
    if (part instanceof Reference reference && reference.getTarget() != null) {
      reference.setTarget(null);
    }
  }
}
