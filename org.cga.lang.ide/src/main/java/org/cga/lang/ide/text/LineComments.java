package org.cga.lang.ide.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.lang.problem.Span;

/** Turns lines into comments, and back. */
public final class LineComments {
  private static final Pattern SIGN = Pattern.compile("[ \\t]*((?://|#) ?)");

  private LineComments() {}

  /** Uncomments the selected lines if all are comments, and else comments them. Blank ones stay. */
  public static List<Edit> toggle(String text, Span selection) {
    List<Integer> starts = new ArrayList<>();
    int line = Lines.start(text, selection.start());
    do {
      if (!Lines.around(text, line).isBlank()) {
        starts.add(line);
      }
      line = Lines.next(text, line);
    } while (line < selection.end());

    List<Edit> removals = new ArrayList<>();
    for (int start : starts) {
      Matcher sign = SIGN.matcher(text).region(start, text.length());
      if (sign.lookingAt()) {
        removals.add(new Edit(new Span(sign.start(1), sign.end(1)), ""));
      }
    }
    if (removals.size() == starts.size()) {
      return removals;
    }
    int column =
        starts.stream()
            .mapToInt(start -> Lines.indentation(text, start).length())
            .min()
            .orElseThrow();
    return starts.stream().map(start -> Edit.insert(start + column, "// ")).toList();
  }
}
