package org.cga.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import org.cga.lang.problem.Span;

/** Text to insert, with the stretches that the author fills in one after another. */
public record Template(String text, List<Span> fields) {
  private static final char OPEN = '«';
  private static final char CLOSE = '»';

  public static Template plain(String text) {
    return new Template(text, List.of());
  }

  /** From text in which « and » enclose each field. */
  static Template marked(String marked) {
    StringBuilder text = new StringBuilder();
    List<Span> fields = new ArrayList<>();
    int start = 0;
    for (int index = 0; index < marked.length(); index++) {
      char character = marked.charAt(index);
      if (character == OPEN) {
        start = text.length();
      } else if (character == CLOSE) {
        fields.add(new Span(start, text.length()));
      } else {
        text.append(character);
      }
    }
    return new Template(text.toString(), List.copyOf(fields));
  }

  static String field(String text) {
    return OPEN + text + CLOSE;
  }
}
