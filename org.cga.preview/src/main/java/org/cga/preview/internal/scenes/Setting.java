package org.cga.preview.internal.scenes;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cga.runtime.extension.Option;
import org.cga.runtime.extension.Options;
import org.cga.runtime.value.FloatValue;

/**
 * One field of a form that sets something up.
 *
 * @param text the present value; of a file its whole path, or nothing
 * @param extensions present if the value is a file
 * @param entered what a text makes of the whole. It refuses one with an {@link
 *     IllegalArgumentException} for the user.
 */
record Setting<T>(
    Option option, String text, Optional<List<String>> extensions, Function<String, T> entered) {
  static <T> Setting<T> of(Option option, String text, Function<String, T> entered) {
    return new Setting<>(
        option,
        text,
        Optional.empty(),
        value -> {
          option.parse(value);
          return entered.apply(value);
        });
  }

  static <T> Setting<T> flag(
      String key, String description, boolean value, Function<Boolean, T> entered) {
    return of(
        Option.flag(key, description, false),
        Boolean.toString(value),
        text -> entered.apply(Boolean.valueOf(text)));
  }

  static <T> Setting<T> number(
      String key, String description, double value, Function<Double, T> entered) {
    return of(
        Option.number(key, description, 0, new Option.Range(-1e9, 1e9, false)),
        plain(value),
        text -> entered.apply(Double.valueOf(text)));
  }

  /** A file that may be left out. */
  static <T> Setting<T> file(
      Option option, Optional<Path> file, LayerKind kind, Function<Optional<Path>, T> entered) {
    return new Setting<>(
        option,
        file.map(Path::toString).orElse(""),
        Optional.of(kind.extensions()),
        text -> entered.apply(Optional.of(text).filter(it -> !it.isEmpty()).map(Path::of)));
  }

  /** One of a map of options. An empty text takes it out of the map. */
  static <T> Setting<T> option(
      Option option,
      Map<String, String> values,
      Options effective,
      Function<Map<String, String>, T> entered) {
    return new Setting<>(
        option,
        effective.value(option) instanceof FloatValue number
            ? plain(number.value())
            : effective.text(option),
        Optional.empty(),
        text -> {
          Map<String, String> changed = new HashMap<>(values);
          changed.remove(option.key());
          if (!text.isEmpty()) {
            option.parse(text);
            changed.put(option.key(), text);
          }
          return entered.apply(changed);
        });
  }

  static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  /** The same field as part of something larger. */
  <R> Setting<R> map(Function<T, R> whole) {
    return new Setting<>(option, text, extensions, entered.andThen(whole));
  }
}
