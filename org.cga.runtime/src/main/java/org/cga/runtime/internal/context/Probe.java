package org.cga.runtime.internal.context;

import java.util.function.Predicate;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.shape.Shape;

/** The shape that a query is about. Its place in the world is worked out only if that is needed. */
final class Probe {
  private final Shape shape;
  private PlacedMesh placed;
  private Bounds box;

  Probe(Shape shape) {
    this.shape = shape;
  }

  /** Whether it is of this very shape, as in a condition with several queries. */
  @SuppressWarnings("ReferenceEquality")
  boolean isOf(Shape other) {
    return shape == other;
  }

  /** Whether it has the relation to any of the solids that the test accepts. */
  boolean finds(Relation relation, OccluderIndex solids, Predicate<OccluderShape> accepted) {
    return solids.mayHold(accepted)
        && solids.anyNear(
            box(), accepted, solid -> relation.holds(placed.figure(), solid.placed().figure()));
  }

  Bounds box() {
    if (box == null) {
      placed = PlacedMesh.of(shape);
      box = placed.boxAround(shape.unitMesh().bounds());
    }
    return box;
  }
}
