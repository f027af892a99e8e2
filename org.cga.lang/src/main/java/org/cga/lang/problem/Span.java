package org.cga.lang.problem;

/** A stretch of a file's text, in characters; the end is exclusive. */
public record Span(int start, int end) {
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public int length() {
    return end - start;
  }

  /** From the start of this span to the end of the other. */
  public Span through(Span last) {
    return new Span(start, last.end);
  }
}
