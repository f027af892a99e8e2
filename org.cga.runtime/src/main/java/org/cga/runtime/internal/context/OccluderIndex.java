package org.cga.runtime.internal.context;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.spatial.BoxTree;

/**
 * Closed shapes, indexed by their boxes. Immutable.
 *
 * @param indexes one for each scene that has any
 */
record OccluderIndex(List<OccluderShape> firstFew, List<BoxTree<OccluderShape>> indexes) {
  private static final int FEW = 4;

  static OccluderIndex of(List<OccluderShape> closed, Function<OccluderShape, Bounds> boxOf) {
    return new OccluderIndex(
        closed.stream().limit(FEW).toList(),
        closed.isEmpty() ? List.of() : List.of(new BoxTree<>(closed, boxOf)));
  }

  static OccluderIndex join(List<OccluderIndex> parts) {
    return new OccluderIndex(
        parts.stream().flatMap(part -> part.firstFew.stream()).limit(FEW).toList(),
        parts.stream().flatMap(part -> part.indexes.stream()).toList());
  }

  /** False only if the test accepts none. Among few, that is quicker to find than what is near. */
  boolean mayHold(Predicate<OccluderShape> accepted) {
    for (int index = 0; index < firstFew.size(); index++) {
      if (accepted.test(firstFew.get(index))) {
        return true;
      }
    }
    return firstFew.size() == FEW;
  }

  boolean anyNear(Bounds box, Predicate<OccluderShape> test) {
    for (int index = 0; index < indexes.size(); index++) {
      if (indexes.get(index).anyNear(box, Tolerances.CONTACT, test)) {
        return true;
      }
    }
    return false;
  }
}
