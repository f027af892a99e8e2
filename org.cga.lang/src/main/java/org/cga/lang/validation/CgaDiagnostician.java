package org.cga.lang.validation;

import com.google.inject.Inject;
import java.util.Map;
import org.cga.lang.model.Element;
import org.cga.lang.model.Expr;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.xtext.validation.CancelableDiagnostician;
import org.eclipse.xtext.validation.CheckMode;

/** Walks a model for the validator, no deeper than the checks that are asked for. */
public class CgaDiagnostician extends CancelableDiagnostician {
  @Inject
  CgaDiagnostician(EValidator.Registry registry) {
    super(registry);
  }

  /** EMF's has a label that nobody reads, and that would have it load its messages. */
  @Override
  public BasicDiagnostic createDefaultDiagnostic(EObject root) {
    return new BasicDiagnostic();
  }

  /**
   * The checks of a whole program look only at the file and its imports, and the type checker walks
   * the expressions for the fast ones.
   */
  @Override
  protected boolean doValidateContents(
      EObject part, DiagnosticChain diagnostics, Map<Object, Object> context) {
    CheckMode mode = CheckMode.getCheckMode(context);
    return (mode.equals(CheckMode.NORMAL_ONLY) && part instanceof Element)
        || (mode.equals(CheckMode.FAST_ONLY) && part instanceof Expr)
        || super.doValidateContents(part, diagnostics, context);
  }

  /** See {@link FailFast}. */
  @Override
  protected boolean handleThrowable(
      EClass type,
      EObject part,
      DiagnosticChain diagnostics,
      Map<Object, Object> context,
      Throwable failure) {
    return false;
  }
}
