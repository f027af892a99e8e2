package org.cga.runtime.debug;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cga.runtime.resource.SourceSpan;

/**
 * What each rule cost and made.
 *
 * @param rules the rules that were applied, the dearest first
 */
public record Profile(List<RuleCost> rules) {
  public static final Profile EMPTY = new Profile(List.of());

  /**
   * The sums for one rule, without what its successors' rules did.
   *
   * @param nanoseconds wall-clock time
   * @param shapes the successors and leaves that it made
   * @param faces the faces of the leaves that it made
   */
  public record RuleCost(
      String rule, SourceSpan span, long applications, long nanoseconds, long shapes, long faces) {
    RuleCost plus(RuleCost other) {
      return new RuleCost(
          rule,
          span,
          applications + other.applications,
          nanoseconds + other.nanoseconds,
          shapes + other.shapes,
          faces + other.faces);
    }
  }

  /** Costs of one rule are added up. */
  public Profile {
    Map<Map.Entry<String, SourceSpan>, RuleCost> byRule = new LinkedHashMap<>();
    rules.forEach(cost -> byRule.merge(Map.entry(cost.rule, cost.span), cost, RuleCost::plus));
    rules =
        byRule.values().stream()
            .sorted(Comparator.comparingLong(RuleCost::nanoseconds).reversed())
            .toList();
  }

  /** The profile of both derivations. */
  public Profile plus(Profile other) {
    return new Profile(Stream.concat(rules.stream(), other.rules.stream()).toList());
  }
}
