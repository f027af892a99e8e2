package org.cga.preview.internal.debug.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.scene.debug.Inspection;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;

/** A row of the Variables view. Rows of one name are equal, so that they stay unfolded. */
final class RuleVariable extends RuleElement implements IVariable {
  private final Inspection row;
  private final Optional<Inspection> earlier;

  private RuleVariable(IDebugTarget target, Inspection row, Optional<Inspection> earlier) {
    super(target);
    this.row = row;
    this.earlier = earlier;
  }

  /** The earlier rows are those of the previous stop. */
  static IVariable[] listOf(IDebugTarget target, List<Inspection> rows, List<Inspection> earlier) {
    Map<String, Inspection> byName = new HashMap<>();
    earlier.forEach(row -> byName.put(row.name(), row));
    return rows.stream()
        .map(row -> new RuleVariable(target, row, Optional.ofNullable(byName.get(row.name()))))
        .toArray(IVariable[]::new);
  }

  @Override
  public String getName() {
    return row.name();
  }

  @Override
  public IValue getValue() {
    return new RuleValue(target(), row, earlier.map(Inspection::children).orElse(List.of()));
  }

  @Override
  public String getReferenceTypeName() {
    return row.type();
  }

  @Override
  public boolean hasValueChanged() {
    return earlier.filter(old -> !old.equals(row)).isPresent();
  }

  @Override
  public boolean supportsValueModification() {
    return false;
  }

  @Override
  public boolean verifyValue(String expression) {
    return false;
  }

  @Override
  public boolean verifyValue(IValue value) {
    return false;
  }

  @Override
  public void setValue(String expression) throws DebugException {
    throw unchangeable();
  }

  @Override
  public void setValue(IValue value) throws DebugException {
    throw unchangeable();
  }

  private static DebugException unchangeable() {
    return new DebugException(Status.error("Change the rules, or the value in the Inspector."));
  }
}
