package org.cga.runtime.extension;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.text.Suggestions;
import org.cga.runtime.value.BoolValue;
import org.cga.runtime.value.FloatValue;
import org.cga.runtime.value.Value;

/** Valid values for the options of one encoder or decoder. Immutable. */
public final class Options {
  private final Map<String, Option> described = new LinkedHashMap<>();
  private final Map<String, Value> given = new LinkedHashMap<>();

  private Options(List<Option> options, Map<String, String> texts) {
    options.forEach(option -> described.put(option.key(), option));
    texts.forEach((key, text) -> given.put(key, named(key).parse(text)));
  }

  /**
   * The given values, by key, and the defaults of all other options of a format.
   *
   * @throws IllegalArgumentException with a message for the user, if a key or a value is not valid
   */
  public static Options of(FileFormat format, Map<String, String> values) {
    return new Options(format.options(), values);
  }

  /** The same for options that belong to no format. */
  public static Options of(List<Option> options, Map<String, String> values) {
    return new Options(options, values);
  }

  private Option named(String key) {
    Option option = described.get(key);
    if (option == null) {
      throw new IllegalArgumentException(
          "there is no option '" + key + "'" + Suggestions.didYouMean(key, described.keySet()));
    }
    return option;
  }

  /** The value of the format's option with this one's key. */
  public Value value(Option option) {
    return given.getOrDefault(option.key(), named(option.key()).defaultValue());
  }

  public boolean flag(Option option) {
    return ((BoolValue) value(option)).value();
  }

  public double number(Option option) {
    return ((FloatValue) value(option)).value();
  }

  public String text(Option option) {
    return value(option).text();
  }

  /** Whether the format has an option with this one's key. */
  public boolean has(Option option) {
    return described.containsKey(option.key());
  }

  /** The options that were set to other than their default, but which the others switch off. */
  public List<Option> withoutEffect() {
    return described.values().stream()
        .filter(option -> !value(option).equals(option.defaultValue()))
        .filter(option -> option.state(this) != Option.State.ENABLED)
        .toList();
  }
}
