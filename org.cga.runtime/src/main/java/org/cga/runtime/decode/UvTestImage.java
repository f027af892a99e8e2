package org.cga.runtime.decode;

/** A grid of ten by ten cells. Each shows its tenths of u and v; red grows with u, green with v. */
final class UvTestImage {
  private static final int CELLS = 10;
  private static final int CELL_SIZE = 52;
  private static final int DOT_SIZE = 4;
  private static final int INK = 0xff101010;

  /** Each digit as five rows of three dots, an octal figure per row. */
  private static final String[] DIGITS = {
    "75557", "26227", "71747", "71717", "55711", "74717", "74757", "71122", "75757", "75717"
  };

  private UvTestImage() {}

  static Image draw() {
    return Image.painted(CELLS * CELL_SIZE, CELLS * CELL_SIZE, UvTestImage::colorAt);
  }

  private static int colorAt(int column, int row) {
    int u = column / CELL_SIZE;
    int v = CELLS - 1 - row / CELL_SIZE;
    int across = column % CELL_SIZE;
    int down = row % CELL_SIZE;
    boolean border = Math.min(across, down) == 0 || Math.max(across, down) == CELL_SIZE - 1;
    int dotColumn = across / DOT_SIZE;
    int dotRow = down / DOT_SIZE - 4;
    if (border || isDot(u, dotColumn - 3, dotRow) || isDot(v, dotColumn - 7, dotRow)) {
      return INK;
    }
    int blue = (u + v) % 2 == 0 ? 220 : 140;
    return 0xff000000 | (75 + 20 * u) << 16 | (75 + 20 * v) << 8 | blue;
  }

  private static boolean isDot(int digit, int column, int row) {
    boolean inside = column >= 0 && column < 3 && row >= 0 && row < 5;
    return inside && ((DIGITS[digit].charAt(row) - '0') & (4 >> column)) != 0;
  }
}
