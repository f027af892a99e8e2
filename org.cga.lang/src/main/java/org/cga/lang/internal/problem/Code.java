package org.cga.lang.internal.problem;

import java.util.Locale;

/** The kinds of problem. Users filter by {@link #id()}, so a constant is never renamed. */
public enum Code {
  SYNTAX(true);

  private final boolean error;

  Code(boolean error) {
    this.error = error;
  }

  public boolean isError() {
    return error;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
