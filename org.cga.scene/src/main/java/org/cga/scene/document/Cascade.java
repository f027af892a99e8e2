package org.cga.scene.document;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The levels that have a say about one shape, the weakest first. */
public record Cascade(List<Entry> entries) {
  /** What one level chooses. */
  public record Entry(Level level, Choices choices) {}

  public Cascade {
    entries = entries.stream().filter(entry -> !entry.choices.isEmpty()).toList();
  }

  /** What holds for the shape. */
  public Choices merged() {
    return entries.stream()
        .map(Entry::choices)
        .reduce((weaker, stronger) -> stronger.over(weaker))
        .orElse(Choices.NONE);
  }

  public Optional<Level> originOfRules() {
    return strongest(choices -> choices.rules().isPresent());
  }

  public Optional<Level> originOfStart() {
    return merged().start().flatMap(rule -> strongest(choices -> choices.start().isPresent()));
  }

  public Optional<Level> originOfStyle() {
    return merged().style().flatMap(name -> strongest(choices -> choices.style().isPresent()));
  }

  public Optional<Level> originOfSeed() {
    return strongest(choices -> choices.seed().isPresent());
  }

  /** The level that gives an attribute a value or connects it. */
  public Optional<Level> originOf(String attribute) {
    return strongest(
        choices ->
            choices.attributes().containsKey(attribute)
                || choices.connections().containsKey(attribute));
  }

  private Optional<Level> strongest(Predicate<Choices> chooses) {
    return entries.stream()
        .filter(entry -> chooses.test(entry.choices))
        .map(Entry::level)
        .reduce((weaker, stronger) -> stronger);
  }
}
