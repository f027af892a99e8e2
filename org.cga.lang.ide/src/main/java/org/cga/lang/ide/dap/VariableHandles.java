package org.cga.lang.ide.dap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.scene.debug.Inspection;
import org.cga.scene.debug.Reason;
import org.eclipse.lsp4j.debug.Scope;
import org.eclipse.lsp4j.debug.Variable;

/**
 * Gives rows with children the numbers by which the client asks for those. They last for one stop.
 */
final class VariableHandles {
  private final List<Supplier<Stream<Variable>>> children = new ArrayList<>();

  void clear() {
    children.clear();
  }

  /** The headings that have rows, and then why the step's values are what they are. */
  Scope[] scopes(List<Inspection> headings, List<Reason> reasons) {
    return Stream.concat(
            headings.stream().map(heading -> scope(heading.name(), handleOf(heading))),
            Stream.of(scope("Why", handleOf("", reasons, this::variable))))
        .filter(scope -> scope.getVariablesReference() != 0)
        .toArray(Scope[]::new);
  }

  private static Scope scope(String name, int handle) {
    Scope scope = new Scope();
    scope.setName(name);
    scope.setVariablesReference(handle);
    return scope;
  }

  Variable[] childrenOf(int handle) {
    if (handle < 1 || handle > children.size()) {
      throw new IllegalArgumentException("These variables belong to an earlier stop.");
    }
    return children.get(handle - 1).get().toArray(Variable[]::new);
  }

  Variable variable(Inspection row) {
    return variable(row.name(), row.value(), row.type(), handleOf(row));
  }

  Variable variable(Reason reason) {
    String type = reason.evaluation().value().map(value -> value.type().toString()).orElse("");
    int handle = handleOf(reason.origin(), reason.causes(), this::variable);
    return variable(reason.text(), reason.value(), type, handle);
  }

  private int handleOf(Inspection row) {
    return handleOf(row.origin(), row.children(), this::variable);
  }

  /** Zero, which stands for none, if there are no rows. An attribute's origin is its first. */
  private <T> int handleOf(String origin, List<T> rows, Function<T, Variable> toVariable) {
    if (origin.isEmpty() && rows.isEmpty()) {
      return 0;
    }
    children.add(
        () ->
            Stream.concat(
                origin.isEmpty() ? Stream.empty() : Stream.of(variable("(origin)", origin, "", 0)),
                rows.stream().map(toVariable)));
    return children.size();
  }

  private static Variable variable(String name, String value, String type, int handle) {
    Variable variable = new Variable();
    variable.setName(name);
    variable.setValue(value);
    variable.setType(type);
    variable.setVariablesReference(handle);
    return variable;
  }
}
