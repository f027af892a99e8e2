package org.cga.lang.ide.text;

import java.util.Comparator;
import java.util.List;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Span;

/** Replaces a stretch of text. */
public record Edit(Span span, String replacement) {
  public static Edit insert(int offset, String text) {
    return new Edit(Span.at(offset), text);
  }

  public static Edit of(Fix fix) {
    return new Edit(fix.span(), fix.replacement());
  }

  /** The spans refer to the given text, and do not overlap. */
  public static String apply(String text, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Edit edit :
        edits.stream().sorted(Comparator.comparingInt(it -> it.span.start())).toList()) {
      result.append(text, copied, edit.span.start()).append(edit.replacement);
      copied = edit.span.end();
    }
    return result.append(text, copied, text.length()).toString();
  }
}
