package org.cga.library.making;

import static org.cga.library.making.AssetFolder.chance;

import java.io.IOException;

/** Roof coverings that tile: flat ones of 12 m a side, and sloped ones of 4 m. */
final class Roofs {
  private static final int SIZE = 256;
  private static final int[] FELTS = {0x77787a, 0x8f8e8a, 0x64666a, 0xa19d94};
  private static final int[] TILES = {0xa5624a, 0x8a5545, 0x5d6167};
  private static final int[] METALS = {0x565b60, 0x8a4f43, 0x74907f, 0x83888c};

  private Roofs() {}

  static void make(AssetFolder assets) throws IOException {
    for (int n = 0; n < FELTS.length; n++) {
      Canvas felt = new Canvas(SIZE, SIZE, Canvas.shade(FELTS[n], 0.88), chance("felt" + n));
      felt.bond(2, 8, n % 2 == 0 ? 1 : 0, FELTS[n], n % 2 == 0 ? 0.03 : 0);
      felt.clouds(3, 0.035).clouds(14, 0.025).grain(0.04 + 0.05 * (n % 2));
      assets.image("Roofs/Flat/flat_" + (n + 1) + ".jpg", felt.image());
    }
    int number = 1;
    for (int color : TILES) {
      Canvas tiles = new Canvas(SIZE, SIZE, Canvas.shade(color, 0.65), chance("tiles" + color));
      tiles.bond(16, 16, 1.2, color, 0.12);
      for (int y = 0; y < SIZE; y += 16) {
        tiles.wash(0, y, SIZE, 3, 0, 0.2);
      }
      assets.image("Roofs/Sloped/sloped_" + number++ + ".jpg", tiles.clouds(5, 0.04).image());
    }
    for (int color : METALS) {
      Canvas metal = new Canvas(SIZE, SIZE, color, chance("metal" + color));
      for (int x = 0; x < SIZE; x += 32) {
        metal.box(x, 0, 32, SIZE, metal.varied(color, 0.04));
        metal.wash(x, 0, 2, SIZE, 0xffffff, 0.2).wash(x + 2, 0, 3, SIZE, 0, 0.28);
      }
      assets.image("Roofs/Sloped/sloped_" + number++ + ".jpg", metal.streaks(32, 2, 0.03).image());
    }
  }
}
