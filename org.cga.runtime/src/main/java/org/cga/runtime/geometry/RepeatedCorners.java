package org.cga.runtime.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Removes the edges that start and end at the same vertex. */
public final class RepeatedCorners {
  private RepeatedCorners() {}

  /**
   * The face of an outline and its holes; empty if fewer than three corners of the outline stay.
   */
  public static Optional<Face> removedFrom(List<List<Corner>> rings, Surface surface) {
    List<Corner> outline = removedFrom(rings.get(0));
    if (outline.size() < 3) {
      return Optional.empty();
    }
    List<List<Corner>> holes = new ArrayList<>();
    for (int index = 1; index < rings.size(); index++) {
      List<Corner> hole = removedFrom(rings.get(index));
      if (hole.size() >= 3) {
        holes.add(hole);
      }
    }
    return Optional.of(new Face(outline, holes, surface));
  }

  private static List<Corner> removedFrom(List<Corner> ring) {
    List<Corner> kept = new ArrayList<>(ring.size());
    for (Corner corner : ring) {
      if (kept.isEmpty() || kept.get(kept.size() - 1).vertex() != corner.vertex()) {
        kept.add(corner);
      }
    }
    if (kept.size() > 1 && kept.get(0).vertex() == kept.get(kept.size() - 1).vertex()) {
      kept.remove(kept.size() - 1);
    }
    return kept;
  }
}
