package org.cga.formats.internal.usd;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.cga.formats.internal.usd.UsdLayer.Damage;
import org.cga.formats.internal.usd.UsdLayer.Field;

/** Reads a layer in the text encoding. */
final class UsdText {
  private static final int DEEPEST = 200;
  private static final Set<String> SPECIFIERS = Set.of("def", "over", "class");
  private static final Set<String> QUALIFIERS =
      Set.of("custom", "uniform", "varying", "prepend", "append", "add", "delete", "reorder");
  private static final Map<String, String> FIELDS =
      Map.of("inherits", "inheritPaths", "variants", "variantSelection");
  private static final Map<String, Double> NAMED_NUMBERS =
      Map.of(
          "true",
          1.0,
          "false",
          0.0,
          "nan",
          Double.NaN,
          "inf",
          Double.POSITIVE_INFINITY,
          "-inf",
          Double.NEGATIVE_INFINITY);

  private final String text;
  private final UsdLayer layer;
  private int at;

  private UsdText(String text, UsdLayer layer) {
    this.text = text;
    this.layer = layer;
  }

  static UsdLayer parse(String file, String text) {
    UsdText reader = new UsdText(text, new UsdLayer(file));
    try {
      reader.metadata("/");
      reader.body("/", '\0', 0);
    } catch (Damage | NumberFormatException damage) {
      long line = text.chars().limit(reader.at).filter(letter -> letter == '\n').count() + 1;
      throw new Damage(
          "line "
              + line
              + ": "
              + (damage instanceof Damage ? damage.getMessage() : "a number cannot be read"));
    }
    return reader.layer;
  }

  private void body(String path, char end, int depth) {
    check(depth);
    List<String> children = new ArrayList<>();
    List<String> properties = new ArrayList<>();
    while (!skips(end)) {
      String first = word();
      if (SPECIFIERS.contains(first)) {
        String type = isQuote() ? "" : word();
        String name = quoted();
        String child = UsdLayer.childOf(path, name);
        children.add(name);
        layer.put(child, "specifier", Field.of(List.of(first)));
        layer.put(child, "typeName", Field.of(type.isEmpty() ? List.of() : List.of(type)));
        block(child, depth);
      } else if (first.equals("variantSet")) {
        String set = quoted();
        expect('=');
        expect('{');
        while (!skips('}')) {
          block(path + "{" + set + "=" + quoted() + "}", depth);
        }
      } else {
        property(path, first).ifPresent(properties::add);
      }
    }
    layer.put(path, "primChildren", Field.of(children));
    layer.put(path, "properties", Field.of(properties));
  }

  private void block(String path, int depth) {
    metadata(path);
    expect('{');
    body(path, '}', depth + 1);
  }

  private Optional<String> property(String prim, String first) {
    String type = first;
    while (QUALIFIERS.contains(type)) {
      type = word();
    }
    if (skips('[')) {
      expect(']');
    }
    String[] name = (peek() == '=' ? type : word()).split("\\.", 2);
    String path = prim + "." + name[0];
    String usual = type.equals("rel") ? "targetPaths" : "default";
    if (skips('=')) {
      Field value = value(false);
      String field = name.length == 1 ? usual : name[1].replace("connect", "connectionPaths");
      if (!first.equals("delete")) {
        layer.put(path, field, value);
      }
    }
    metadata(path);
    return Optional.of(name[0]).filter(any -> !first.equals("reorder"));
  }

  private void metadata(String path) {
    if (!skips('(')) {
      return;
    }
    while (!skips(')')) {
      if (isQuote()) {
        quoted();
        continue;
      }
      String first = word();
      String key = QUALIFIERS.contains(first) ? word() : first;
      expect('=');
      Field value = value(key.equals("references") || key.equals("payload"));
      if (!first.equals("delete")) {
        layer.put(path, FIELDS.getOrDefault(key, key), value);
      }
    }
  }

  private Field value(boolean isReference) {
    DoubleStream.Builder numbers = DoubleStream.builder();
    List<String> words = new ArrayList<>();
    item(numbers, words, isReference, 0);
    return new Field(numbers.build().toArray(), words);
  }

