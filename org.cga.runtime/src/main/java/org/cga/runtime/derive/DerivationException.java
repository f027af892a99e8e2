package org.cga.runtime.derive;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.resource.SourceSpan;
import org.cga.runtime.text.Sentences;

/** Fails the initial shape that is being derived. The message is for the rule's author. */
public final class DerivationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient SourceSpan span;
  private final String code;

  public DerivationException(SourceSpan span, RunCode code, String message) {
    this(span, code.id(), message);
  }

  /** For the failure that an initial shape brings along, whose code may be an extension's own. */
  DerivationException(SourceSpan span, String code, String message) {
    super(message, null, false, false);
    this.span = span;
    this.code = code;
  }

  Diagnostic toDiagnostic(List<String> ruleChain, Optional<ShapeNode> shape) {
    return new Diagnostic(
        span, Diagnostic.Severity.ERROR, code, Sentences.of(getMessage()), ruleChain, shape);
  }
}
