package org.cga.city.internal.street;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Polygon;

/** Fills what the square ends of streets leave open: outer corners, and tapers between widths. */
final class JunctionFills {
  /** A fill reaches this far into its streets, so that no crack is left, in metres. */
  private static final double OVERLAP = 0.2;

  /** The length of a taper for each metre that the kerb moves. */
  private static final double TAPER = 5;

  /** The first edge of a street, leading away from a junction. */
  private record Arm(Edge edge, double halfWidth) {
    /** A point of the left kerb for side 1, and of the right one for side -1. */
    Vec2 kerb(double side, double distance) {
      return edge.at(Math.min(distance, edge.length()))
          .plus(edge.direction().turnedLeft().times(side * halfWidth));
    }

    double bearing() {
      return Shapes2d.turn(new Vec2(1, 0), edge.direction());
    }
  }

  private JunctionFills() {}

  static List<Polygon> of(List<Ribbon> streets) {
    Map<Vec2, List<Arm>> junctions = new LinkedHashMap<>();
    for (Ribbon street : streets) {
      for (Edge edge : street.ends()) {
        junctions
            .computeIfAbsent(edge.start(), place -> new ArrayList<>())
            .add(new Arm(edge, street.profile().halfWidth()));
      }
    }
    List<Polygon> fills = new ArrayList<>();
    for (List<Arm> arms : junctions.values()) {
      arms.sort(Comparator.comparingDouble(Arm::bearing));
      for (int index = 0; index < arms.size() && arms.size() > 1; index++) {
        Arm arm = arms.get(index);
        Arm next = arms.get((index + 1) % arms.size());
        double gap = next.bearing() - arm.bearing() + (index == arms.size() - 1 ? 360 : 0);
        if (gap > 90) {
          fills.addAll(between(arm, next));
        }
      }
    }
    return fills;
  }

  /** The fill between the left kerb of an arm and the right kerb of the next counter-clockwise. */
  private static List<Polygon> between(Arm arm, Arm next) {
    Vec2 apart = next.kerb(-1, 0).minus(arm.kerb(1, 0));
    double sine = arm.edge.direction().cross(next.edge.direction());
    // How far along each arm the two kerbs meet; not finite if they are parallel.
    double alongArm = apart.cross(next.edge.direction()) / sine;
    double alongNext = apart.cross(arm.edge.direction()) / sine;
    double longest = 2 * Math.max(arm.halfWidth, next.halfWidth);
    if (alongArm > OVERLAP && alongNext > OVERLAP && Math.max(alongArm, alongNext) < longest) {
      return List.of();
    }
    List<Vec2> corners =
        new ArrayList<>(List.of(arm.edge.start(), arm.edge.at(OVERLAP), next.edge.at(OVERLAP)));
    corners.addAll(
        List.of(arm.kerb(1, 0), arm.kerb(1, OVERLAP), next.kerb(-1, 0), next.kerb(-1, OVERLAP)));
    double step = arm.halfWidth - next.halfWidth;
    if (Math.max(alongArm, alongNext) <= 0 && Math.min(alongArm, alongNext) > -longest) {
      corners.add(arm.kerb(1, alongArm));
    } else if (step != 0) {
      corners.add(step < 0 ? arm.kerb(1, -step * TAPER) : next.kerb(-1, step * TAPER));
    }
    return Shapes2d.polygonsOf(Shapes2d.hull(corners));
  }
}
