package org.cga.runtime.extension;

import java.io.IOException;
import org.cga.runtime.resource.Resource;

/** A file that cannot be read or written in its format. The message names the place and cause. */
public final class FormatException extends IOException {
  private static final long serialVersionUID = 1;

  public FormatException(String message) {
    super(message);
  }

  public FormatException(Resource file, String problem) {
    super(file.displayName() + ": " + problem);
  }

  /** A problem on a line, counted from 1. */
  public FormatException(Resource file, int line, String problem) {
    super(file.displayName() + ":" + line + ": " + problem);
  }

  public FormatException(Resource file, String problem, Throwable cause) {
    super(file.displayName() + ": " + problem, cause);
  }
}
