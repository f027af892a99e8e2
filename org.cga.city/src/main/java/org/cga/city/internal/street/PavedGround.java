package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cga.city.plane.Memo;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.shape.fractal.MortonCode;

/** The union of the surfaces of streets. */
final class PavedGround {
  /** Gaps between streets are paved if they are less than twice as wide, in metres. */
  static final double HALF_GAP = 0.25;

  /** The order of the streets changes their union by this much, which later rounding hides. */
  private static final PrecisionModel FINE = new PrecisionModel(1e8);

  /** A point this near the line between its neighbours comes from rounding, in metres. */
  private static final double IN_LINE = 1e-5;

  /** The side of the least squares whose surfaces are united by themselves, in metres. */
  private static final double CELL = 128;

  /** Cells in each direction. Zero lies a third of the way along, far from any great border. */
  private static final int SIDE = 1 << (MortonCode.MAX_LEVEL - 1);

  private record Union(Geometry ground) {}

  private PavedGround() {}

  static Geometry of(List<Polygon> surfaces, Memo memo) {
    Map<Integer, List<Geometry>> cells = new TreeMap<>();
    for (Polygon surface : surfaces) {
      Coordinate middle = surface.getEnvelopeInternal().centre();
      int cell = MortonCode.encode(indexOf(middle.x), indexOf(middle.y));
      cells.computeIfAbsent(cell, any -> new ArrayList<>()).add(surface);
    }
    // Cells are united two by two, so an edit repeats only the unions that its own are part of.
    while (cells.size() > 1) {
      Map<Integer, List<Geometry>> pairs = new TreeMap<>();
      cells.forEach(
          (cell, parts) ->
              pairs.computeIfAbsent(cell / 2, any -> new ArrayList<>()).add(unionOf(parts, memo)));
      cells = pairs;
    }
    // A point that is in line may be there or not, and would decide what a buffer smooths away.
    Geometry whole = simplified(unionOf(cells.values().iterator().next(), memo), IN_LINE);
    Geometry closed =
        Shapes2d.mitred(simplified(Shapes2d.mitred(whole, HALF_GAP), IN_LINE), -HALF_GAP);
    return simplified(closed, Roadway.KERB_TOLERANCE);
  }

  private static int indexOf(double metres) {
    return Math.floorMod((long) Math.floor(metres / CELL + SIDE / 3.0), SIDE);
  }

  private static Geometry unionOf(List<Geometry> parts, Memo memo) {
    return parts.size() == 1
        ? parts.get(0)
        : memo.resultOf(
                Union.class,
                parts,
                () ->
                    new Union(
                        parts.size() == 2
                            ? Rings.unionOf(parts.get(0), parts.get(1), FINE)
                            : UnaryUnionNG.union(parts, JtsPolygons.FACTORY, FINE)))
            .ground;
  }

  private static Geometry simplified(Geometry ground, double tolerance) {
    return Shapes2d.together(
            Shapes2d.polygonsOf(ground).stream()
                .map(it -> Outlines.simplified(it, tolerance))
                .toList())
        .norm();
  }
}
