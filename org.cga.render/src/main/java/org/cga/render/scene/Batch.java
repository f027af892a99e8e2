package org.cga.render.scene;

/**
 * Faces of one look. A vertex is a position, the width of its face, a normal in two words, a
 * colour, a rule colour, and two texture coordinates per map.
 */
public final class Batch {
  public static final int WORDS_BEFORE_MAPS = 8;

  private final ShaderMaterial look;
  private final int[] vertices;
  private final int[] triangles;
  private final int[] edges;

  Batch(ShaderMaterial look, int[] vertices, int[] triangles, int[] edges) {
    this.look = look;
    this.vertices = vertices;
    this.triangles = triangles;
    this.edges = edges;
  }

  Batch withoutEdges() {
    return new Batch(look, vertices, triangles, new int[0]);
  }

  Batch withoutFaces() {
    return new Batch(look, vertices, new int[0], edges);
  }

  public ShaderMaterial look() {
    return look;
  }

  public int[] vertices() {
    return vertices;
  }

  public int[] triangles() {
    return triangles;
  }

  /** Two vertex indices for each edge of a face. */
  public int[] edges() {
    return edges;
  }
}
