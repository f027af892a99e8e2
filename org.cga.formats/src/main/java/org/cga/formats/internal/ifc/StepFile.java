package org.cga.formats.internal.ifc;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.resource.Resource;

/** The instances of an ISO 10303-21 file. */
final class StepFile {
  private static final int DEEPEST = 32;

  private final String text;
  private final Map<Long, Step.Group> instances = new LinkedHashMap<>();
  private int at;

  private StepFile(String text) {
    this.text = text;
  }

  static StepFile parse(Resource file, String text) throws FormatException {
    StepFile step = new StepFile(text);
    try {
      if (!step.word().equals("ISO-10303-21")) {
        throw new FormatException(file, "it is no IFC file in the STEP encoding");
      }
      while (step.statement()) {
        if (step.peek() == 0) {
          throw new Step.Damage("the file ends early");
        }
      }
      return step;
    } catch (Step.Damage | NumberFormatException damage) {
      long line = text.chars().limit(step.at).filter(letter -> letter == '\n').count() + 1;
      throw new FormatException(
          file,
          "line "
              + line
              + ": "
              + (damage instanceof Step.Damage ? damage.getMessage() : "a number cannot be read"),
          damage);
    }
  }

  Collection<Step.Group> all() {
    return instances.values();
  }

  Stream<Step.Group> all(String type) {
    return all().stream().filter(instance -> instance.type().equals(type));
  }

  /** The instance that a link names. */
  Step.Group get(Step link) {
    return find(link).orElseThrow(() -> new Step.Damage("an instance that is needed is missing"));
  }

  Optional<Step.Group> find(Step link) {
    return link instanceof Step.Link to
        ? Optional.ofNullable(instances.get(to.id()))
        : Optional.empty();
  }

  List<Step.Group> getAll(Step links) {
    return links.list().stream().map(this::get).toList();
  }

  /** Reads the end of one statement and the body of the next; false after the last. */
  private boolean statement() {
    expect(';');
    if (peek() == '#') {
      at++;
      long id = Long.parseLong(word());
      expect('=');
      instances.put(id, group(word(), 0));
      return true;
    }
    String keyword = word();
    if (peek() == '(') {
      group(keyword, 0);
    }
    return !keyword.equals("END-ISO-10303-21");
  }

  private Step.Group group(String type, int depth) {
    if (depth > DEEPEST) {
      throw new Step.Damage("lists are nested too deeply");
    }
    expect('(');
    List<Step> items = new ArrayList<>();
    while (peek() != ')') {
      items.add(value(depth));
      at += peek() == ',' ? 1 : 0;
    }
    at++;
    return new Step.Group(type.toUpperCase(Locale.ROOT).intern(), List.copyOf(items));
  }

  private Step value(int depth) {
    char first = peek();
    if (first == '(') {
      return group("", depth + 1);
    } else if (first == '\'' || first == '"') {
      return new Step.Text(StepText.unquote(quoted(first)));
    } else if (first == '$' || first == '*' || first == '#') {
      at++;
      return first == '#' ? new Step.Link(Long.parseLong(word())) : new Step.Unset();
    }
    String word = word();
    if (word.isEmpty()) {
      throw new Step.Damage("a value is missing");
    } else if (Character.isLetter(first)) {
      return group(word, depth + 1);
    }
    return first == '.' && word.length() > 2 && word.endsWith(".")
        ? new Step.Text(word.substring(1, word.length() - 1))
        : new Step.Real(Double.parseDouble(word));
  }

  private String quoted(char quote) {
    int start = ++at;
    while (true) {
      int end = text.indexOf(quote, at);
      if (end < 0) {
        throw new Step.Damage("a string is never closed");
      }
      at = end + 1;
      if (at == text.length() || text.charAt(at) != quote) {
        return text.substring(start, end);
      }
      at++;
    }
  }

  private String word() {
    peek();
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "_.+-".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    return text.substring(start, at);
  }

  private void expect(char wanted) {
    if (peek() != wanted) {
      throw new Step.Damage("'" + wanted + "' is missing");
    }
    at++;
  }

  /** The next character that is no blank or comment; 0 at the end. */
  private char peek() {
    while (at < text.length()) {
      if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        at = end < 0 ? text.length() : end + 2;
      } else if (Character.isWhitespace(text.charAt(at))) {
        at++;
      } else {
        return text.charAt(at);
      }
    }
    return 0;
  }
}
