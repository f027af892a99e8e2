package org.cga.runtime.link;

import org.cga.runtime.resource.SourceSpan;

/** What is wrong only in the way that the files are put together. The span is that of a name. */
public record LinkProblem(Kind kind, SourceSpan span, String message) {
  /** What is wrong. */
  public enum Kind {
    ATTRIBUTE_CYCLE,
    ARGUMENT_TYPE
  }
}
