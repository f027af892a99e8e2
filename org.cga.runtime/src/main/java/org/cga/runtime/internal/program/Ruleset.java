package org.cga.runtime.internal.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A program in one style.
 *
 * @param attributes every attribute and constant, in the order in which they are evaluated
 * @param entryRules the rules without parameters, at which a derivation can start, by full name
 */
public record Ruleset(
    List<Attribute> attributes, Map<String, Rule> entryRules, Optional<String> defaultStartRule) {
  public Ruleset {
    attributes = List.copyOf(attributes);
    entryRules = Map.copyOf(entryRules);
  }
}
