package org.cga.runtime.builtin.value;

import static org.cga.runtime.catalog.Parameter.number;
import static org.cga.runtime.catalog.Parameter.string;

import java.util.List;
import java.util.stream.IntStream;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Declaration;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.derive.Call;
import org.cga.runtime.value.ValueType;

/** Searching in and cutting up strings. Matches are literal and never overlap. */
final class StringFunctions {
  private static final int NOT_FOUND = -1;
  private static final Parameter TEXT = string("text");
  private static final Parameter MATCH = string("match");

  private StringFunctions() {}

  static void declare(Catalog.Builder catalog) {
    declareSearches(catalog);
    declarePieces(catalog);
    Declaration replace =
        catalog
            .function("replace", "A text with every match replaced.")
            .example("replace(\"floor_N.png\", \"N\", 2)");
    for (ValueType type : List.of(ValueType.STRING, ValueType.FLOAT, ValueType.BOOL)) {
      replace.givesString(StringFunctions::replace, TEXT, MATCH, Parameter.of("replacement", type));
    }
  }

  private static void declareSearches(Catalog.Builder catalog) {
    catalog
        .function("len", "The number of characters in a string.")
        .example("len(initialShape.name)")
        .givesNumber(call -> call.string(0).length(), TEXT);
    catalog
        .function("count", "How often a string occurs in a text.")
        .example("count(\"a-b-c\", \"-\")")
        .givesNumber(call -> (double) matches(call.string(0), call.string(1)).count(), TEXT, MATCH);
    catalog
        .function(
            "find",
            "The position of the nth match in a text, both counted from 0; -1 if there is none.")
        .example("find(\"a-b-c\", \"-\", 1)")
        .givesNumber(StringFunctions::nthMatch, TEXT, MATCH, number("n"));
    catalog
        .function("findLast", "The position of the last match in a text; -1 if there is none.")
        .example("findLast(\"a-b-c\", \"-\")")
        .givesNumber(call -> lastMatch(call.string(0), call.string(1)), TEXT, MATCH);
  }

  private static void declarePieces(Catalog.Builder catalog) {
    catalog
        .function(
            "substring",
            "The characters from a start position up to, but without, an end position.")
        .example("substring(\"R12-north\", 1, 3)")
        .givesString(
            call -> between(call.string(0), call.integer(1), call.integer(2)),
            TEXT,
            number("start"),
            number("end"));
    catalog
        .function("getPrefix", "The text before the first match; all of it if there is none.")
        .example("getPrefix(\"shop_corner\", \"_\")")
        .givesString(
            call -> upTo(call.string(0), 0, firstMatch(call.string(0), call.string(1))),
            TEXT,
            MATCH);
    catalog
        .function("getSuffix", "The text after the last match; all of it if there is none.")
        .example("getSuffix(\"shop_corner\", \"_\")")
        .givesString(
            call ->
                call.string(0)
                    .substring(endOf(lastMatch(call.string(0), call.string(1)), call.string(1))),
            TEXT,
            MATCH);
    catalog
        .function(
            "getRange",
            "The text between the first match of one string and the last match of another.")
        .example("getRange(\"door(oak)\", \"(\", \")\")")
        .givesString(StringFunctions::range, TEXT, string("left"), string("right"));
  }

  /** The positions of the matches, from the left. The empty string never matches. */
  private static IntStream matches(String text, String match) {
    return IntStream.iterate(
        firstMatch(text, match),
        start -> start >= 0,
        start -> text.indexOf(match, start + match.length()));
  }

  static int firstMatch(String text, String match) {
    return match.isEmpty() ? NOT_FOUND : text.indexOf(match);
  }

  private static int lastMatch(String text, String match) {
    return matches(text, match).max().orElse(NOT_FOUND);
  }

  private static double nthMatch(Call call) {
    int skipped = call.integer(2);
    return skipped < 0
        ? NOT_FOUND
        : matches(call.string(0), call.string(1)).skip(skipped).findFirst().orElse(NOT_FOUND);
  }

  private static String range(Call call) {
    String text = call.string(0);
    int start = endOf(firstMatch(text, call.string(1)), call.string(1));
    return upTo(text, start, lastMatch(text, call.string(2)));
  }

  /** The position after a match; the start of the text if there is none. */
  private static int endOf(int position, String match) {
    return position == NOT_FOUND ? 0 : position + match.length();
  }

  private static String upTo(String text, int start, int matchPosition) {
    return between(text, start, matchPosition == NOT_FOUND ? text.length() : matchPosition);
  }

  private static String between(String text, int start, int end) {
    int from = Math.max(start, 0);
    int to = Math.min(end, text.length());
    return from < to ? text.substring(from, to) : "";
  }

  private static String replace(Call call) {
    String text = call.string(0);
    String match = call.string(1);
    String replacement = call.value(2).text();
    long growth = matches(text, match).count() * (replacement.length() - match.length());
    call.derivation().budget().checkStringLength(text.length() + growth, call.span());
    return match.isEmpty() ? text : text.replace(match, replacement);
  }
}
