package org.cga.runtime.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Mapping for the many short lists of a mesh, where setting up a stream costs more than the work.
 */
final class Lists {
  private Lists() {}

  /** An immutable list that {@link List#copyOf} takes as it is. */
  static <T, R> List<R> map(List<T> list, Function<? super T, R> change) {
    return switch (list.size()) {
      case 0 -> List.of();
      case 1 -> List.of(change.apply(list.get(0)));
      case 3 ->
          List.of(change.apply(list.get(0)), change.apply(list.get(1)), change.apply(list.get(2)));
      case 4 ->
          List.of(
              change.apply(list.get(0)),
              change.apply(list.get(1)),
              change.apply(list.get(2)),
              change.apply(list.get(3)));
      default -> {
        List<R> changed = new ArrayList<>(list.size());
        for (int index = 0; index < list.size(); index++) {
          changed.add(change.apply(list.get(index)));
        }
        yield List.copyOf(changed);
      }
    };
  }
}
