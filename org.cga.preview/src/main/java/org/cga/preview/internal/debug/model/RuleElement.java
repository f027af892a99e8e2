package org.cga.preview.internal.debug.model;

import org.eclipse.debug.core.model.DebugElement;
import org.eclipse.debug.core.model.IDebugTarget;

/** What all of this debugger's elements have in common. */
public abstract class RuleElement extends DebugElement {
  public static final String MODEL_ID = "org.cga.preview.debug";

  RuleElement(IDebugTarget target) {
    super(target);
  }

  @Override
  public final String getModelIdentifier() {
    return MODEL_ID;
  }

  final RuleTarget target() {
    return (RuleTarget) getDebugTarget();
  }
}
