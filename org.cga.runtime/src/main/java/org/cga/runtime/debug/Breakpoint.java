package org.cga.runtime.debug;

import java.util.Optional;
import java.util.OptionalInt;
import org.cga.runtime.SourceSpan;
import org.cga.runtime.resource.Resource;

/**
 * Where to stop. On the line of a rule's name it stops as each application of the rule begins; on
 * any other line, each time that the steps come to the line.
 *
 * @param column if given, only the operation or successor that starts in this column is meant
 */
public record Breakpoint(Resource file, int line, OptionalInt column) {
  public static Breakpoint onLine(Resource file, int line) {
    return new Breakpoint(file, line, OptionalInt.empty());
  }

  /** Whether it stops at a step, given the one before it in the same application of a rule. */
  boolean stopsAt(Step step, Optional<Step> previous) {
    SourceSpan span = step.span();
    if (step.kind() == Step.Kind.LEAF && previous.isPresent()) {
      // It starts where its first operation does, which has had its stop.
      return false;
    }
    if (column.isPresent()) {
      return isOnLine(span) && span.column() == column.getAsInt();
    }
    if (step.node().ruleSpan().filter(this::isOnLine).isPresent()) {
      return previous.isEmpty();
    }
    // Going on to the right is the same visit; going back to the left is the next part of a block.
    return isOnLine(span)
        && previous
            .filter(it -> isOnLine(it.span()) && it.span().column() < span.column())
            .isEmpty();
  }

  private boolean isOnLine(SourceSpan span) {
    return span.line() == line && span.file().uri().equals(file.uri());
  }
}
