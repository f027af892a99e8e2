package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.runtime.closure.Rule;
import org.cga.runtime.debug.Profile;

/** Times the applications of rules, and counts what they make. */
final class Profiler {
  private final Map<Rule, Tally> tallies = new LinkedHashMap<>();

  /** The time of all applications that have ended, so that inlined ones are not counted twice. */
  private long booked;

  private static final class Tally {
    long applications;
    long nanoseconds;
    long shapes;
    long faces;
  }

  /** Applies a rule to a node, and returns the children. */
  List<Node> apply(Activation at, Rule rule, Node node) {
    long bookedBefore = booked;
    long start = System.nanoTime();
    List<Node> children = at.apply(rule, node);
    long own = System.nanoTime() - start - (booked - bookedBefore);
    booked += own;
    Tally tally = tallies.computeIfAbsent(rule, unused -> new Tally());
    tally.applications++;
    tally.nanoseconds += own;
    tally.shapes += children.size();
    for (Node child : children) {
      tally.faces += child.isLeaf() ? child.mesh().faces().size() : 0;
    }
    return children;
  }

  Profile finish() {
    List<Profile.RuleCost> costs = new ArrayList<>();
    tallies.forEach(
        (rule, tally) ->
            costs.add(
                new Profile.RuleCost(
                    rule.name(),
                    rule.span(),
                    tally.applications,
                    tally.nanoseconds,
                    tally.shapes,
                    tally.faces)));
    return new Profile(costs);
  }
}
