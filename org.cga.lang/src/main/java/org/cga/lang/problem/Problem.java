package org.cga.lang.problem;

import java.util.ArrayList;
import java.util.List;

/** One mistake or doubt in a rule file, with the edits that would mend it. */
public record Problem(Code code, Span span, String message, List<Fix> fixes) {
  public Problem {
    fixes = List.copyOf(fixes);
  }

  public Problem(Code code, Span span, String message) {
    this(code, span, message, List.of());
  }

  public Problem with(Fix fix) {
    List<Fix> all = new ArrayList<>(fixes);
    all.add(fix);
    return new Problem(code, span, message, all);
  }

  /** Offers to replace the marked text. */
  public Problem replacedBy(String replacement) {
    return with(Fix.replace(span, replacement));
  }
}
