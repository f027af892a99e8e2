package org.cga.lang.ide.refactor;

/** A refactoring cannot be done. The message tells the author why. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RefusedException(String reason) {
    super(reason);
  }
}
