package org.cga.lang.internal.ide.search;

import org.cga.lang.internal.ide.text.Lines;
import org.cga.lang.internal.problem.Span;
import org.cga.lang.internal.source.RuleUnit;
import org.cga.runtime.SourceSpan;
import org.cga.runtime.resource.Resource;

/** A place on one line of a file, with that line's text for lists. */
public record Location(SourceSpan place, String lineText) {
  static Location of(RuleUnit unit, Span span) {
    return new Location(
        unit.source().locate(span), Lines.around(unit.source().text(), span.start()));
  }

  static Location startOf(Resource file) {
    return new Location(SourceSpan.startOf(file), "");
  }
}
