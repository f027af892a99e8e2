package org.cga.lang.ide.search;

import org.cga.lang.ide.text.Lines;
import org.cga.lang.problem.Span;
import org.cga.lang.source.RuleUnit;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;

/** A place on one line of a file, with that line's text for lists. */
public record SourceLocation(SourceSpan place, String lineText) {
  static SourceLocation of(RuleUnit unit, Span span) {
    return new SourceLocation(
        unit.source().locate(span), Lines.around(unit.source().text(), span.start()));
  }

  static SourceLocation startOf(Resource file) {
    return new SourceLocation(SourceSpan.startOf(file), "");
  }
}
