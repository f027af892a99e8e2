package org.cga.preview.internal.debug.breakpoints;

import java.util.Optional;
import java.util.OptionalInt;
import org.cga.runtime.debug.Breakpoint;
import org.cga.runtime.debug.Step;
import org.cga.runtime.debug.Trace;
import org.cga.runtime.resource.Resource;
import org.cga.scene.debug.StopPoint;

/**
 * A breakpoint in the text from which a model was derived.
 *
 * @param offset where the one operation that is meant starts; empty for the whole line
 */
public record PlacedBreakpoint(
    Resource file, int line, Optional<Integer> offset, String condition, String hitCount) {
  /** Empty if it is on an operation that never runs. */
  public Optional<StopPoint> stopPointIn(Trace trace) {
    Optional<Breakpoint> place =
        offset.isEmpty()
            ? Optional.of(Breakpoint.onLine(file, line))
            : trace.timeline().stream()
                .map(Step::span)
                .filter(
                    span -> span.offset() == offset.get() && span.file().uri().equals(file.uri()))
                .findFirst()
                .map(span -> new Breakpoint(file, span.line(), OptionalInt.of(span.column())));
    return place.map(it -> new StopPoint(it, condition, hitCount));
  }
}
