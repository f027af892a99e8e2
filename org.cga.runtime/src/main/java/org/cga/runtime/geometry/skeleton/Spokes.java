package org.cga.runtime.geometry.skeleton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Vec2;

/**
 * The edges that end or start at one point. Around the point, swept and unswept wedges alternate;
 * each unswept wedge becomes a corner of the wavefront, however many things met there.
 */
final class Spokes {
  /** Two edges that enclose an unswept wedge. */
  record Wedge(MovingEdge before, MovingEdge after) {}

  private record Spoke(MovingEdge edge, boolean arrives, double angle) {}

  /** The most, in radians, by which the direction of a very short spoke is doubted. */
  private static final double MOST_DOUBT = 0.02;

  private final List<MovingEdge> arriving = new ArrayList<>(2);
  private final List<MovingEdge> leaving = new ArrayList<>(2);

  void addArriving(MovingEdge edge) {
    arriving.add(edge);
  }

  void addLeaving(MovingEdge edge) {
    leaving.add(edge);
  }

  List<Wedge> wedges(Site site, double tolerance) {
    if (arriving.size() == 1) {
      return List.of(new Wedge(arriving.get(0), leaving.get(0)));
    }
    List<Spoke> spokes = new ArrayList<>();
    for (MovingEdge edge : arriving) {
      spokes.add(spoke(edge, true, site, tolerance));
    }
    for (MovingEdge edge : leaving) {
      spokes.add(spoke(edge, false, site, tolerance));
    }
    spokes.sort(Comparator.comparingDouble(Spoke::angle));
    List<Wedge> wedges = new ArrayList<>();
    for (int i = 0; i < spokes.size(); i++) {
      Spoke spoke = spokes.get(i);
      Spoke next = spokes.get((i + 1) % spokes.size());
      if (spoke.arrives() == next.arrives()) {
        throw new GeometryException("edges overlap where they meet");
      }
      if (next.arrives()) {
        wedges.add(new Wedge(next.edge(), spoke.edge()));
      }
    }
    return wedges;
  }

  /** Each spoke is turned a little to its swept side, so that a wedge of no width is kept. */
  private static Spoke spoke(MovingEdge edge, boolean arrives, Site site, double tolerance) {
    MovingVertex farEnd = arrives ? edge.start : edge.end;
    double length = farEnd.positionAt(site.time()).distanceTo(site.position());
    double doubt = Math.min(MOST_DOUBT, 2 * tolerance / length);
    Vec2 direction = edge.sweep.direction;
    double angle =
        StrictMath.atan2(direction.y(), direction.x()) + (arrives ? Math.PI + doubt : -doubt);
    return new Spoke(edge, arrives, (angle + 2 * Math.PI) % (2 * Math.PI));
  }
}
