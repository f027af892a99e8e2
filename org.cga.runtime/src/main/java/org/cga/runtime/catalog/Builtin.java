package org.cga.runtime.catalog;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.closure.Assignable;

/**
 * An operation, a function or a shape attribute. A shape attribute is read like a function without
 * parameters.
 *
 * @param example a line of CGA: operations for an operation, else an expression
 * @param setter how {@code set} writes a shape attribute; empty if it cannot
 * @param onlyInSelectors whether it asks about the component that a selector is testing
 */
public record Builtin(
    Kind kind,
    String name,
    String description,
    String example,
    List<Signature> signatures,
    Optional<Assignable> setter,
    boolean onlyInSelectors) {
  /** Operations have names of their own; functions and shape attributes share theirs. */
  public enum Kind {
    OPERATION,
    FUNCTION,
    SHAPE_ATTRIBUTE
  }

  public Builtin {
    signatures = List.copyOf(signatures);
  }

  /** Whether every way to call it is an old one. */
  public boolean isDeprecated() {
    return signatures.stream().allMatch(signature -> signature.deprecation().isPresent());
  }
}
