package org.cga.runtime.debug;

import java.util.Map;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.value.Value;

/**
 * One call of a function, or the evaluation of an attribute or a constant. It is equal only to
 * itself. Only the runtime implements this.
 */
public interface FunctionCall {
  /** With its import prefixes. */
  String name();

  /** The definition. */
  SourceSpan span();

  /** By the names of the parameters, in order. */
  Map<String, Value> arguments();
}
