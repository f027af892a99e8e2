package org.cga.lang.ide.stored;

import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cga.lang.problem.Span;

/** Finds the strings of a JSON text with their places, which Gson does not tell. */
final class JsonStrings {
  private static final Pattern COMMENT_OR_STRING =
      Pattern.compile("(?://|#).*|/\\*(?s:.*?)\\*/|(\"(?:[^\"\\\\]++|\\\\.)*+\")");

  /**
   * A member's name, or a value.
   *
   * @param place the names and indices that lead to the value
   * @param span with the quotes
   */
  record Found(List<String> place, boolean isName, String text, Span span) {}

  private JsonStrings() {}

  /** Throws if the text is not JSON. It may have comments, as a settings file may. */
  static List<Found> in(String text) throws IOException {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.LENIENT);
    List<Found> all = new ArrayList<>();
    read(reader, List.of(), COMMENT_OR_STRING.matcher(text), all);
    if (reader.peek() != JsonToken.END_DOCUMENT) {
      throw new MalformedJsonException("text follows the value");
    }
    return all;
  }

  /** The strings that the reader meets are those of the pattern, in one order. */
  private static void read(JsonReader reader, List<String> place, Matcher strings, List<Found> all)
      throws IOException {
    switch (reader.peek()) {
      case BEGIN_OBJECT -> {
        reader.beginObject();
        Set<String> names = new HashSet<>();
        while (reader.hasNext()) {
          String name = reader.nextName();
          if (!names.add(name)) {
            throw new MalformedJsonException("'" + name + "' is given twice");
          }
          all.add(new Found(below(place, name), true, name, next(strings, name)));
          read(reader, below(place, name), strings, all);
        }
        reader.endObject();
      }
      case BEGIN_ARRAY -> {
        reader.beginArray();
        for (int index = 0; reader.hasNext(); index++) {
          read(reader, below(place, String.valueOf(index)), strings, all);
        }
        reader.endArray();
      }
      case STRING -> {
        String value = reader.nextString();
        all.add(new Found(place, false, value, next(strings, value)));
      }
      default -> reader.skipValue();
    }
  }

  private static Span next(Matcher strings, String expected) throws MalformedJsonException {
    boolean isFound = strings.find();
    while (isFound && strings.group(1) == null) {
      isFound = strings.find();
    }
    if (!isFound || !JsonParser.parseString(strings.group()).getAsString().equals(expected)) {
      throw new MalformedJsonException(expected + " lacks its double quotes");
    }
    return new Span(strings.start(), strings.end());
  }

  private static List<String> below(List<String> place, String step) {
    return Stream.concat(place.stream(), Stream.of(step)).toList();
  }
}
