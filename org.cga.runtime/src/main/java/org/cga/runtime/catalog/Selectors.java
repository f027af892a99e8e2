package org.cga.runtime.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The selectors that are valid in one place. Each is a constant of some enum, spelt as its name in
 * camel case ({@code NO_ADJUST} is {@code noAdjust}) unless it is a {@link Keyword}.
 */
public record Selectors(List<Selector> all) {
  /** One spelling. If it is an old one, {@code replacement} is today's. */
  public record Selector(String keyword, Enum<?> constant, Optional<String> replacement) {}

  public Selectors {
    all = List.copyOf(all);
  }

  public static Selectors of(Class<? extends Enum<?>> type) {
    return of(type.getEnumConstants());
  }

  public static Selectors of(Enum<?>... constants) {
    List<Selector> selectors = new ArrayList<>();
    for (Enum<?> constant : constants) {
      selectors.add(new Selector(keywordOf(constant), constant, Optional.empty()));
    }
    return new Selectors(selectors);
  }

  public static String keywordOf(Enum<?> constant) {
    if (constant instanceof Keyword spelt) {
      return spelt.keyword();
    }
    StringBuilder keyword = new StringBuilder();
    String name = constant.name();
    for (int index = 0; index < name.length(); index++) {
      char letter = name.charAt(index);
      boolean startsWord = index > 0 && name.charAt(index - 1) == '_';
      if (letter != '_') {
        keyword.append(startsWord ? letter : Character.toLowerCase(letter));
      }
    }
    return keyword.toString();
  }

  public Selectors plus(Selectors more) {
    return new Selectors(Stream.concat(all.stream(), more.all.stream()).toList());
  }

  /** These selectors, and a deprecated spelling for a constant. */
  public Selectors withOldSpelling(String keyword, Enum<?> constant) {
    Selector old = new Selector(keyword, constant, Optional.of(keywordOf(constant)));
    return plus(new Selectors(List.of(old)));
  }

  public Optional<Selector> find(String keyword) {
    return all.stream().filter(selector -> selector.keyword.equals(keyword)).findFirst();
  }

  /** The spellings that are not deprecated. */
  public List<String> keywords() {
    return all.stream().filter(it -> it.replacement.isEmpty()).map(Selector::keyword).toList();
  }
}
