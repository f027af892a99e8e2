package org.cga.runtime.builtin.value;

import java.util.Map;
import java.util.TreeMap;

/** A gradient of {@code colorRamp}: 36 even steps through a few key colours. */
enum ColorRamp {
  WHITE_TO_BLACK(Map.of(0, 0xFFFFFF, 35, 0x000000)),
  GREEN_TO_RED(Map.of(0, 0x3BA800, 17, 0xFFFF00, 35, 0xFF0000)),
  YELLOW_TO_RED(Map.of(0, 0xF5F500, 35, 0xF50000)),
  RED_TO_BLUE(Map.of(0, 0xC44539, 17, 0xFAFCBB, 35, 0x3661CF)),
  ORANGE_TO_BLUE(Map.of(0, 0xFFC800, 8, 0xFF730F, 17, 0xFF0051, 26, 0xE800A2, 35, 0x0000FF)),
  BROWN_TO_BLUE(Map.of(0, 0x9C5621, 17, 0xFFFFBF, 35, 0x218291)),
  SPECTRUM(
      Map.of(
          0, 0xB952A4, 5, 0x3C53A3, 10, 0x39BFEF, 13, 0x6BBF45, 15, 0xA8D036, 20, 0xFBEE24, 25,
          0xF16D20, 30, 0xEF3624, 35, 0xED2726));

  private static final int STEPS = 36;

  @SuppressWarnings("ImmutableEnumChecker") // Never changed after construction.
  private final TreeMap<Integer, Integer> keyColors;

  ColorRamp(Map<Integer, Integer> keyColors) {
    this.keyColors = new TreeMap<>(keyColors);
  }

  /** The colour at a position from 0 to 1. Components between the keys are rounded down. */
  Color at(double position) {
    int step = Math.max(0, Math.min(STEPS - 1, (int) (position * STEPS)));
    int before = keyColors.floorKey(step);
    int after = keyColors.ceilingKey(step);
    int length = Math.max(1, after - before);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (keyColors.get(before) >> shift) & 0xFF;
      int to = (keyColors.get(after) >> shift) & 0xFF;
      rgb |= (from + Math.floorDiv((to - from) * (step - before), length)) << shift;
    }
    return Color.ofBits(rgb);
  }
}
