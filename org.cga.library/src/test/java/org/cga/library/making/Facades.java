package org.cga.library.making;

import static org.cga.library.making.Canvas.shade;

import java.io.IOException;
import java.util.List;

/** Facades by family: four floors of four tiles, a ground floor of four, and a bare wall of one. */
final class Facades {
  private static final int TILE = 112;
  private static final int WHITE = 0xece9e1;
  private static final int STEEL = 0x44494e;
  private static final int PANE = 0x435563;
  private static final int[] SIGNS = {0x7c3430, 0x2f4b42, 0x2e3f5a, 0x34322f, 0xb39550};

  private enum Finish {
    PLASTER,
    BRICK,
    STONE,
    BOARDS,
    SHEETS
  }

  /** The rules choose by the part of the name before the number. */
  private record Style(String name, Finish finish, int wall, int frame) {
    String family() {
      return name.substring(0, name.indexOf('_'));
    }
  }

  private static final List<Style> STYLES =
      List.of(
          new Style("house_1", Finish.PLASTER, 0xe6dfcf, WHITE),
          new Style("house_2", Finish.BRICK, 0xa86f58, WHITE),
          new Style("house_3", Finish.BOARDS, 0xb9c2c2, WHITE),
          new Style("house_4", Finish.BOARDS, 0xdcc997, WHITE),
          new Style("town_1", Finish.PLASTER, 0xdfc994, WHITE),
          new Style("town_2", Finish.PLASTER, 0xd5b09a, WHITE),
          new Style("town_3", Finish.BRICK, 0x9c6450, 0xd9d0bf),
          new Style("town_4", Finish.PLASTER, 0xe0dbcf, WHITE),
          new Style("town_5", Finish.PLASTER, 0xbcc0b2, WHITE),
          new Style("town_6", Finish.STONE, 0xcdbda3, 0xe0d6c3),
          new Style("flats_1", Finish.PLASTER, 0xe2e0da, 0xa9b4b8),
          new Style("flats_2", Finish.BRICK, 0xb08466, WHITE),
          new Style("flats_3", Finish.PLASTER, 0xcfc3ae, 0x9b705c),
          new Style("civic_1", Finish.STONE, 0xd8d0bf, WHITE),
          new Style("civic_2", Finish.PLASTER, 0xe3cf9b, WHITE),
          new Style("office_1", Finish.STONE, 0xc6c3bc, STEEL),
          new Style("office_2", Finish.BRICK, 0x8b6455, STEEL),
          new Style("office_3", Finish.PLASTER, 0xdedcd6, 0x80868b),
          new Style("office_4", Finish.STONE, 0xb7a68f, STEEL),
          new Style("glass_1", Finish.SHEETS, 0x6c899f, 0xb4bcc2),
          new Style("glass_2", Finish.SHEETS, 0x759596, 0xcdd2d3),
          new Style("glass_3", Finish.SHEETS, 0x566573, 0x33383d),
          new Style("glass_4", Finish.SHEETS, 0x93a8b8, 0x646e76),
          new Style("works_1", Finish.SHEETS, 0xb4b8b9, STEEL),
          new Style("works_2", Finish.BRICK, 0x96634f, STEEL));

  private final Style style;
  private final Canvas canvas;

  private Facades(Style style, int across, int down) {
    this.style = style;
    canvas = new Canvas(across * TILE, down * TILE, style.wall, AssetFolder.chance(style.name));
    finishWall(across, down);
  }

  static void make(AssetFolder assets) throws IOException {
    for (Style style : STYLES) {
      Facades upper = new Facades(style, 4, 4);
      Facades ground = new Facades(style, 4, 1);
      for (int tile = 0; tile < 16; tile++) {
        upper.upperTile(tile % 4 * TILE, tile / 4 * TILE, tile % 4);
      }
      ground.groundFloor();
      String file = style.name + ".jpg";
      assets.image("Facades/Upperfloors/" + file, upper.canvas.image());
      assets.image("Facades/Groundfloors/" + file, ground.canvas.image());
      assets.image("Facades/Walls/" + file, new Facades(style, 1, 1).canvas.image());
    }
  }

  private void finishWall(int across, int down) {
    int width = across * TILE;
    int height = down * TILE;
    switch (style.finish) {
      case PLASTER -> canvas.grain(0.015);
      case BRICK ->
          canvas
              .wash(0, 0, width, height, 0xd0c8b8, 0.3)
              .bond(14 * across, 28 * down, 0.7, style.wall, 0.1);
      case STONE ->
          canvas.wash(0, 0, width, height, 0, 0.13).bond(4 * across, 7 * down, 1, style.wall, 0.03);
      case BOARDS -> {
        for (int y = 0; y < height; y += 7) {
          canvas.wash(0, y, width, 1, 0, 0.17);
        }
      }
      case SHEETS -> {
        for (int x = 0; x < width; x += 14) {
          canvas.wash(x, 0, 2, height, 0, 0.1);
        }
      }
    }
    canvas.clouds(2 * across, 0.018).streaks(14 * across, 2 * down, 0.012);
  }

