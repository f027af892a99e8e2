package org.cga.lang.source;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.resource.SourceSpan;

/** The text of a rule file, with the lines that messages count. */
public final class SourceText {
  private final Resource file;
  private final String text;
  private final Optional<String> doubt;
  private final int[] lineStarts;

  public SourceText(Resource file, String text) {
    this(file, text, Optional.empty());
  }

  SourceText(Resource file, String text, Optional<String> doubt) {
    this.file = file;
    this.text = text;
    this.doubt = doubt;
    lineStarts = IntStream.rangeClosed(0, text.length()).filter(this::beginsLine).toArray();
  }

  public Resource file() {
    return file;
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** Why the letters outside ASCII may be others than their author wrote. */
  public Optional<String> doubt() {
    return doubt;
  }

  boolean readsLike(SourceText other) {
    return text.equals(other.text) && doubt.equals(other.doubt);
  }

  /** Counted from 1. */
  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  public SourceSpan locate(Span span) {
    int line = lineOf(span.start());
    return new SourceSpan(
        file, span.start(), span.length(), line, span.start() - lineStarts[line - 1] + 1);
  }

  public Diagnostic diagnostic(Problem problem) {
    SourceSpan span = locate(problem.span());
    Code code = problem.code();
    return code.isError()
        ? Diagnostic.error(span, code.id(), problem.message())
        : Diagnostic.warning(span, code.id(), problem.message());
  }

  private boolean beginsLine(int offset) {
    if (offset == 0 || text.charAt(offset - 1) == '\n') {
      return true;
    }
    return text.charAt(offset - 1) == '\r' && !text.startsWith("\n", offset);
  }
}
