package org.cga.cli.internal;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cga.runtime.text.NumberText;

/** Reads the values of flags that picocli has no type for. A bad one is wrong usage. */
public final class FlagValues {
  private FlagValues() {}

  /** Finite numbers between commas, as many as the form, such as {@code X,Y,Z}, shows. */
  public static double[] numbers(String flag, String form, String text) {
    String[] parts = text.split(",", -1);
    double[] numbers =
        Stream.of(parts).mapToDouble(part -> NumberText.parse(part).orElse(Double.NaN)).toArray();
    if (parts.length != form.split(",", -1).length
        || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw CommandFailure.wrongUsage(flag + " takes " + form + " in numbers, not '" + text + "'");
    }
    return numbers;
  }

  /** What a reader makes of a value; its {@link IllegalArgumentException} has the message. */
  public static <T, R> R read(String flag, T value, Function<T, R> reader) {
    try {
      return reader.apply(value);
    } catch (IllegalArgumentException refused) {
      throw CommandFailure.wrongUsage(flag + ": " + refused.getMessage());
    }
  }

  /** The constant that a word in lower case, with hyphens, stands for. */
  public static <E extends Enum<E>> E word(String flag, Class<E> type, String text) {
    Map<String, E> words = new LinkedHashMap<>();
    EnumSet.allOf(type)
        .forEach(it -> words.put(it.name().toLowerCase(Locale.ROOT).replace('_', '-'), it));
    E found = words.get(text.toLowerCase(Locale.ROOT));
    if (found == null) {
      throw CommandFailure.wrongUsage(
          flag + " takes one of " + String.join(", ", words.keySet()) + ", not '" + text + "'");
    }
    return found;
  }
}
