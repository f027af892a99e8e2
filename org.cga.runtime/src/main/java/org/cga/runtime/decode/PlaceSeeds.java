package org.cga.runtime.decode;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.derive.Seeds;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/** Seeds that come from where a shape is, so that neither its file nor its place in it matters. */
public final class PlaceSeeds {
  private static final double CELL_IN_METRES = 0.01;

  /** The grid that longitudes and latitudes are rounded to: about a metre. */
  private static final double CELL_IN_DEGREES = 1e-5;

  /** Keeps the borders of the cells away from round numbers, where rounding would decide. */
  private static final double CELL_SHIFT = 0.318309886;

  private PlaceSeeds() {}

  /** A shape on a map has the same seed in any coordinate system. */
  public static int of(Mesh geometry, Optional<Georeference> georeference) {
    List<Vec3> points = geometry.positions();
    Vec3 middle =
        points.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / Math.max(1, points.size()));
    Optional<Vec2> onEarth = georeference.flatMap(place -> place.toLongitudeLatitude(middle));
    Vec3 inCells =
        onEarth
            .map(it -> new Vec3(it.x(), 0, it.y()).times(1 / CELL_IN_DEGREES))
            .orElse(middle.times(1 / CELL_IN_METRES));
    int seed = 0;
    for (Axis axis : Axis.values()) {
      seed = Seeds.fork(seed, Long.hashCode((long) Math.floor(inCells.get(axis) + CELL_SHIFT)));
    }
    // Halved, so that a user's seed can be added.
    return seed / 2;
  }
}
