package org.cga.runtime.geometry.setback;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Segment;

/** The ground that one stretch of the border takes, before the face and other strips limit it. */
final class Strip {
  private final Stretch base;
  private final Vec2 along;
  private final Flank startFlank;
  private final Flank endFlank;
  private final Segment back;

  Strip(List<Stretch> ring, int index) {
    base = ring.get(index);
    along = base.line().direction();
    startFlank = new Flank(ring, index, -1);
    endFlank = new Flank(ring, index, 1);
    back = new Segment(startFlank.top(), endFlank.top());
  }

  Stretch base() {
    return base;
  }

  /** The strip, its base and its back lie in the box round these points. */
  List<Vec2> corners() {
    return Stream.concat(startFlank.corners().stream(), endFlank.corners().stream()).toList();
  }

  /** The lines that bound it within the face. */
  List<Segment> cuts() {
    List<Segment> cuts = new ArrayList<>(startFlank.segments());
    cuts.addAll(endFlank.segments());
    if (hasBack()) {
      cuts.add(back);
    } else if (cuts.size() == 2) {
      return upToCrossing(cuts.get(0), cuts.get(1));
    }
    return cuts;
  }

  /** Past their crossing, the flanks along a curve would only cut each other into many cells. */
  private static List<Segment> upToCrossing(Segment one, Segment other) {
    Vec2 way = other.end().minus(other.start());
    double share =
        other.start().minus(one.start()).cross(way) / one.end().minus(one.start()).cross(way);
    Vec2 crossing = one.pointAt(share < 1 ? share : 1);
    return List.of(new Segment(one.start(), crossing), new Segment(other.start(), crossing));
  }

  boolean contains(Vec2 point, double tolerance) {
    double height = along.cross(point.minus(base.line().start()));
    return height > -tolerance
        && height < base.depth()
        && startFlank.holds(point)
        && endFlank.holds(point);
  }

  /** Whether a segment lies on the set-back edge. */
  boolean backCovers(Segment segment, double tolerance) {
    return hasBack() && back.covers(segment, tolerance);
  }

  /** The flanks of a short and deep strip can cross before they reach its depth. */
  private boolean hasBack() {
    return back.end().minus(back.start()).dot(along) > 0;
  }
}
