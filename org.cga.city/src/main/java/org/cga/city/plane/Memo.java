package org.cga.city.plane;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The results of the steps of a layout, for the next layout of the same district. A key holds all
 * that its step depends on, so a result that is found is the one that would be worked out. Not
 * thread-safe.
 */
public final class Memo {
  private record Key(Class<?> type, List<?> inputs) {}

  private Map<Key, Object> earlier = new HashMap<>();
  private Map<Key, Object> current = new HashMap<>();

  /** Each kind of step has a type of result to itself. The inputs are compared by value. */
  public <T> T resultOf(Class<T> type, List<?> inputs, Supplier<T> step) {
    return resultOf(type, inputs, any -> true, step);
  }

  /** For a step that also asks questions on its way: the test tells whether its answers hold. */
  public <T> T resultOf(Class<T> type, List<?> inputs, Predicate<T> stillHolds, Supplier<T> step) {
    Key key = new Key(type, inputs);
    T result =
        Optional.ofNullable(earlier.get(key))
            .or(() -> Optional.ofNullable(current.get(key)))
            .map(type::cast)
            .filter(stillHolds)
            .orElseGet(step);
    current.put(key, result);
    return result;
  }

  /** Forgets what the layout that has just ended did not use. */
  public void endLayout() {
    earlier = current;
    current = new HashMap<>();
  }
}
