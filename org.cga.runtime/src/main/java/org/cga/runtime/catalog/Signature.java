package org.cga.runtime.catalog;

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

  /**
   * What tells this form of a built-in from its others, whatever their order: the types of the
   * values, the names of the other parameters, and braces for a block, with the type of its values
   * or the least number of its sequences.
   */
  public String key(String name) {
    StringBuilder key = new StringBuilder(name).append('(');
    for (int index = 0; index < parameters.size(); index++) {
      key.append(index == 0 ? "" : ",").append(parameters.get(index).keyWord());
    }
    key.append(')');
    if (block instanceof BlockForm.ValueBranches branches) {
      key.append('{').append(branches.type()).append('}');
    } else if (block instanceof BlockForm.Sequences sequences) {
      key.append('{').append(sequences.least()).append('}');
    } else if (!(block instanceof BlockForm.None)) {
      key.append("{}");
    }
    return key.toString();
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
