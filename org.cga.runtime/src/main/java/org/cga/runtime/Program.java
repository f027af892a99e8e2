package org.cga.runtime;

import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.resource.Resource;

/**
 * A compiled rule file with its imports. Immutable and thread-safe; only the compiler makes one.
 */
public interface Program {
  /** The style that every rule file has. */
  String DEFAULT_STYLE = "Default";

  /** The rule file that was compiled. */
  Resource file();

  /** What the rule file declares. */
  RuleFileInfo info();
}
