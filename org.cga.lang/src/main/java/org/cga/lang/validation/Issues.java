package org.cga.lang.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cga.lang.problem.Code;
import org.cga.lang.problem.Fix;
import org.cga.lang.problem.Problem;
import org.cga.lang.problem.Span;
import org.eclipse.xtext.validation.Issue;

/**
 * Problems as Xtext's issues. An issue's data are its fixes: title, start, end and text of each.
 */
final class Issues {
  private static final int PER_FIX = 4;

  private Issues() {}

  static String[] dataOf(Problem problem) {
    return problem.fixes().stream()
        .flatMap(
            fix ->
                Stream.of(
                    fix.title(),
                    String.valueOf(fix.span().start()),
                    String.valueOf(fix.span().end()),
                    fix.replacement()))
        .toArray(String[]::new);
  }

  static Problem problemOf(Issue issue) {
    String[] data = issue.getData();
    List<Fix> fixes = new ArrayList<>();
    for (int first = 0; first < data.length; first += PER_FIX) {
      Span span = new Span(Integer.parseInt(data[first + 1]), Integer.parseInt(data[first + 2]));
      fixes.add(new Fix(data[first], span, data[first + 3]));
    }
    Span span = new Span(issue.getOffset(), issue.getOffset() + issue.getLength());
    return new Problem(Code.withId(issue.getCode()), span, issue.getMessage(), fixes);
  }
}
