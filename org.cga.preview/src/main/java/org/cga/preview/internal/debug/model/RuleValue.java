package org.cga.preview.internal.debug.model;

import java.util.List;
import org.cga.scene.debug.Inspection;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;

/** The value of a variable or a watch, with the rows below it. */
final class RuleValue extends RuleElement implements IValue {
  private final Inspection row;
  private final List<Inspection> earlierChildren;

  RuleValue(IDebugTarget target, Inspection row, List<Inspection> earlierChildren) {
    super(target);
    this.row = row;
    this.earlierChildren = earlierChildren;
  }

  @Override
  public String getValueString() {
    return row.origin().isEmpty() ? row.value() : row.value() + "  (" + row.origin() + ")";
  }

  @Override
  public String getReferenceTypeName() {
    return row.type();
  }

  @Override
  public boolean isAllocated() {
    return true;
  }

  @Override
  public IVariable[] getVariables() {
    return RuleVariable.listOf(target(), row.children(), earlierChildren);
  }

  @Override
  public boolean hasVariables() {
    return !row.children().isEmpty();
  }
}
