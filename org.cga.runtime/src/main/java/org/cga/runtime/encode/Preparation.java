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
 * @param normalGrid normals are rounded to multiples of this, so that near ones become one; zero
 *     leaves them
 * @param uvGrid the same for texture coordinates
 */
public record Preparation(
    boolean instancing,
    boolean mergeByMaterial,
    Polygons polygons,
    double vertexGrid,
    boolean localOrigin,
    Normals normals,
    double normalGrid,
    UvSets uvs,
    double uvGrid,
    Indices indices) {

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

  /** Which normals the corners get. */
  public enum Normals {
    /** Their own, or their face's where they have none. */
    GIVEN,
    /** Always their face's, so that all edges are hard. */
    OF_FACES,
    /** Zero, so that corners differ only in their place and their UVs. */
    NONE
  }

  /** Which UV sets stay. */
  public enum UvSets {
    ALL,
    /** Those that a texture reads. */
    TEXTURED,
    /** None, and so no textures. */
    NONE
  }

  /** How a corner names its position, its normal and its UVs. */
  public enum Indices {
    /** Each by an index of its own, as in OBJ. */
    SEPARATE,
    /**
     * All by one index, as graphics cards want it. A vertex is repeated where the others differ.
     */
    SHARED
  }

  /** One that leaves normals and UVs as they are, with separate indices. */
  public Preparation(
      boolean instancing,
      boolean mergeByMaterial,
      Polygons polygons,
      double vertexGrid,
      boolean localOrigin) {
    this(
        instancing,
        mergeByMaterial,
        polygons,
        vertexGrid,
        localOrigin,
        Normals.GIVEN,
        0,
        UvSets.ALL,
        0,
        Indices.SEPARATE);
  }

  public Preparation {
    if (!(normalGrid >= 0 && normalGrid <= 1 && uvGrid >= 0 && uvGrid <= 1)) {
      throw new IllegalArgumentException("the grids of normals and UVs must be from 0 to 1");
    }
    if (!(vertexGrid >= 0 && Double.isFinite(vertexGrid))) {
      throw new IllegalArgumentException("the vertex grid must be zero or a positive number");
    }
  }

  public Preparation withInstancing(boolean on) {
    return new Preparation(
        on,
        mergeByMaterial,
        polygons,
        vertexGrid,
        localOrigin,
        normals,
        normalGrid,
        uvs,
        uvGrid,
        indices);
  }

  public Preparation withMergeByMaterial(boolean on) {
    return new Preparation(
        instancing,
        on,
        polygons,
        vertexGrid,
        localOrigin,
        normals,
        normalGrid,
        uvs,
        uvGrid,
        indices);
  }

  public Preparation withPolygons(Polygons allowed) {
    return new Preparation(
        instancing,
        mergeByMaterial,
        allowed,
        vertexGrid,
        localOrigin,
        normals,
        normalGrid,
        uvs,
        uvGrid,
        indices);
  }

  public Preparation withVertexGrid(double metres) {
    return new Preparation(
        instancing,
        mergeByMaterial,
        polygons,
        metres,
        localOrigin,
        normals,
        normalGrid,
        uvs,
        uvGrid,
        indices);
  }

  public Preparation withLocalOrigin(boolean on) {
    return new Preparation(
        instancing,
        mergeByMaterial,
        polygons,
        vertexGrid,
        on,
        normals,
        normalGrid,
        uvs,
        uvGrid,
        indices);
  }

  public Preparation withNormals(Normals which) {
    return new Preparation(
        instancing,
        mergeByMaterial,
        polygons,
        vertexGrid,
        localOrigin,
        which,
        normalGrid,
        uvs,
        uvGrid,
        indices);
  }

  public Preparation withNormalGrid(double step) {
    return new Preparation(
        instancing,
        mergeByMaterial,
        polygons,
        vertexGrid,
        localOrigin,
        normals,
        step,
        uvs,
        uvGrid,
        indices);
  }

  public Preparation withUvs(UvSets which) {
    return new Preparation(
        instancing,
        mergeByMaterial,
        polygons,
        vertexGrid,
        localOrigin,
        normals,
        normalGrid,
        which,
        uvGrid,
        indices);
  }

  public Preparation withUvGrid(double step) {
    return new Preparation(
        instancing,
        mergeByMaterial,
        polygons,
        vertexGrid,
        localOrigin,
        normals,
        normalGrid,
        uvs,
        step,
        indices);
  }

  public Preparation withIndices(Indices how) {
    return new Preparation(
        instancing,
        mergeByMaterial,
        polygons,
        vertexGrid,
        localOrigin,
        normals,
        normalGrid,
        uvs,
        uvGrid,
        how);
  }
}
