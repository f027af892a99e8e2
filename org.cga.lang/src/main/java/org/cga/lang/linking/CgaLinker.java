package org.cga.lang.linking;

import org.cga.lang.model.Reference;
import org.cga.lang.source.RuleUnit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.diagnostics.IDiagnosticProducer;
import org.eclipse.xtext.linking.impl.Linker;
import org.eclipse.xtext.linking.impl.LinkingDiagnosticProducer;
import org.eclipse.xtext.nodemodel.INode;

/** Sets targets outright. Most names are built-ins, whose lazy proxies would never resolve. */
public class CgaLinker extends Linker {
  /** Xtext's own would walk the model twice, to clear and to link. */
  @Override
  public void linkModel(EObject model, IDiagnosticConsumer problems) {
    IDiagnosticProducer producer = new LinkingDiagnosticProducer(problems);
    for (EObject part : RuleUnit.of(model).parts()) {
      if (part instanceof Reference reference) {
        reference.setTarget(null);
        ensureLinked(reference, producer);
      }
    }
  }

  /** Built-ins have no declaration, and the validator explains names that are unknown. */
  @Override
  protected boolean isNullValidResult(EObject part, EReference feature, INode node) {
    return true;
  }
}
