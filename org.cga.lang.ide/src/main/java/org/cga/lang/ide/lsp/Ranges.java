package org.cga.lang.ide.lsp;

import java.util.List;
import org.cga.lang.ide.text.Edit;
import org.cga.lang.ide.text.Lines;
import org.cga.lang.problem.Span;
import org.cga.lang.source.SourceText;
import org.cga.runtime.resource.SourceSpan;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;

/** Converts between offsets and the protocol's positions. Both count UTF-16 units. */
final class Ranges {
  private Ranges() {}

  /** A position beyond the end of its line, or of the text, means that end. */
  static int offset(SourceText source, Position position) {
    String text = source.text();
    int start = 0;
    for (int line = 0; line < position.getLine() && start < text.length(); line++) {
      start = Lines.next(text, start);
    }
    return start + Math.max(0, Math.min(position.getCharacter(), Lines.end(text, start) - start));
  }

  static Span span(SourceText source, Range range) {
    return new Span(offset(source, range.getStart()), offset(source, range.getEnd()));
  }

  static Position position(SourceText source, int offset) {
    return onOneLine(source.locate(Span.at(offset))).getStart();
  }

  static Range of(SourceText source, Span span) {
    return new Range(position(source, span.start()), position(source, span.end()));
  }

  static Range onOneLine(SourceSpan place) {
    int line = place.line() - 1;
    int column = place.column() - 1;
    return new Range(new Position(line, column), new Position(line, column + place.length()));
  }

  static List<TextEdit> edits(SourceText source, List<Edit> edits) {
    return edits.stream()
        .map(edit -> new TextEdit(of(source, edit.span()), edit.replacement()))
        .toList();
  }
}
