package org.cga.runtime.builtin.component;

import org.cga.runtime.geometry.Face;

/** What a face is to the roof that it came from, as its automatic tag tells. */
enum RoofPart {
  NONE,
  FLOOR,
  WALL,
  SLOPE;

  static RoofPart of(Face face) {
    for (String tag : face.surface().tags().names()) {
      RoofPart part =
          switch (tag) {
            case "roof.bottom" -> FLOOR;
            case "roof.side", "roof.side.outer", "roof.side.inner" -> WALL;
            case "roof.top" -> SLOPE;
            default -> NONE;
          };
      if (part != NONE) {
        return part;
      }
    }
    return NONE;
  }

  /**
   * Whether no trim plane stands between faces of these parts. Slopes end freely at eaves and
   * verges, although the floor and the walls close the roof there.
   */
  boolean endsFreelyAt(RoofPart neighbour) {
    return this != neighbour && this != NONE && neighbour != NONE;
  }
}
