package org.cga.lang.ide.text;

/** The lines around an offset. They may end in LF, CRLF or CR. */
public final class Lines {
  private Lines() {}

  public static int start(String text, int offset) {
    int start = offset;
    while (start > 0 && !isBreak(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  /** Before the line break. */
  public static int end(String text, int offset) {
    int end = offset;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** The start of the next line, or the end of the text. */
  public static int next(String text, int offset) {
    int end = end(text, offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  public static String around(String text, int offset) {
    return text.substring(start(text, offset), end(text, offset));
  }

  public static boolean areSame(String text, int first, int second) {
    return end(text, first) >= second;
  }

  /** Whether only white space precedes an offset on its line. */
  public static boolean isFirst(String text, int offset) {
    return text.substring(start(text, offset), offset).isBlank();
  }

  public static String indentation(String text, int offset) {
    String line = around(text, offset);
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  /** The line break that a text uses first. */
  public static String breakOf(String text) {
    int end = end(text, 0);
    return end == text.length() ? "\n" : text.substring(end, next(text, 0));
  }

  private static boolean isBreak(char character) {
    return character == '\n' || character == '\r';
  }

  /** The number of an offset's line, counted from 1. */
  public static int numberAt(String text, int offset) {
    return 1
        + (int) text.substring(0, start(text, Math.min(offset, text.length()))).lines().count();
  }

  /** Where the line with a number starts; for one past the last, the end of the text. */
  public static int startOf(String text, int number) {
    int start = 0;
    for (int line = 1; line < number && start < text.length(); line++) {
      start = next(text, start);
    }
    return start;
  }
}
