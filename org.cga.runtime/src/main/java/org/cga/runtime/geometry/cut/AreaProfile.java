package org.cga.runtime.geometry.cut;

import java.util.ArrayList;
import java.util.List;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Corner;
import org.cga.runtime.geometry.Face;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.supervision.Supervisor;

/** How the area of a mesh grows along an axis. A warped face counts as seen from its front. */
public final class AreaProfile {
  /** Enough halvings to exhaust the precision of a double. */
  private static final int HALVINGS = 60;

  private final List<Ramp> ramps = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private final double low;
  private final double high;

  /** An edge: its range along the axis, and the area that it adds for each metre of its mean. */
  private record Ramp(double from, double to, double weight) {
    /** By Green's theorem, with the coordinate capped at the limit. */
    double areaBelow(double limit) {
      if (limit <= from || to <= limit) {
        return weight * Math.min(limit, (from + to) / 2);
      }
      double reached = limit - from;
      return weight * (limit - reached * reached / (2 * (to - from)));
    }
  }

  /** A face at right angles to the axis. */
  private record Step(double at, double area) {}

  public AreaProfile(Mesh mesh, Axis axis) {
    Bounds bounds = mesh.bounds();
    low = bounds.min().get(axis);
    high = bounds.max().get(axis);
    mesh.faces().forEach(face -> add(mesh, face, axis));
  }

  private void add(Mesh mesh, Face face, Axis axis) {
    Vec3 sideways = mesh.normal(face).cross(axis.unit());
    if (sideways.length() < Tolerances.ANGLE_ROUNDING) {
      steps.add(new Step(mesh.position(face.outline().get(0)).get(axis), mesh.area(face)));
      return;
    }
    Vec3 gauge = sideways.times(1 / sideways.dot(sideways));
    for (List<Corner> ring : face.rings()) {
      Vec3 start = mesh.position(ring.get(ring.size() - 1));
      for (Vec3 end : mesh.positionsOf(ring)) {
        double from = Math.min(start.get(axis), end.get(axis));
        double to = Math.max(start.get(axis), end.get(axis));
        ramps.add(new Ramp(from, to, end.minus(start).dot(gauge)));
        start = end;
      }
    }
  }

  /** The coordinate below which the mesh has this area. */
  public double coordinateAt(double area) {
    double below = low;
    double above = high;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = (below + above) / 2;
      if (areaBelow(middle) < area) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return above;
  }

  private double areaBelow(double limit) {
    Supervisor.checkIn();
    double area = 0;
    for (Ramp ramp : ramps) {
      area += ramp.areaBelow(limit);
    }
    for (Step step : steps) {
      area += step.at <= limit ? step.area : 0;
    }
    return area;
  }
}
