package org.cga.library.making;

import static org.cga.library.making.AssetFolder.chance;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.io.IOException;

/** Textures that rule files name directly: ground covers, dirt maps, fences and the UV test. */
final class Grounds {
  private static final int[] GRASSES = {0x6b8546, 0x748a4a, 0x5f7d43, 0x7d8d50};
  private static final int[] CARS = {0xe6e6e3, 0x24272b, 0x9da3a8, 0x8f2d28, 0x2f4a6e, 0x5c6166};

  private Grounds() {}

  static void make(AssetFolder assets) throws IOException {
    for (int n = 1; n <= 12; n++) {
      String path = "Groundcover/Green/green_%02d.jpg".formatted(n);
      // Clients pick a lawn by its proportions.
      Canvas lawn = new Canvas(192, 96 + 48 * (n % 6), GRASSES[n % 4], chance(path));
      lawn.clouds(3, 0.06).clouds(9, 0.05).clouds(32, 0.05).grain(0.1);
      assets.image(path, lawn.image());
    }
    for (int n = 1; n <= 6; n++) {
      String path = "General/Dirtmap/dirtmap_" + n + ".jpg";
      Canvas dirt = new Canvas(256, 256, 0xe4e2de, chance(path));
      dirt.clouds(2 + n / 2, 0.07).clouds(11, 0.04).streaks(40, 3, 0.008 * n).clouds(64, 0.025);
      assets.image(path, dirt.image());
    }
    for (int n = 1; n <= 3; n++) {
      String path = "Groundcover/Parking/parking_" + n + ".jpg";
      assets.image(path, parking(new Canvas(320, 560, 0x727375, chance(path)), 0.18 * n).image());
    }
    fences(assets);
    assets.image("General/uvtest.png", uvTest().image());
  }

  /** 20 m by 35 m at 16 pixels a metre: four rows of eight bays, and two aisles. */
  private static Canvas parking(Canvas lot, double taken) {
    lot.clouds(4, 0.05).clouds(24, 0.03).grain(0.04);
    for (int y : new int[] {4, 196, 284, 476}) {
      for (int x = 0; x < 320; x += 40) {
        lot.wash(x, y, 2, 80, 0xffffff, 0.6);
        if (lot.chance().nextDouble() < taken) {
          int paint = CARS[lot.chance().nextInt(CARS.length)];
          rounded(lot, x + 8, y + 7, 30, 70, 0x4a4b4d);
          rounded(lot, x + 7, y + 5, 28, 69, paint);
          rounded(lot, x + 9, y + 22, 24, 43, 0x2b343c);
          lot.box(x + 11, y + 33, 20, 24, paint);
        }
      }
    }
    return lot;
  }

  private static void rounded(Canvas canvas, int x, int y, int width, int height, int color) {
    canvas.pen().setColor(new Color(color));
    canvas.pen().fill(new RoundRectangle2D.Double(x, y, width, height, 12, 12));
  }

  private static void fences(AssetFolder assets) throws IOException {
    int[] bricks = {0x9a5540, 0xb58d66, 0x7d4638};
    for (int n = 1; n <= 3; n++) {
      Canvas brick = new Canvas(256, 256, 0xb9b2a5, chance("brick" + n));
      brick.bond(6, 18, 2, bricks[n - 1], 0.16).clouds(4, 0.05).grain(0.08);
      assets.image("Fences/Textures/brick_0" + n + ".jpg", brick.image());
    }
    Canvas concrete = new Canvas(256, 256, 0xb1afa9, chance("concrete"));
    concrete.clouds(4, 0.04).streaks(24, 3, 0.025).clouds(48, 0.02).grain(0.05);
    assets.image("Fences/Textures/concrete_01.jpg", concrete.image());
    Canvas wood = new Canvas(256, 256, 0x3d2f22, chance("wood"));
    for (int x = 0; x < 256; x += 32) {
      wood.box(x, 0, 30, 256, wood.varied(0x96744f, 0.14));
    }
    assets.image("Fences/Textures/wood_01.jpg", wood.streaks(128, 5, 0.12).grain(0.04).image());
  }

  /** A chequer in which red grows with u and green with v, and whose arrow points along v. */
  private static Canvas uvTest() {
    Canvas test = new Canvas(256, 256, 0, chance("uv"));
    for (int u = 0; u < 8; u++) {
      for (int v = 0; v < 8; v++) {
        int color = (45 + 30 * u) << 16 | (45 + 30 * v) << 8 | 140;
        test.box(32 * u, 224 - 32 * v, 32, 32, Canvas.shade(color, (u + v) % 2 == 0 ? 1 : 0.7));
      }
    }
    Path2D head = new Path2D.Double();
    head.moveTo(120, 48);
    head.lineTo(168, 112);
    head.lineTo(120, 112);
    test.box(120, 100, 16, 108, 0xffffff).pen().fill(head);
    return test;
  }
}
