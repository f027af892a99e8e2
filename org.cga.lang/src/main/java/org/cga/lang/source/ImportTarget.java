package org.cga.lang.source;

import java.util.List;
import org.cga.runtime.resource.Resource;

/** What the path of an import leads to. */
public sealed interface ImportTarget {
  /** A rule file; {@code respelled} if only after forgiving backslashes or letter case. */
  record Loaded(RuleUnit unit, boolean respelled) implements ImportTarget {}

  /** Nothing that can be used. The reason follows the path in a message. */
  record Missing(String reason) implements ImportTarget {}

  /** A file that is importing this one: the first of the ring, which ends with this file. */
  record Cyclic(List<Resource> ring) implements ImportTarget {}
}
