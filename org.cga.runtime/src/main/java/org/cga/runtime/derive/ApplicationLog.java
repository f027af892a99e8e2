package org.cga.runtime.derive;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cga.runtime.closure.Successor;

/** Collects the {@link Application} of one rule after the other. */
final class ApplicationLog {
  /** A rule that does more, as in a long loop, is run again rather than kept at that price. */
  private static final int MOST_EVENTS = 100_000;

  private final Budget budget;
  private final List<Application.Event> events = new ArrayList<>();
  private final Set<Successor> inlined = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Most applications have no events and one of a few costs, and are shared. */
  private final Map<Budget.Cost, Application> plain = new HashMap<>();

  private Budget.Cost before = Budget.Cost.NONE;
  private boolean isRepeatable;

  ApplicationLog(Budget budget) {
    this.budget = budget;
  }

  void begin() {
    events.clear();
    if (!inlined.isEmpty()) {
      inlined.clear();
    }
    before = budget.spent();
    isRepeatable = true;
  }

  void add(Application.Event event) {
    isRepeatable &= events.size() < MOST_EVENTS;
    if (isRepeatable) {
      events.add(event);
    }
  }

  void addInlined(Successor successor) {
    if (inlined.add(successor)) {
      add(new Application.Inlined(successor));
    }
  }

  /** Says that the running rule does something that no event stands for. */
  void giveUp() {
    isRepeatable = false;
  }

  /** Leaves the application with its node, if it can be repeated. */
  void finish(Node node) {
    if (isRepeatable) {
      Budget.Cost cost = budget.spent().minus(before);
      node.setApplication(
          events.isEmpty()
              ? plain.computeIfAbsent(cost, unused -> new Application(cost, List.of()))
              : new Application(cost, List.copyOf(events)));
    }
    isRepeatable = false;
  }
}
