package org.cga.runtime.debug;

import java.util.OptionalInt;
import org.cga.runtime.resource.Resource;

/**
 * Where to stop. On the line of a rule's or function's name it stops as each use begins; on any
 * other line, each time that the steps come to the line.
 *
 * @param column if given, only the step that starts in this column is meant
 */
public record Breakpoint(Resource file, int line, OptionalInt column) {
  public static Breakpoint onLine(Resource file, int line) {
    return new Breakpoint(file, line, OptionalInt.empty());
  }
}
