package org.cga.city.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert;
import org.cga.runtime.geometry.Vec2;

/** Makes small drawings for tests. */
public final class Drawings {
  private Drawings() {}

  /** Of pairs of easting and northing. */
  public static List<Vec2> points(double... coordinates) {
    return IntStream.range(0, coordinates.length / 2)
        .mapToObj(point -> new Vec2(coordinates[2 * point], coordinates[2 * point + 1]))
        .toList();
  }

  public static Drawing with(Drawing drawing, double... coordinates) {
    return StreetEdits.add(drawing, points(coordinates), StreetStyle.USUAL);
  }

  /** Streets round 100 m by 60 m. */
  public static Drawing block() {
    return with(Drawing.EMPTY, 0, 0, 100, 0, 100, 60, 0, 60, 0, 0);
  }

  public static String node(Drawing drawing, double east, double north) {
    return drawing.nodeAt(new Vec2(east, north), 0.01).orElseThrow();
  }

  public static String street(Drawing drawing, double east, double north) {
    return drawing.streetAt(new Vec2(east, north), 0.1).orElseThrow();
  }

  static void assertRefused(
      ThrowableAssert.ThrowingCallable edit, String why, double east, double north) {
    assertThatThrownBy(edit)
        .hasMessageContaining(why)
        .isInstanceOfSatisfying(
            DrawingException.class,
            it -> assertThat(it.place().distanceTo(new Vec2(east, north))).isLessThan(0.5));
  }
}
