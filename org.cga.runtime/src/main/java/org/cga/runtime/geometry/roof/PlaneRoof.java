package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.panel.BaseFace;
import org.cga.runtime.geometry.panel.BodyBuilder;
import org.cga.runtime.geometry.panel.FaceRole;
import org.cga.runtime.geometry.panel.Panel;
import org.cga.runtime.geometry.planar.Polygon;

/**
 * Shed and ridge roofs: one or two planes whose level lines run along the plan's x axis, cut to the
 * outline of the face, with walls down to it. Their lowest points rest on the face.
 */
public final class PlaneRoof {
  private final Polygon plan;
  private final double front;
  private final double back;

  /** Where the roof turns down again: half way, or never for a shed. */
  private final double ridge;

  private final List<Double> ridgePoints = new ArrayList<>();

  private PlaneRoof(Polygon plan, boolean twoSided) {
    this.plan = plan;
    front = plan.outline().stream().mapToDouble(Vec2::y).min().orElseThrow();
    back = plan.outline().stream().mapToDouble(Vec2::y).max().orElseThrow();
    ridge = twoSided ? (front + back) / 2 : Double.POSITIVE_INFINITY;
  }

  /** Adds one plane that rises along the plan's y axis. */
  public static void addShed(BodyBuilder bodies, BaseFace baseFace, Pitch pitch) {
    PlaneRoof roof = new PlaneRoof(baseFace.plan(), false);
    List<Panel> panels =
        new ArrayList<>(List.of(roof.slope(RoofPlan.of(baseFace.plan()), baseFace.plan(), 1)));
    panels.addAll(roof.walls());
    bodies.addStretched(baseFace, panels, pitch.slope(roof.back - roof.front));
  }

  /**
   * Adds two planes that meet over the middle of the face. Edges nearer to x than y are eaves. The
   * faces follow the order of their edges, and slopes without an eave come first.
   */
  public static void addRidged(
      BodyBuilder bodies, BaseFace baseFace, Pitch pitch, Overhang overhang) {
    PlaneRoof roof = new PlaneRoof(baseFace.plan(), true);
    double slope = pitch.slope(roof.ridge - roof.front);
    double eaves = overhang.eavesInPlan(slope);
    IntToDoubleFunction reach =
        edge -> isEave(baseFace.edgeVector(edge)) ? eaves : overhang.gables();
    List<Panel> panels = new ArrayList<>();
    for (RoofPlan outline : RoofPlan.of(baseFace.plan()).moved(reach)) {
      Polygon cut =
          Polygon.ofRings(outline.polygon().rings().stream().map(roof::withRidgePoints).toList());
      for (int rising : new int[] {1, -1}) {
        for (Polygon piece : RidgeCut.pieces(cut, roof.ridge, -rising, 4 * roof.tolerance())) {
          panels.add(roof.slope(outline, piece, rising));
        }
      }
    }
    panels.addAll(roof.walls());
    panels.sort(Comparator.comparingInt(Panel::edge));
    bodies.addStretched(baseFace, panels, slope);
  }

  private static boolean isEave(Vec2 edge) {
    return Math.abs(edge.x()) > Math.abs(edge.y());
  }

  /**
   * The roof above a piece of the outline. It starts with, and rises from, its lowest eave.
   *
   * @param rising 1 where the roof rises with y, and -1 where it falls
   */
  private Panel slope(RoofPlan outline, Polygon piece, int rising) {
    List<List<Vec3>> rings = new ArrayList<>();
    for (List<Vec2> ring : piece.rings()) {
      rings.add(ring.stream().map(this::onRoof).toList());
    }
    Panel panel = new Panel(FaceRole.SLOPE, Panel.NO_EDGE, rings);
    int eave = panel.sideAlong(new Vec2(rising, 0));
    if (eave < 0) {
      List<Vec3> points = panel.outline();
      return panel.startingAt(
          points.indexOf(Collections.min(points, Comparator.comparingDouble(Vec3::z))));
    }
    int edge = outline.polygon().outline().indexOf(piece.outline().get(eave));
    return new Panel(FaceRole.SLOPE, edge < 0 ? Panel.NO_EDGE : outline.source(edge), rings)
        .startingAt(eave);
  }

  /** A wall for each edge; the mesher drops those under the eaves, which have no height. */
  private List<Panel> walls() {
    List<Panel> walls = new ArrayList<>();
    FaceRole part = FaceRole.WALL;
    for (List<Vec2> ring : plan.rings()) {
      for (int i = 0; i < ring.size(); i++) {
        Vec2 start = ring.get(i);
        Vec2 end = ring.get((i + 1) % ring.size());
        List<Vec3> points = new ArrayList<>(List.of(Panel.above(start, 0), Panel.above(end, 0)));
        points.add(onRoof(snapped(end)));
        crossing(start, end).ifPresent(point -> points.add(onRoof(point)));
        points.add(onRoof(snapped(start)));
        walls.add(new Panel(part, walls.size(), List.of(start.equals(end) ? List.of() : points)));
      }
      part = FaceRole.HOLE_WALL;
    }
    return walls;
  }

  private List<Vec2> withRidgePoints(List<Vec2> ring) {
    List<Vec2> points = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      points.add(snapped(ring.get(i)));
      crossing(ring.get(i), ring.get((i + 1) % ring.size())).ifPresent(points::add);
    }
    return points;
  }

  /** Where an edge passes under the ridge. */
  private Optional<Vec2> crossing(Vec2 start, Vec2 end) {
    double before = snapped(start).y() - ridge;
    double after = snapped(end).y() - ridge;
    if (before * after >= 0) {
      return Optional.empty();
    }
    return Optional.of(onRidge(start.towards(end, before / (before - after)).x()));
  }

  private Vec2 snapped(Vec2 point) {
    return isNothing(point.y() - ridge) ? onRidge(point.x()) : point;
  }

  /** Corners that all but touch under the ridge share a point on it, since their order is noise. */
  private Vec2 onRidge(double x) {
    for (double known : ridgePoints) {
      if (isNothing(x - known)) {
        return new Vec2(known, ridge);
      }
    }
    ridgePoints.add(x);
    return new Vec2(x, ridge);
  }

  /** The point on the roof at slope one. */
  private Vec3 onRoof(Vec2 point) {
    double height = point.y() <= ridge ? point.y() - front : back - point.y();
    return Panel.above(point, isNothing(height) ? 0 : height);
  }

  private boolean isNothing(double distance) {
    return Math.abs(distance) < tolerance();
  }

  private double tolerance() {
    return Tolerances.NEGLIGIBLE_SHARE * (back - front);
  }
}
