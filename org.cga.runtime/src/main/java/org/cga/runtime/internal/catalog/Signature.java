package org.cga.runtime.internal.catalog;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.value.ValueType;

/**
 * One way to call a built-in.
 *
 * @param deprecation for an old form, the advice on what to write today
 */
public record Signature(
    List<Parameter> parameters,
    BlockForm block,
    Implementation implementation,
    Optional<String> deprecation) {
  public Signature {
    parameters = List.copyOf(parameters);
  }

  /** How many arguments a call must give. */
  public int requiredCount() {
    return (int) parameters.stream().filter(parameter -> parameter.fallback().isEmpty()).count();
  }

  /** The type of a function's result; empty for an operation. */
  public Optional<ValueType> resultType() {
    return implementation.resultType();
  }
}
