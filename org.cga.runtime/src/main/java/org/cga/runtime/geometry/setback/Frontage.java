package org.cga.runtime.geometry.setback;

/**
 * A stretch of a face's edge that is set back.
 *
 * @param edge the number of the edge, counted through all rings of the face
 * @param from where on the edge the stretch begins, from 0 to 1
 * @param to where it ends
 * @param part the number, not negative, of the part that its strip joins. Where the strips of
 *     several parts overlap, the lowest number wins.
 */
public record Frontage(int edge, double from, double to, double depth, int part) {
  public static Frontage ofWholeEdge(int edge, double depth, int part) {
    return new Frontage(edge, 0, 1, depth, part);
  }
}
