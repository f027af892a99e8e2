package org.cga.formats.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.resource.DecodedText;
import org.cga.runtime.resource.Resource;

/**
 * A text file as lines of words, the first of which is a keyword. Blank lines and comments, which
 * start with {@code #}, are skipped; a backslash at the end of a line continues it.
 */
public final class Statements {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  /** As the C libraries of Linux and Windows print what is no finite number. */
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|1\\.#).*");

  private static final Pattern LONE_SIGN = Pattern.compile("\\s#(\\s|$)");

  private final Resource file;
  private final Iterator<String> lines;
  private final List<String> words = new ArrayList<>();
  private String whole = "";
  private String text = "";
  private int line;

  public Statements(Resource file, String content) {
    this.file = file;
    this.lines = content.lines().iterator();
  }

  public static Statements of(Resource file) throws IOException {
    return new Statements(file, DecodedText.of(file.read()).text());
  }

  /** Moves to the next statement, if there is one. */
  public boolean next() {
    words.clear();
    while (words.isEmpty() && lines.hasNext()) {
      whole = joinedLine();
      text = whole;
      splitWords();
    }
    return !words.isEmpty();
  }

  private String joinedLine() {
    StringBuilder joined = new StringBuilder();
    while (true) {
      line++;
      String part = lines.next().strip();
      if (!part.endsWith("\\") || part.startsWith("#") || !lines.hasNext()) {
        return joined.isEmpty() ? part : joined.append(part).toString();
      }
      joined.append(part, 0, part.length() - 1).append(' ');
    }
  }

  private void splitWords() {
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end == text.length() || isBlank(text.charAt(end))) {
        if (end > start) {
          words.add(text.substring(start, end));
        }
        start = end + 1;
      } else if (end == start && text.charAt(end) == '#' && (end == 0 || startsComment(end))) {
        text = text.substring(0, end).stripTrailing();
        return;
      }
    }
  }

  /** Names may hold the sign too: "#ff8000", or "Material #25" as 3ds Max writes it. */
  private boolean startsComment(int sign) {
    return sign + 1 == text.length()
        || (!Character.isDigit(text.charAt(sign + 1)) && words.size() > 1);
  }

  private static boolean isBlank(char letter) {
    return letter <= ' ' || letter == '\u00a0' || letter == '\ufeff';
  }

  /** The first word, in lower case. */
  public String keyword() {
    return words.get(0).toLowerCase(Locale.ROOT);
  }

  /** The number of words, the keyword included. */
  public int size() {
    return words.size();
  }

  public String word(int index) throws FormatException {
    if (index >= words.size()) {
      throw failure("the line has too few values");
    }
    return words.get(index);
  }

  /** The text from a word on, with the blanks inside it; empty if there is no such word. */
  public String rest(int index) {
    if (index >= words.size()) {
      return "";
    }
    int position = 0;
    for (String skipped : words.subList(0, index)) {
      position = text.indexOf(skipped, position) + skipped.length();
    }
    return text.substring(text.indexOf(words.get(index), position));
  }

  /**
   * As {@link #rest}, for a name such as {@code Paint #FF0000}: only a lone sign starts a comment.
   */
  public String name(int index) {
    return LONE_SIGN.split(wholeRest(index), 2)[0];
  }

  /** As {@link #rest}, with what may be a comment. */
  public String wholeRest(int index) {
    String rest = rest(index);
    return rest.isEmpty() ? rest : whole.substring(text.length() - rest.length());
  }

  public boolean isNumber(int index) {
    return index < words.size() && DECIMAL.matcher(words.get(index)).matches();
  }

  /** A word as a number, which may be nan. */
  public double number(int index) throws FormatException {
    String word = word(index);
    OptionalDouble number = parseNumber(word);
    if (number.isPresent()) {
      return number.getAsDouble();
    }
    String advice = word.contains(",") ? "; write a decimal point, and blanks between numbers" : "";
    throw failure("'" + word + "' is no number" + advice);
  }

  /** The number that a word is, with nan for any that is not finite. */
  public static OptionalDouble parseNumber(String word) {
    if (DECIMAL.matcher(word).matches()) {
      return OptionalDouble.of(Double.parseDouble(word));
    }
    return NOT_FINITE.matcher(word).matches()
        ? OptionalDouble.of(Double.NaN)
        : OptionalDouble.empty();
  }

  public double finite(int index) throws FormatException {
    double number = number(index);
    if (!Double.isFinite(number)) {
      throw failure("'" + word(index) + "' is no finite number");
    }
    return number;
  }

  /** Three finite numbers in a row. */
  public Vec3 point(int firstIndex) throws FormatException {
    return new Vec3(finite(firstIndex), finite(firstIndex + 1), finite(firstIndex + 2));
  }

  /** An exception that names this line. */
  public FormatException failure(String problem) {
    return new FormatException(file, line, problem);
  }

  /** A message that names this line. */
  public String located(String problem) {
    return file.displayName() + ":" + line + ": " + problem;
  }
}
