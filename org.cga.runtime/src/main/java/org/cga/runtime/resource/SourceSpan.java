package org.cga.runtime.resource;

import java.io.Serializable;

/**
 * A stretch of a rule file.
 *
 * @param offset the number of characters before it
 * @param line the line on which it starts, counted from 1
 * @param column the column in which it starts, counted from 1
 */
public record SourceSpan(Resource file, int offset, int length, int line, int column)
    implements Serializable {
  /** The start of a file, for what concerns all of it. */
  public static SourceSpan startOf(Resource file) {
    return new SourceSpan(file, 0, 0, 1, 1);
  }

  /** {@code file:line:column}. */
  @Override
  public String toString() {
    return file.displayName() + ":" + line + ":" + column;
  }
}
