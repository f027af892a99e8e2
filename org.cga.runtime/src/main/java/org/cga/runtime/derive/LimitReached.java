package org.cga.runtime.derive;

import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.SourceSpan;

/** A limit that was reached where the place in the rules is not known. The caller adds that. */
final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final RunCode code;

  LimitReached(RunCode code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  static LimitReached memory() {
    return new LimitReached(RunCode.OUT_OF_MEMORY, "the model does not fit into memory");
  }

  DerivationException at(SourceSpan span) {
    return new DerivationException(span, code, getMessage());
  }
}
