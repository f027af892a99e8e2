package org.cga.scene;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cga.runtime.InitialShape;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.RuleInfo;

/**
 * Counts the shapes whose start rule a rule file lacks, such as the streets of a district under
 * rules for houses, so that they can be skipped. Not thread-safe.
 */
final class StartRuleCheck {
  private final Set<String> entryRules;
  private final Map<String, Integer> missing = new TreeMap<>();

  StartRuleCheck(RuleFileInfo info) {
    entryRules = entryRules(info);
  }

  /** The rules at which a derivation can start. */
  static Set<String> entryRules(RuleFileInfo info) {
    return info.rules().stream()
        .filter(rule -> rule.parameters().isEmpty())
        .map(RuleInfo::name)
        .collect(Collectors.toSet());
  }

  boolean lacks(InitialShape shape) {
    return shape.startRule().filter(rule -> !entryRules.contains(rule)).isPresent();
  }

  /** Counts the shape if it cannot. */
  boolean canStart(InitialShape shape) {
    if (lacks(shape)) {
      missing.merge(shape.startRule().orElseThrow(), 1, Integer::sum);
    }
    return !lacks(shape);
  }

  /** A message for each rule that was missed. */
  List<String> warnings() {
    return missing.entrySet().stream()
        .map(
            entry ->
                String.format(
                    Locale.ROOT,
                    "skipped %,d %s for lack of the start rule '%s'",
                    entry.getValue(),
                    entry.getValue() == 1 ? "shape" : "shapes",
                    entry.getKey()))
        .toList();
  }
}
