package org.cga.cli.internal.info;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.Program;
import org.cga.runtime.info.AttributeInfo;
import org.cga.runtime.value.Value;
import org.cga.scene.Pipeline;

/** The default values of attributes, as they come out on the default lot with seed 0. */
final class Defaults {
  private final Program program;
  private final Map<String, Map<String, Value>> byStyle = new HashMap<>();

  Defaults(Program program) {
    this.program = program;
  }

  /** Empty if the attributes cannot be evaluated there. */
  Optional<Value> of(AttributeInfo attribute) {
    return Optional.ofNullable(
        byStyle.computeIfAbsent(attribute.style(), this::evaluate).get(attribute.name()));
  }

  private Map<String, Value> evaluate(String style) {
    return Pipeline.defaultsOf(program, style);
  }
}
