package org.cga.lang.ide.dap;

import java.util.ArrayList;
import java.util.List;
import org.cga.scene.debug.Inspection;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.Variable;

/**
 * Gives rows with children the numbers by which the client asks for those. They last for one stop.
 */
final class VariableHandles {
  private final List<Inspection> rows = new ArrayList<>();

  void clear() {
    rows.clear();
  }

  /** Zero, which stands for none, if the row has no children. */
  int handleOf(Inspection row) {
    if (row.children().isEmpty()) {
      return 0;
    }
    rows.add(row);
    return rows.size();
  }

  /** The headings that have rows. */
  Scope[] scopes(List<Inspection> headings) {
    return headings.stream()
        .filter(heading -> !heading.children().isEmpty())
        .map(this::scope)
        .toArray(Scope[]::new);
  }

  private Scope scope(Inspection heading) {
    Scope scope = new Scope();
    scope.setName(heading.name());
    scope.setVariablesReference(handleOf(heading));
    return scope;
  }

  Variable[] childrenOf(int handle) {
    if (handle < 1 || handle > rows.size()) {
      throw new IllegalArgumentException("These variables belong to an earlier stop.");
    }
    return rows.get(handle - 1).children().stream().map(this::variable).toArray(Variable[]::new);
  }

  private Variable variable(Inspection row) {
    Variable variable = new Variable();
    variable.setName(row.name());
    variable.setValue(row.value());
    variable.setType(row.type());
    variable.setVariablesReference(handleOf(row));
    return variable;
  }
}
