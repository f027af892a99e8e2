package org.cga.runtime.closure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.cga.runtime.program.Shift;
import org.cga.runtime.resource.SourceSpan;

/**
 * A rule that does in a later program what it did in an earlier one: its text and that of all the
 * functions that it reaches are the same. It tells what the earlier one's parts have become. The
 * rules that it calls and the values of attributes may differ. Immutable.
 */
public final class UnchangedRule {
  private final List<Shift> shifts = new ArrayList<>();
  private final Map<Attribute, Attribute> attributes = new HashMap<>();
  private final IdentityHashMap<Successor, Successor> successors = new IdentityHashMap<>();

  private record Pair(Definition earlier, Definition later) {}

  private UnchangedRule() {}

  /** Empty if the rules may differ. */
  public static Optional<UnchangedRule> of(Rule earlier, Rule later) {
    UnchangedRule rule = new UnchangedRule();
    Set<Pair> seen = new HashSet<>();
    Deque<Pair> waiting = new ArrayDeque<>(List.of(new Pair(earlier, later)));
    while (!waiting.isEmpty()) {
      Pair pair = waiting.remove();
      if (seen.add(pair) && !rule.match(pair.earlier, pair.later, waiting)) {
        return Optional.empty();
      }
    }
    return Optional.of(rule);
  }

  private boolean match(Definition earlier, Definition later, Deque<Pair> waiting) {
    if (earlier.linkage().isEmpty()
        || later.linkage().isEmpty()
        || !earlier.name().equals(later.name())
        || !earlier.parameters().equals(later.parameters())) {
      return false;
    }
    Linkage was = earlier.linkage().get();
    Linkage is = later.linkage().get();
    Optional<Shift> shift = Shift.between(was.source(), is.source());
    shift.ifPresent(shifts::add);
    return shift.isPresent()
        && allPairs(was.attributes(), is.attributes(), this::match)
        && allPairs(was.successors(), is.successors(), this::match)
        && allPairs(was.functions(), is.functions(), (from, to) -> waiting.add(new Pair(from, to)));
  }

  private boolean match(Attribute earlier, Attribute later) {
    return earlier.name().equals(later.name())
        && earlier.type() == later.type()
        && attributes.computeIfAbsent(earlier, unused -> later).equals(later);
  }

  private boolean match(Successor earlier, Successor later) {
    successors.put(earlier, later);
    return earlier.symbol().equals(later.symbol())
        && earlier.rule().isPresent() == later.rule().isPresent();
  }

  private static <T> boolean allPairs(List<T> earlier, List<T> later, BiPredicate<T, T> test) {
    boolean all = earlier.size() == later.size();
    for (int index = 0; all && index < earlier.size(); index++) {
      all = test.test(earlier.get(index), later.get(index));
    }
    return all;
  }

  /** Whether each attribute that the rule can read has kept its value. */
  public boolean readsAlike(AttributeValues earlier, AttributeValues later) {
    for (Map.Entry<Attribute, Attribute> pair : attributes.entrySet()) {
      if (!earlier.get(pair.getKey()).equals(later.get(pair.getValue()))) {
        return false;
      }
    }
    return true;
  }

  /** Empty for a successor of another rule. */
  public Optional<Successor> later(Successor earlier) {
    return Optional.ofNullable(successors.get(earlier));
  }

  /** Empty for an attribute that the rule does not name. */
  public Optional<Attribute> later(Attribute earlier) {
    return Optional.ofNullable(attributes.get(earlier));
  }

  /** Empty for a place outside the rule and its functions. */
  public Optional<SourceSpan> later(SourceSpan earlier) {
    for (Shift shift : shifts) {
      Optional<SourceSpan> moved = shift.moved(earlier);
      if (moved.isPresent()) {
        return moved;
      }
    }
    return Optional.empty();
  }
}