  private void item(
      DoubleStream.Builder numbers, List<String> words, boolean isReference, int depth) {
    check(depth);
    char first = peek();
    int bracket = "([{".indexOf(first);
    if (bracket >= 0) {
      at++;
      while (!skips(")]}".charAt(bracket))) {
        if (first == '{') {
          entry(words, depth);
        } else if (!skips('=')) {
          item(numbers, words, isReference, depth + 1);
        }
      }
    } else if (isQuote()) {
      words.add(quoted());
    } else if (first == '@' || first == '<') {
      String asset = first == '@' ? between("@", "@") : "";
      String target = first == '<' || (isReference && peek() == '<') ? between("<", ">") : "";
      words.addAll(isReference ? List.of(asset, target) : List.of(asset + target));
      if (isReference && peek() == '(') {
        item(DoubleStream.builder(), new ArrayList<>(), false, depth + 1);
      }
    } else {
      String word = word();
      if (NAMED_NUMBERS.containsKey(word)) {
        numbers.add(NAMED_NUMBERS.get(word));
      } else if (!Character.isLetter(first)) {
        numbers.add(Double.parseDouble(word.replace(":", "")));
      } else if (!word.equals("None")) {
        words.add(word);
      }
    }
  }

  /** Of a dictionary's entry or a time's sample, only the key and the texts are kept. */
  private void entry(List<String> words, int depth) {
    String key = isQuote() ? quoted() : peek() == '<' ? between("<", ">") : word();
    boolean isTyped = !skips(':') && !key.endsWith(":");
    if (isTyped) {
      if (skips('[')) {
        expect(']');
      }
      key = isQuote() ? quoted() : word();
      expect('=');
    }
    words.add(key);
    item(DoubleStream.builder(), words, false, depth + 1);
  }

  private static void check(int depth) {
    if (depth > DEEPEST) {
      throw new Damage("it is nested too deeply");
    }
  }

  private boolean isQuote() {
    return peek() == '"' || peek() == '\'';
  }

  private String quoted() {
    if (!isQuote()) {
      throw new Damage("a name in quotes is missing");
    }
    String quote = String.valueOf(peek());
    return between(quote, quote);
  }

  /** Marks may be tripled. */
  private String between(String open, String close) {
    int marks = text.startsWith(open.repeat(3), at) ? 3 : 1;
    int start = at + marks;
    for (at = start; !text.startsWith(close.repeat(marks), at); at++) {
      if (at >= text.length()) {
        throw new Damage("'" + open + "' is never closed");
      }
      at += text.charAt(at) == '\\' && !open.equals("@") ? 1 : 0;
    }
    at += marks;
    return text.substring(start, at - marks);
  }

  private String word() {
    peek();
    int start = at;
    while (at < text.length()
        && (Character.isLetterOrDigit(text.charAt(at)) || "_:.+-".indexOf(text.charAt(at)) >= 0)) {
      at++;
    }
    if (at == start) {
      throw new Damage(peek() == 0 ? "the file ends early" : "'" + peek() + "' is out of place");
    }
    return text.substring(start, at);
  }

  private void expect(char wanted) {
    if (!skips(wanted)) {
      throw new Damage("'" + wanted + "' is missing");
    }
  }

  private boolean skips(char wanted) {
    boolean isNext = peek() == wanted;
    at += isNext ? 1 : 0;
    return isNext;
  }

  /** The next character that is no blank, separator or comment; 0 at the end. */
  private char peek() {
    for (; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == '#' || text.startsWith("//", at) || text.startsWith("/*", at)) {
        boolean isBlock = text.startsWith("/*", at);
        int end = text.indexOf(isBlock ? "*/" : "\n", at + 1);
        at = end < 0 ? text.length() : end + (isBlock ? 1 : 0);
      } else if (!Character.isWhitespace(next) && next != ',' && next != ';') {
        return next;
      }
    }
    return 0;
  }
}
