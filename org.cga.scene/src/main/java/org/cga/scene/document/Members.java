package org.cga.scene.document;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cga.runtime.text.Suggestions;

/** Takes the members of a JSON object by type. What does not fit is a mistake at its line. */
final class Members {
  private final PlacedJson text;
  private final JsonObject object;
  private final Path folder;
  private final Set<String> asked = new HashSet<>();

  /** Paths are relative to the folder. */
  Members(PlacedJson text, JsonObject object, Path folder) {
    this.text = text;
    this.object = object;
    this.folder = folder;
  }

  Path folder() {
    return folder;
  }

  int line() {
    return text.lineOf(object);
  }

  boolean has(String key) {
    asked.add(key);
    return object.has(key) && !object.get(key).isJsonNull();
  }

  /** A member as a function reads it, which may throw an {@link IllegalArgumentException}. */
  <T> Optional<T> get(String key, Function<JsonElement, T> reading) {
    if (!has(key)) {
      return Optional.empty();
    }
    return Optional.of(at(object.get(key), () -> reading.apply(object.get(key))));
  }

  Optional<String> text(String key) {
    return get(key, value -> textOf(key, value));
  }

  /** A text that is read further. */
  <T> Optional<T> text(String key, Function<String, T> reading) {
    return get(key, value -> reading.apply(textOf(key, value)));
  }

  Optional<Path> path(String key) {
    return text(key, path -> folder.resolve(fileName(key, path)));
  }

  /** A path as it is typed on any system. */
  static String fileName(String key, String typed) {
    if (typed.isBlank()) {
      throw new IllegalArgumentException("'" + key + "' must name a file");
    }
    return typed.replace('\\', '/');
  }

  Optional<Boolean> truth(String key) {
    return get(
        key,
        value -> {
          if (value instanceof JsonPrimitive truth && truth.isBoolean()) {
            return truth.getAsBoolean();
          }
          throw new IllegalArgumentException("'" + key + "' must be true or false");
        });
  }

  Optional<Double> number(String key) {
    return get(key, value -> numberOf(key, value));
  }

  Optional<Integer> wholeNumber(String key) {
    return get(
        key,
        value -> {
          double number = numberOf(key, value);
          if (number != (int) number) {
            throw new IllegalArgumentException("'" + key + "' must be a whole number");
          }
          return (int) number;
        });
  }

  /** The elements of an array, which may be left out. */
  <T> List<T> list(String key, Function<JsonElement, T> reading) {
    return get(
            key,
            value -> {
              if (value instanceof JsonArray array) {
                return array.asList().stream().map(it -> at(it, () -> reading.apply(it))).toList();
              }
              throw new IllegalArgumentException("'" + key + "' must be an array");
            })
        .orElse(List.of());
  }

  /** The members of an object, which may be left out, each read with its name. */
  <T> Map<String, T> map(String key, BiFunction<String, JsonElement, T> reading) {
    return get(key, value -> within(key, value).each(reading)).orElse(Map.of());
  }

  <T> Map<String, T> each(BiFunction<String, JsonElement, T> reading) {
    Map<String, T> all = new LinkedHashMap<>();
    object.asMap().forEach((key, it) -> all.put(key, at(it, () -> reading.apply(key, it))));
    return all;
  }

  /** The same for options, which may be written as strings, numbers or bools. */
  Map<String, String> options(String key) {
    return map(key, Members::optionOf);
  }

  static String optionOf(String key, JsonElement value) {
    return value instanceof JsonPrimitive plain ? plain.getAsString() : textOf(key, value);
  }

  /** The members of a value that must be an object. */
  Members within(String key, JsonElement value) {
    if (value instanceof JsonObject inner) {
      return new Members(text, inner, folder);
    }
    throw new IllegalArgumentException("'" + key + "' must be an object");
  }

  /** Reads an object of which each member must be taken. */
  <T> T whole(Function<Members, T> reading) {
    T result = at(object, () -> reading.apply(this));
    for (String key : rest().keySet()) {
      throw mistake(
          object.get(key),
          "there is no member '" + key + "' here" + Suggestions.didYouMean(key, asked));
    }
    return result;
  }

  /** The members that were not asked for. */
  JsonObject rest() {
    JsonObject rest = new JsonObject();
    object.asMap().forEach(rest::add);
    asked.forEach(rest::remove);
    return rest;
  }

  /** Lets a value that was made from one of the text be blamed on that one's line. */
  void placeLike(JsonElement made, JsonElement original) {
    text.placeLike(made, original);
  }

  /** Members that were made from these, and take their place in messages. */
  Members replacedBy(JsonObject made) {
    text.placeLike(made, object);
    Members replacement = new Members(text, made, folder);
    replacement.asked.addAll(asked);
    return replacement;
  }

  static String textOf(String key, JsonElement value) {
    if (value instanceof JsonPrimitive text && text.isString()) {
      return text.getAsString();
    }
    throw new IllegalArgumentException("'" + key + "' must be a string");
  }

  static double numberOf(String key, JsonElement value) {
    if (value instanceof JsonPrimitive number
        && number.isNumber()
        && Double.isFinite(number.getAsDouble())) {
      return number.getAsDouble();
    }
    throw new IllegalArgumentException("'" + key + "' must be a number");
  }

  private <T> T at(JsonElement value, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (IllegalArgumentException wrong) {
      throw mistake(value, wrong.getMessage());
    }
  }

  private PlacedJson.Mistake mistake(JsonElement value, String message) {
    int line = text.lineOf(value);
    return new PlacedJson.Mistake(line > 0 ? line : text.lineOf(object), message);
  }
}
