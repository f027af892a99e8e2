package org.cga.lang.problem;

/** An edit that mends a problem: the span of the same file is replaced. */
public record Fix(String title, Span span, String replacement) {
  public static Fix replace(Span span, String replacement) {
    return new Fix("Change to '" + replacement + "'", span, replacement);
  }

  public static Fix insert(int offset, String text) {
    return new Fix("Insert '" + text.strip() + "'", Span.at(offset), text);
  }

  public static Fix remove(Span span, String what) {
    return new Fix("Remove " + what, span, "");
  }
}
