package org.cga.cli.internal;

/** Ends a command with a message for the user and an exit status. */
public final class CommandFailure extends RuntimeException {
  /** The exit status for errors in the input, or a failed shape. */
  public static final int BAD_INPUT = 1;

  /** The exit status for wrong flags or arguments. */
  public static final int WRONG_USAGE = 2;

  private static final long serialVersionUID = 1L;

  private final int status;

  private CommandFailure(int status, String message) {
    super(message);
    this.status = status;
  }

  public static CommandFailure badInput(String message) {
    return new CommandFailure(BAD_INPUT, message);
  }

  public static CommandFailure wrongUsage(String message) {
    return new CommandFailure(WRONG_USAGE, message);
  }

  public int status() {
    return status;
  }
}
