package org.cga.runtime.closure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.runtime.resource.SourceSpan;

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

  /** The name of the rule to begin with: the one asked for, else the default, else {@code Lot}. */
  public String startRule(Optional<String> askedFor) {
    return askedFor.or(this::defaultStartRule).orElse("Lot");
  }

  Ruleset withoutRules(Optional<String> askedFor, SourceSpan span) {
    Rule empty = new Rule(startRule(askedFor), List.of(), span);
    empty.define(List.of(), new Body(Operation.nil(span), Successor.leaf(empty.name(), span)));
    return new Ruleset(attributes, Map.of(empty.name(), empty), defaultStartRule);
  }
}
