package org.cga.cli.internal;

import java.util.Locale;

/** The values of {@code --format}. */
public enum OutputFormat {
  TEXT,
  JSON;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
