package org.cga.runtime.closure;

import java.util.Map;
import org.cga.runtime.value.Value;

/** Links a debugger's expressions, so that they read names as one rule or function does. */
public interface Watcher {
  /** A linked expression. It needs no locals. */
  record Watch(Expression value, boolean readsAttributes) {}

  /**
   * An expression in which the variables have these values.
   *
   * @param probed whether its parts are to be recorded as they are evaluated
   * @throws org.cga.runtime.debug.EvaluationException if it is not valid
   */
  Watch link(String text, Map<String, Value> variables, boolean probed);
}
