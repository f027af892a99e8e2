package org.cga.runtime.geometry.recomposition;

import java.util.List;
import java.util.Map;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec3;

/**
 * A mesh that came of subdividing another.
 *
 * @param atRest the mesh where it would be had nothing been moved
 * @param shifts for each move that it took part in, by the move's number, the way of each vertex
 */
public record Fragment(Mesh atRest, Map<Integer, List<Vec3>> shifts, Role role) {
  /** What became of a fragment. */
  public enum Role {
    /** It is part of the result. */
    KEPT,
    /** It is left out, but its neighbours get its vertices and follow its moves. */
    DISCARDED,
    /** It was cut up further. The vertices made on its edges follow the ends of those. */
    SUBDIVIDED
  }
}
