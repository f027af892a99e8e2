package org.cga.lang.validation;

import com.google.common.base.Throwables;
import org.eclipse.xtext.service.OperationCanceledManager;

/**
 * Lets every failure of a check reach the caller, as Xtext lets a cancellation. Otherwise it would
 * be logged, and a file that is too complex to check would seem to have no problems.
 */
public class FailFast extends OperationCanceledManager {
  @Override
  public void propagateAsErrorIfCancelException(Throwable failure) {
    super.propagateAsErrorIfCancelException(failure);
    Throwables.throwIfUnchecked(failure);
  }
}
