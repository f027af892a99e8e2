package org.cga.runtime.extension;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cga.runtime.value.Value;

/**
 * A setting of an encoder or decoder, described well enough to make its help and its dialog field.
 * Immutable.
 */
public final class Option {
  /**
   * How an option is offered, given the values of the others. Only an enabled one has an effect.
   */
  public enum State {
    ENABLED,
    DISABLED,
    HIDDEN
  }

  /** The values that an option takes. */
  public sealed interface Domain {}

  /** True or false. */
  public record Flag() implements Domain {}

  /** A number between two bounds, which count as inside. */
  public record Range(double min, double max, boolean whole) implements Domain {}

  /** One of some words. */
  public record Choice(List<String> words) implements Domain {
    public Choice {
      words = List.copyOf(words);
    }
  }

  /** Any text. */
  public record Text() implements Domain {}

  private final String key;
  private final String description;
  private final Domain domain;
  private final Value defaultValue;
  private final Function<Options, State> state;

  private Option(
      String key,
      String description,
      Domain domain,
      Value defaultValue,
      Function<Options, State> state) {
    this.key = key;
    this.description = description;
    this.domain = domain;
    this.defaultValue = defaultValue;
    this.state = state;
  }

  private static Option of(String key, String description, Domain domain, Value defaultValue) {
    return new Option(key, description, domain, defaultValue, options -> State.ENABLED);
  }

  public static Option flag(String key, String description, boolean defaultValue) {
    return of(key, description, new Flag(), Value.of(defaultValue));
  }

  public static Option number(String key, String description, double defaultValue, Range range) {
    return of(key, description, range, Value.of(defaultValue));
  }

  /** An option whose default is the first of its words. */
  public static Option choice(String key, String description, String... words) {
    return of(key, description, new Choice(List.of(words)), Value.of(words[0]));
  }

  public static Option text(String key, String description, String defaultValue) {
    return of(key, description, new Text(), Value.of(defaultValue));
  }

  /** This option with a state that depends on the values of all options. */
  public Option withState(Function<Options, State> newState) {
    return new Option(key, description, domain, defaultValue, newState);
  }

  /** This option, disabled unless the values of all options meet a condition. */
  public Option enabledIf(Predicate<Options> condition) {
    return withState(options -> condition.test(options) ? State.ENABLED : State.DISABLED);
  }

  /** This option with another default, given as a user would write it. */
  public Option withDefault(String text) {
    return new Option(key, description, domain, parse(text), state);
  }

  /** The name on the command line, such as {@code merge-vertices}. */
  public String key() {
    return key;
  }

  /** The key as the caption of a field, such as {@code Merge vertices}. */
  public String label() {
    return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('-', ' ');
  }

  public String description() {
    return description;
  }

  public Domain domain() {
    return domain;
  }

  public Value defaultValue() {
    return defaultValue;
  }

  public State state(Options options) {
    return state.apply(options);
  }

  /** The values that it takes, in words. */
  public String allowedValues() {
    if (domain instanceof Range range) {
      String bounds = Value.of(range.min).text() + " to " + Value.of(range.max).text();
      return (range.whole ? "a whole number from " : "a number from ") + bounds;
    }
    if (domain instanceof Choice choice) {
      return "one of " + String.join(", ", choice.words);
    }
    return domain instanceof Flag ? "true or false" : "any text";
  }

  /**
   * The value that a text stands for.
   *
   * @throws IllegalArgumentException with a message for the user, if it is not in the domain
   */
  public Value parse(String text) {
    if (domain instanceof Flag && List.of("true", "false").contains(text)) {
      return Value.of(text.equals("true"));
    }
    if (domain instanceof Range range && isIn(range, text)) {
      return Value.of(Double.parseDouble(text));
    }
    if (domain instanceof Text
        || (domain instanceof Choice choice && choice.words.contains(text))) {
      return Value.of(text);
    }
    throw new IllegalArgumentException(
        "the option '" + key + "' takes " + allowedValues() + ", not '" + text + "'");
  }

  private static boolean isIn(Range range, String text) {
    try {
      double number = new BigDecimal(text).doubleValue();
      return number >= range.min
          && number <= range.max
          && (!range.whole || number == Math.rint(number));
    } catch (NumberFormatException noNumber) {
      return false;
    }
  }

  @Override
  public String toString() {
    return key;
  }
}
