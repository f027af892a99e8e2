package org.cga.scene.settings;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cga.runtime.NeighbourDistances;
import org.cga.runtime.Program;
import org.cga.runtime.value.Value;

/**
 * How a rule file is to be derived.
 *
 * @param startRule empty for the shape's own, or else the rule file's
 * @param seed added to each shape's own seed
 * @param attributes values that replace both the rules' defaults and the shapes' properties
 * @param allowsDefaults whether a property that does not fit leaves its attribute the default, or
 *     fails the shape
 */
public record RuleSettings(
    ShapeChoice shapes,
    Optional<String> startRule,
    String style,
    int seed,
    Map<String, Value> attributes,
    NeighbourDistances distances,
    boolean allowsDefaults) {
  public static final RuleSettings DEFAULT =
      new RuleSettings(
          TestLot.AUTOMATIC,
          Optional.empty(),
          Program.DEFAULT_STYLE,
          0,
          Map.of(),
          NeighbourDistances.DEFAULT,
          false);

  public RuleSettings {
    attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
  }

  public RuleSettings withShapes(ShapeChoice choice) {
    return new RuleSettings(choice, startRule, style, seed, attributes, distances, allowsDefaults);
  }

  public RuleSettings withStartRule(Optional<String> rule) {
    return new RuleSettings(shapes, rule, style, seed, attributes, distances, allowsDefaults);
  }

  public RuleSettings withStyle(String name) {
    return new RuleSettings(shapes, startRule, name, seed, attributes, distances, allowsDefaults);
  }

  public RuleSettings withSeed(int newSeed) {
    return new RuleSettings(
        shapes, startRule, style, newSeed, attributes, distances, allowsDefaults);
  }

  public RuleSettings withAttribute(String name, Value value) {
    Map<String, Value> values = new HashMap<>(attributes);
    values.put(name, value);
    return new RuleSettings(shapes, startRule, style, seed, values, distances, allowsDefaults);
  }

  public RuleSettings withoutAttribute(String name) {
    Map<String, Value> values = new HashMap<>(attributes);
    values.remove(name);
    return new RuleSettings(shapes, startRule, style, seed, values, distances, allowsDefaults);
  }

  public RuleSettings withoutAttributes() {
    return new RuleSettings(shapes, startRule, style, seed, Map.of(), distances, allowsDefaults);
  }

  public RuleSettings withDistances(NeighbourDistances newDistances) {
    return new RuleSettings(
        shapes, startRule, style, seed, attributes, newDistances, allowsDefaults);
  }

  public RuleSettings withDefaultsAllowed(boolean allowed) {
    return new RuleSettings(shapes, startRule, style, seed, attributes, distances, allowed);
  }
}
