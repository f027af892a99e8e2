package org.cga.runtime.debug;

/** An expression that is not valid at a step, or that fails there. The message is for the user. */
public final class EvaluationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public EvaluationException(String message) {
    super(message);
  }
}
