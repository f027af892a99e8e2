package org.cga.runtime.geometry;

/**
 * One use of a vertex by a face, a loose edge or a loose point.
 *
 * @param vertex the index of the vertex in its mesh
 * @param normal a unit vector, or zero where the face's own normal applies
 * @param edgeTags the tags of the edge that leaves this corner; an edge between two faces has the
 *     tags that either gives it
 */
public record Corner(int vertex, Uvs uvs, Vec3 normal, Tags edgeTags) {
  /** A corner with nothing but its vertex. */
  public static Corner at(int vertex) {
    return new Corner(vertex, Uvs.NONE, Vec3.ZERO, Tags.NONE);
  }

  public boolean hasNormal() {
    return normal.dot(normal) > 0;
  }

  public Corner withVertex(int newVertex) {
    return new Corner(newVertex, uvs, normal, edgeTags);
  }

  public Corner withUvs(Uvs newUvs) {
    return new Corner(vertex, newUvs, normal, edgeTags);
  }

  public Corner withNormal(Vec3 newNormal) {
    return new Corner(vertex, uvs, newNormal, edgeTags);
  }

  public Corner withEdgeTags(Tags newTags) {
    return new Corner(vertex, uvs, normal, newTags);
  }

  /** The corner for {@code newVertex}, which lies at {@code share} of the edge to {@code next}. */
  public Corner towards(Corner next, double share, int newVertex) {
    Vec3 mixedNormal = hasNormal() ? normal.towards(next.normal, share).normalized() : normal;
    return new Corner(newVertex, uvs.towards(next.uvs, share), mixedNormal, edgeTags);
  }
}