  private void upperTile(int x, int y, int column) {
    switch (style.family()) {
      case "house" -> {
        ledge(x + 31, y + 80, 50, 3);
        window(x + 34, y + 30, 44, 50, 2, style.frame);
      }
      case "town" -> {
        ledge(x, y + TILE - 7, TILE, 3);
        canvas.box(x + 31, y + 21, 50, 66, shade(style.frame, 0.96));
        ledge(x + 28, y + 16, 56, 4);
        ledge(x + 29, y + 86, 54, 3);
        window(x + 35, y + 25, 42, 60, 2, WHITE);
        canvas.box(x + 35, y + 42, 42, 2, WHITE);
      }
      case "civic" -> {
        canvas.box(x, y, 9, TILE, style.frame).box(x + TILE - 9, y, 9, TILE, style.frame);
        canvas.wash(x + 9, y, 3, TILE, 0, 0.18);
        ledge(x + 31, y + 10, 50, 5);
        ledge(x + 33, y + 92, 46, 4);
        window(x + 37, y + 20, 38, 72, 2, style.frame);
        canvas.box(x + 37, y + 42, 38, 2, style.frame).box(x + 37, y + 66, 38, 1.5, style.frame);
      }
      case "flats" -> flat(x, y, column == 1 || column == 2);
      case "office" -> {
        int pier = style.finish == Finish.PLASTER ? 0 : 11;
        window(x + pier, y + 24, TILE - 2 * pier, 58, 3, style.frame);
      }
      case "glass" -> curtainWall(x, y);
      default -> window(x + 12, y + 22, 88, 30, 5, style.frame);
    }
  }

  private void flat(int x, int y, boolean hasBalcony) {
    if (hasBalcony) {
      canvas.wash(x + 6, y + 12, 100, 90, 0, 0.3);
      window(x + 16, y + 22, 80, 76, 3, WHITE);
      canvas.wash(x + 6, y + 12, 100, 16, 0, 0.25);
      ledge(x + 4, y + 70, 104, 34);
      canvas.box(x + 4, y + 67, 104, 1.5, STEEL);
    } else {
      window(x + 26, y + 28, 60, 50, 2, WHITE);
    }
  }

  private void curtainWall(int x, int y) {
    for (int left = x; left < x + TILE; left += TILE / 2) {
      canvas.box(left, y, 56, 82, canvas.varied(style.wall, 0.09));
      canvas.wash(left, y, 56, canvas.chance().nextInt(6, 30), 0xffffff, 0.08);
      canvas
          .box(left, y + 82, 56, 30, shade(style.wall, 0.74))
          .box(left, y, 2.5, TILE, style.frame);
    }
    canvas.box(x, y, TILE, 2, style.frame).box(x, y + 82, TILE, 2, style.frame);
  }

  private void groundFloor() {
    boolean isDomestic = style.family().equals("house") || style.family().equals("flats");
    if (style.family().equals("town") || style.family().equals("civic")) {
      canvas.bond(12, 8, 0, shade(style.wall, 0.86), 0.03);
      for (int y = 0; y < TILE; y += 14) {
        canvas.wash(0, y, 4 * TILE, 1.5, 0, 0.2);
      }
      ledge(0, 0, 4 * TILE, 5);
    }
    canvas.box(0, TILE - 10, 4 * TILE, 10, 0x86837d);
    for (int tile = 0; tile < 4; tile++) {
      int x = tile * TILE;
      if (style.family().equals("works")) {
        gate(x, tile % 2 == 0);
      } else if (tile == 1) {
        door(x, isDomestic ? 32 : 50);
      } else if (isDomestic || style.family().equals("civic")) {
        window(x + 34, 32, 44, isDomestic ? 46 : 58, 2, WHITE);
        ledge(x + 31, isDomestic ? 78 : 90, 50, 3);
      } else if (style.family().equals("town")) {
        window(x + 14, 36, 84, 62, 2, STEEL);
        canvas.box(x + 14, 22, 84, 13, SIGNS[canvas.chance().nextInt(SIGNS.length)]);
      } else {
        window(x + 7, 18, 98, 88, 2, STEEL);
      }
    }
  }

  private void gate(int x, boolean isGate) {
    if (!isGate) {
      window(x + 20, 30, 72, 28, 4, style.frame);
      return;
    }
    canvas.box(x + 14, 28, 84, 84, STEEL);
    for (int y = 31; y < TILE; y += 9) {
      canvas.box(x + 17, y, 78, 8, 0x8d979e);
    }
  }

  private void door(int x, int width) {
    double left = x + (TILE - width) / 2.0;
    canvas.box(left - 4, 30, width + 8, 82, style.frame);
    canvas.box(left, 34, width, 76, style.frame == WHITE ? 0x5c4432 : STEEL);
    window(left + 3, 37, width - 6, width > 40 ? 52 : 26, width > 40 ? 2 : 1, 0x453a30);
    ledge(left - 8, 26, width + 16, 4);
  }

  /** A band that stands out from the wall and casts a shadow. */
  private void ledge(double x, double y, double width, double height) {
    canvas.box(x, y, width, height, style.frame).wash(x, y + height, width, 2.5, 0, 0.25);
  }

  /** Panes that mirror the sky, some with a blind, under the shadow of the lintel. */
  private void window(double x, double y, double width, double height, int panes, int frame) {
    int glass = canvas.varied(PANE, 0.25);
    for (int row = 0; row < height; row++) {
      canvas.box(x, y + row, width, 1, Canvas.mix(glass, 0x9db4c6, 0.4 * (1 - row / height)));
    }
    if (canvas.chance().nextInt(3) == 0) {
      canvas.wash(x, y, width, height * canvas.chance().nextDouble(0.2, 0.6), 0xd9d4c5, 0.5);
    }
    for (int bar = 0; bar <= panes; bar++) {
      canvas.box(x + (width - 2) * bar / panes, y, 2, height, frame);
    }
    canvas.box(x, y, width, 2, frame).box(x, y + height - 2, width, 2, frame);
    canvas.wash(x, y, width, 4, 0, 0.35).wash(x, y + 4, 2, height - 4, 0, 0.25);
  }
}
