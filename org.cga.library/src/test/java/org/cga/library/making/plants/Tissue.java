package org.cga.library.making.plants;

import java.awt.image.BufferedImage;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.cga.library.making.AssetFolder;
import org.cga.library.making.Canvas;

/** What plants are made of: each is a material with a texture and a plain colour. */
enum Tissue {
  BARK(0x6a5a48, Tissue::furrows),
  RED_BARK(0x80573d, Tissue::furrows),
  DEAD_WOOD(0x8d8477, Tissue::furrows),
  WHITE_BARK(0xd9d6cb, Tissue::lenticels),
  PALM_BARK(0x8b7a61, (skin, color) -> skin.streaks(2, 12, 0.25).grain(0.1)),
  CUT_WOOD(0xc4a577, (skin, color) -> skin.streaks(1, 24, 0.15).grain(0.05)),
  STEM(0x7f9a4c, (skin, color) -> skin.streaks(8, 2, 0.1)),
  CACTUS(0x688a55, Tissue::ribs),
  PAD(0x769a5e, Tissue::areoles),
  AGAVE(0x7d9f88, (skin, color) -> skin.streaks(6, 1, 0.12)),
  SWORD(0x648c42, (skin, color) -> skin.streaks(6, 1, 0.18)),
  DARK_LEAVES(0x57703f, Sprigs.leaves(13, 0, 0)),
  LEAVES(0x688045, Sprigs.leaves(13, 0, 0)),
  LIGHT_LEAVES(0x829654, Sprigs.leaves(10, 0, 0)),
  GREY_LEAVES(0x7f9668, Sprigs.leaves(10, 0, 0)),
  ORANGES(0x506f3d, Sprigs.leaves(17, 0xf08c1a, 5)),
  BLOSSOM(0x7a9848, Sprigs.leaves(13, 0xf5dde2, 150)),
  ROSES(0x527a3b, Sprigs.leaves(18, 0xd4507a, 20)),
  BROOM(0x74903f, Sprigs.leaves(12, 0xedcb35, 60)),
  STRANDS(0x889c5e, Sprigs::strands),
  NEEDLES(0x506947, Sprigs::tufts),
  SCALES(0x4e6843, Sprigs.leaves(8, 0, 0)),
  BOUGH(0x476142, Sprigs::bough),
  LIGHT_BOUGH(0x6e8650, Sprigs::bough),
  FROND(0x628044, Sprigs::frond),
  PALM_FAN(0x608a45, Sprigs::fan),
  BLADE(0x6a8f48, Sprigs::blade),
  SUNFLOWER(0xf0bf22, Sprigs::flower);

  private final int color;
  private final BiConsumer<Canvas, Integer> painter;

  Tissue(int color, BiConsumer<Canvas, Integer> painter) {
    this.color = color;
    this.painter = painter;
  }

  int color() {
    return color;
  }

  String material() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it is foliage on a transparent ground, rather than a skin that tiles. */
  boolean isCutOut() {
    return compareTo(DARK_LEAVES) >= 0;
  }

  BufferedImage paint() {
    Canvas canvas =
        isCutOut()
            ? new Canvas(
                new BufferedImage(256, 256, BufferedImage.TYPE_INT_ARGB),
                AssetFolder.chance(name()))
            : new Canvas(96, 96, color, AssetFolder.chance(name()));
    painter.accept(canvas, color);
    return canvas.image();
  }

  private static void furrows(Canvas skin, int color) {
    skin.streaks(24, 4, 0.3).clouds(3, 0.08).grain(0.1);
  }

  private static void lenticels(Canvas skin, int color) {
    for (int i = 0; i < 16; i++) {
      skin.wash(skin.chance().nextInt(70), i * 6, skin.chance().nextInt(6, 26), 2.5, 0x332e29, 0.8);
    }
    skin.clouds(4, 0.08);
  }

  private static void ribs(Canvas skin, int color) {
    for (int x = 0; x < 96; x += 8) {
      skin.box(x, 0, 3, 96, Canvas.shade(color, 0.65)).box(x + 5, 0, 1, 96, 0xa9b88a);
    }
  }

  private static void areoles(Canvas skin, int color) {
    for (int i = 0; i < 64; i++) {
      skin.box(i % 8 * 12 + i / 8 % 2 * 6, i / 8 * 12, 1.5, 2.5, 0xdad6a8);
    }
    skin.clouds(3, 0.08);
  }
}
