package org.cga.lang.problem;

/** Checking was given up because the work would have no reasonable end. */
public final class TooComplexException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The message is for the author of the rule file. */
  public TooComplexException(String message) {
    super(message);
  }
}
