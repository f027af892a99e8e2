package org.cga.city.district;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.shape.fractal.HilbertCode;

/**
 * Orders things along a Hilbert curve. What an edit changes then lies in few runs of the list, and
 * the renderer can keep the others.
 */
final class NearOrder {
  /** In metres. */
  private static final double CELL = 16;

  private static final int SIDE = 1 << (HilbertCode.MAX_LEVEL - 1);

  private record Placed<T>(T thing, int cell, Vec2 place) {}

  private NearOrder() {}

  /** The places lie around zero. */
  static <T> List<T> of(List<T> things, Function<T, Vec2> placeOf) {
    return things.stream()
        .map(thing -> placed(thing, placeOf.apply(thing)))
        .sorted(
            Comparator.<Placed<T>>comparingInt(Placed::cell)
                .thenComparing(Placed::place, Shapes2d.EASTWARD))
        .map(Placed::thing)
        .toList();
  }

  private static <T> Placed<T> placed(T thing, Vec2 place) {
    return new Placed<>(
        thing,
        HilbertCode.encode(HilbertCode.MAX_LEVEL - 1, indexOf(place.x()), indexOf(place.y())),
        place);
  }

  /** A third of the way along, where no great border of the curve passes near zero. */
  private static int indexOf(double metres) {
    return Math.floorMod((long) Math.floor(metres / CELL + SIDE / 3.0), SIDE);
  }
}
