package org.cga.formats.internal.dxf;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Vec3;

/** AutoCAD's numbered colours. Programs differ a little in how dark the darker ones are. */
final class ColorIndex {
  private static final int FIRST_HUE = 10;
  private static final int FIRST_GREY = 250;
  private static final double[] BRIGHTNESS = {1, 0.8, 0.6, 0.5, 0.3};
  private static final double[] GREYS = {0.2, 0.36, 0.52, 0.68, 0.84, 1};

  private ColorIndex() {}

  static int nearest(Vec3 srgb) {
    return IntStream.range(FIRST_HUE, FIRST_GREY + GREYS.length)
        .boxed()
        .min(Comparator.comparingDouble(index -> colorOf(index).distanceTo(srgb)))
        .orElseThrow();
  }

  /** Each ten are one hue, 15 degrees on, in five steps of brightness, full and pale in turn. */
  private static Vec3 colorOf(int index) {
    if (index >= FIRST_GREY) {
      return Vec3.ONE.times(GREYS[index - FIRST_GREY]);
    }
    double sixths = Math.floorDiv(index - FIRST_HUE, 10) / 4.0;
    double saturation = index % 2 == 0 ? 1 : 0.5;
    return new Vec3(
            channel(sixths + 5, saturation),
            channel(sixths + 3, saturation),
            channel(sixths + 1, saturation))
        .times(BRIGHTNESS[index % 10 / 2]);
  }

  private static double channel(double sixths, double saturation) {
    double turn = sixths % 6;
    return 1 - saturation * Math.max(0, Math.min(1, Math.min(turn, 4 - turn)));
  }
}
