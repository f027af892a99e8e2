package org.cga.runtime.internal.context;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.contact.PreparedMesh;
import org.cga.runtime.geometry.spatial.BoxTree;

/**
 * Shapes that may be closed, indexed by their boxes. Whether one is closed is slow to tell, and so
 * is found out only when a query comes near it. Thread-safe.
 *
 * @param indexes one for each scene that has any
 */
record OccluderIndex(List<OccluderShape> firstFew, List<BoxTree<OccluderIndex.Entry>> indexes) {
  private static final int FEW = 4;

  /** Instances share a mesh, and with it the unit figure, which is examined once. */
  record Entry(OccluderShape shape, PreparedMesh unitFigure) {}

  static OccluderIndex of(List<OccluderShape> shapes) {
    Map<Mesh, PreparedMesh> unitFigures = new HashMap<>();
    List<Entry> entries = new ArrayList<>();
    for (OccluderShape shape : shapes) {
      Mesh mesh = shape.placed().unitMesh();
      if (PreparedMesh.mayBeSolid(mesh)) {
        entries.add(new Entry(shape, unitFigures.computeIfAbsent(mesh, PreparedMesh::new)));
      }
    }
    return new OccluderIndex(
        entries.stream().limit(FEW).map(Entry::shape).toList(),
        entries.isEmpty()
            ? List.of()
            : List.of(
                new BoxTree<>(entries, it -> it.shape.placed().boxAround(it.unitFigure.bounds()))));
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

  /** Whether a closed shape near a box is accepted, and then passes a test. */
  boolean anyNear(Bounds box, Predicate<OccluderShape> accepted, Predicate<OccluderShape> test) {
    Predicate<Entry> all =
        it -> accepted.test(it.shape) && it.unitFigure.isSolid() && test.test(it.shape);
    for (int index = 0; index < indexes.size(); index++) {
      if (indexes.get(index).anyNear(box, Tolerances.CONTACT, all)) {
        return true;
      }
    }
    return false;
  }
}
