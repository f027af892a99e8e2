package org.cga.runtime.encode;

import org.cga.runtime.geometry.Tolerances;

/**
 * What a {@link Preparator} is to do with the leaves of a model.
 *
 * @param instancing whether a detailed mesh that several leaves hold is given once and placed often
 * @param mergeByMaterial whether the other leaves become one mesh per material, or stay apart
 * @param vertexGrid vertices of a mesh that round to the same multiple of this many metres become
 *     one; zero leaves them all
 * @param localOrigin whether the origin moves to the first initial shape, to keep map coordinates
 *     small
 */
public record Preparation(
    boolean instancing,
    boolean mergeByMaterial,
    Polygons polygons,
    double vertexGrid,
    boolean localOrigin) {

  /** One mesh of triangles per material, in world coordinates. */
  public static final Preparation DEFAULT =
      new Preparation(false, true, Polygons.TRIANGLES, Tolerances.SNAP, false);

  /** Which faces a format can hold. The others are cut into triangles. */
  public enum Polygons {
    ANY,
    WITHOUT_HOLES,
    CONVEX,
    TRIANGLES
  }

  public Preparation {
    if (!(vertexGrid >= 0 && Double.isFinite(vertexGrid))) {
      throw new IllegalArgumentException("the vertex grid must be zero or a positive number");
    }
  }

  public Preparation withInstancing(boolean on) {
    return new Preparation(on, mergeByMaterial, polygons, vertexGrid, localOrigin);
  }

  public Preparation withMergeByMaterial(boolean on) {
    return new Preparation(instancing, on, polygons, vertexGrid, localOrigin);
  }

  public Preparation withPolygons(Polygons allowed) {
    return new Preparation(instancing, mergeByMaterial, allowed, vertexGrid, localOrigin);
  }

  public Preparation withVertexGrid(double metres) {
    return new Preparation(instancing, mergeByMaterial, polygons, metres, localOrigin);
  }

  public Preparation withLocalOrigin(boolean on) {
    return new Preparation(instancing, mergeByMaterial, polygons, vertexGrid, on);
  }
}
