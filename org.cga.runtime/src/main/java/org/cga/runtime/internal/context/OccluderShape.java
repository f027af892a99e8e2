package org.cga.runtime.internal.context;

/**
 * A shape that queries can find.
 *
 * @param label empty for a leaf, and for a shape that was split into components or offset
 * @param owner the position of its initial shape among those being generated; negative for none
 */
record OccluderShape(PlacedMesh placed, String label, Lineage lineage, int owner) {
  /** What is made on the way to an inlined result stays there, unless it has a label. */
  boolean isVisibleFrom(Lineage asker) {
    return !lineage.isInLineWith(asker) && (!label.isEmpty() || lineage.isVisibleFrom(asker));
  }

  boolean isVisibleToNeighbours() {
    return !label.isEmpty() || !lineage.isInlined();
  }
}
