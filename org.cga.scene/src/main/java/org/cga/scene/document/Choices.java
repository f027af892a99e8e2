package org.cga.scene.document;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.value.Value;

/**
 * What is chosen for a layer or for one shape. Whatever is left out comes from a weaker {@link
 * Level}.
 *
 * @param rules a rule file or a package
 * @param seed added to each shape's own seed
 * @param attributes values that replace the rules' defaults and the shapes' properties
 * @param connections for an attribute, the property that feeds it
 */
public record Choices(
    Optional<Path> rules,
    Optional<String> start,
    Optional<String> style,
    Optional<Integer> seed,
    Map<String, Value> attributes,
    Map<String, String> connections) {
  public static final Choices NONE =
      new Choices(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Map.of(),
          Map.of());

  public Choices {
    rules = rules.map(path -> path.toAbsolutePath().normalize());
    attributes = Maps.sorted(attributes);
    connections = Maps.sorted(connections);
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  /** Another file drops the start rule and the style, which were chosen for the old one. */
  public Choices withRules(Optional<Path> file) {
    Choices fresh =
        new Choices(file, Optional.empty(), Optional.empty(), seed, attributes, connections);
    return fresh.rules.equals(rules) ? this : fresh;
  }

  public Choices withStart(Optional<String> rule) {
    return new Choices(rules, rule, style, seed, attributes, connections);
  }

  public Choices withStyle(Optional<String> name) {
    return new Choices(rules, start, name, seed, attributes, connections);
  }

  public Choices withSeed(Optional<Integer> newSeed) {
    return new Choices(rules, start, style, newSeed, attributes, connections);
  }

  /** The value hides a connection of the attribute until it is taken away. */
  public Choices withAttribute(String name, Value value) {
    return new Choices(rules, start, style, seed, Maps.with(attributes, name, value), connections);
  }

  public Choices withoutAttribute(String name) {
    return new Choices(rules, start, style, seed, Maps.without(attributes, name), connections);
  }

  /** The connection replaces a value of the attribute. */
  public Choices withConnection(String attribute, String property) {
    return new Choices(
        rules,
        start,
        style,
        seed,
        Maps.without(attributes, attribute),
        Maps.with(connections, attribute, property));
  }

  public Choices withoutConnection(String attribute) {
    return new Choices(rules, start, style, seed, attributes, Maps.without(connections, attribute));
  }

  /** These choices, and those of a weaker level that they leave open. */
  public Choices over(Choices weaker) {
    Choices below = rules.isPresent() ? weaker.withRules(rules) : weaker;
    Map<String, Value> values = new HashMap<>(below.attributes);
    values.keySet().removeAll(connections.keySet());
    values.putAll(attributes);
    Map<String, String> properties = new HashMap<>(below.connections);
    properties.putAll(connections);
    return new Choices(
        below.rules,
        start.or(below::start),
        style.or(below::style),
        seed.or(below::seed),
        values,
        properties);
  }
}
