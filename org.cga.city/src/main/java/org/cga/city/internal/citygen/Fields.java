package org.cga.city.internal.citygen;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cga.runtime.Diagnostic;
import org.cga.runtime.text.NumberText;
import org.cga.runtime.text.Sentences;
import org.cga.runtime.text.Suggestions;
import org.cga.runtime.xml.XmlElement;

/**
 * Reads the attributes of one element by their types. A value that is missing or wrong adds an
 * error and reads as a harmless one, so that one pass finds every mistake.
 */
final class Fields {
  private static final Pattern INTERVAL = Pattern.compile("\\[([^,]*),([^,]*)]");
  private static final double GREATEST_NUMBER = 1e9;

  private final XmlElement element;
  private final List<Diagnostic> diagnostics;
  private final Set<String> asked = new LinkedHashSet<>();

  Fields(XmlElement element, List<Diagnostic> diagnostics) {
    this.element = element;
    this.diagnostics = diagnostics;
  }

  Optional<String> optional(String name) {
    asked.add(name);
    return Optional.ofNullable(element.attributes().get(name));
  }

  Optional<String> required(String name) {
    if (optional(name).isEmpty()) {
      error("missing-attribute", "<" + element.name() + "> needs the attribute '" + name + "'.");
    }
    return optional(name);
  }

  boolean flag(String name, boolean fallback) {
    return oneOf(
        name,
        optional(name),
        Map.of("true", true, "1", true, "false", false, "0", false),
        fallback);
  }

  /** The meaning of a word, in any letter case. */
  <T> T oneOf(String name, Optional<String> word, Map<String, T> meanings, T fallback) {
    String choices = "one of " + String.join(", ", new TreeSet<>(meanings.keySet()));
    return parsed(
        name,
        word,
        text -> Optional.ofNullable(meanings.get(text.toLowerCase(Locale.ROOT))),
        choices,
        fallback);
  }

  /** A number that is not negative. */
  double amount(String name, double fallback) {
    return parsed(
        name,
        optional(name),
        text -> number(text).filter(it -> it >= 0),
        "a number from 0 up",
        fallback);
  }

  double anyNumber(String name, double fallback) {
    return parsed(name, optional(name), Fields::number, "a number", fallback);
  }

  double share(String name, double fallback) {
    return parsed(
        name,
        optional(name),
        text -> number(text).filter(it -> it >= 0 && it <= 1),
        "a number from 0 to 1",
        fallback);
  }

  double length(String name) {
    return parsed(
        name, required(name), text -> number(text).filter(it -> it > 0), "a number above 0", 1.0);
  }

  int count(String name, Optional<String> text, int fallback) {
    return parsed(
        name,
        text,
        it -> number(it).filter(Fields::isCount).map(Double::intValue),
        "a whole number from 0 up",
        fallback);
  }

  /** A required number or interval whose numbers are at least {@code least}. */
  Interval interval(String name, double least) {
    String wanted = "a number or [min,max]" + (least == 0 ? " from 0 up" : "");
    return parsed(
        name,
        required(name),
        text -> interval(text).filter(it -> it.min() >= least),
        wanted,
        new Interval(1, 1));
  }

  Interval counts(String name) {
    Function<String, Optional<Interval>> whole =
        text -> interval(text).filter(it -> isCount(it.min()) && isCount(it.max()));
    return parsed(
        name, optional(name), whole, "a whole number or [min,max] from 0 up", new Interval(1, 1));
  }

  <T> T parsed(
      String name,
      Optional<String> text,
      Function<String, Optional<T>> parse,
      String wanted,
      T fallback) {
    Optional<T> value = text.flatMap(parse);
    if (text.isPresent() && value.isEmpty()) {
      error("bad-value", "'" + name + "' must be " + wanted + ", not \"" + text.get() + "\".");
    }
    return value.orElse(fallback);
  }

  private static Optional<Interval> interval(String text) {
    Matcher bounds = INTERVAL.matcher(text);
    if (!bounds.matches()) {
      return number(text).map(only -> new Interval(only, only));
    }
    return number(bounds.group(1))
        .flatMap(
            min ->
                number(bounds.group(2))
                    .filter(max -> max >= min)
                    .map(max -> new Interval(min, max)));
  }

  private static Optional<Double> number(String text) {
    return NumberText.parse(text).stream()
        .filter(it -> Math.abs(it) <= GREATEST_NUMBER)
        .boxed()
        .findFirst();
  }

  private static boolean isCount(double number) {
    return number >= 0 && number == Math.rint(number);
  }

  void error(String code, String message) {
    diagnostics.add(Diagnostic.error(element.span(), code, message));
  }

  void warn(String code, String message) {
    diagnostics.add(Diagnostic.warning(element.span(), code, message));
  }

  /** Reports the attributes that nobody asked for. */
  void finish() {
    for (String name : element.attributes().keySet()) {
      if (!asked.contains(name)) {
        error(
            "unknown-attribute",
            Sentences.of(
                "<"
                    + element.name()
                    + "> has no attribute '"
                    + name
                    + "'"
                    + Suggestions.didYouMean(name, asked)));
      }
    }
  }
}
