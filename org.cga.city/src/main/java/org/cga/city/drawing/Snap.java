package org.cga.city.drawing;

import org.cga.runtime.geometry.Vec2;

/**
 * Where a pointer comes to rest, and on what.
 *
 * @param id that of the node, the street or the drawn shape; else empty
 * @param index the number of the corner or the edge; else 0
 */
public record Snap(Vec2 place, Kind kind, String id, int index) {
  /** What a place lies on. */
  public enum Kind {
    FREE,
    NODE,
    STREET,
    CORNER,
    EDGE,
    ANGLE
  }
}
