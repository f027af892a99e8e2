package org.cga.formats.tiles;

import java.io.Serializable;

/**
 * A cell of a quadtree in degrees on WGS 84, which is 360 / 2<sup>level</sup> wide and high.
 * Columns are counted from 180° west and rows from the south pole.
 */
public record TileKey(int level, int column, int row) implements Serializable {
  /** A tile has up to 16 children, since each level more is a round trip more for a viewer. */
  private static final int LEVELS_PER_STEP = 2;

  public static TileKey at(double longitude, double latitude, int level) {
    int cells = 1 << level;
    int column = (int) Math.floor((longitude + 180) / 360 * cells);
    int row = (int) Math.floor((latitude + 90) / 360 * cells);
    return new TileKey(level, Math.floorMod(column, cells), row);
  }

  /** The tile above it in a tileset. The whole earth is its own. */
  public TileKey parent() {
    int steps = Math.min(LEVELS_PER_STEP, level);
    return new TileKey(level - steps, column >> steps, row >> steps);
  }

  /** Its place among the cells of its level, in an order that keeps each parent's together. */
  public long code() {
    long code = 0;
    for (int bit = level - 1; bit >= 0; bit--) {
      code = (code << 2) | (((row >> bit) & 1) << 1) | ((column >> bit) & 1);
    }
    return code;
  }

  String name() {
    return level + "-" + column + "-" + row;
  }
}
