package org.cga.preview.internal.debug.model;

import org.cga.preview.internal.debug.breakpoints.RuleBreakpoint;
import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IDebugTarget;

/** What all of this debugger's elements have in common. */
public abstract class RuleElement extends DebugElement {

  RuleElement(IDebugTarget target) {
    super(target);
  }

  @Override
  public final String getModelIdentifier() {
    return RuleBreakpoint.MODEL_ID;
  }

  final RuleTarget target() {
    return (RuleTarget) getDebugTarget();
  }
}
