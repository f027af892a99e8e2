package org.cga.runtime.geometry.panel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.skeleton.Skeleton;
import org.cga.runtime.geometry.skeleton.Skeleton.Node;
import org.cga.runtime.geometry.skeleton.Skeleton.Region;

/**
 * A new face over a polygon. Panels are connected where their points are exactly equal.
 *
 * @param edge the polygon's edge that it rises from, counted through all rings, or {@link #NO_EDGE}
 * @param rings the outline, then any holes; x and y are in the polygon's plane, z is the height
 */
public record Panel(FaceRole part, int edge, List<List<Vec3>> rings) {
  /** A side within about 0.01 degrees of a direction runs along it, even if it is short. */
  private static final double PARALLEL_COSINE = 1 - 1e-8;

  public static final int NO_EDGE = -1;

  /** A face of a skeleton, with each node at the given height. */
  public static Panel of(
      FaceRole part, int edge, Skeleton.Face face, ToDoubleFunction<Node> height) {
    List<List<Vec3>> rings = new ArrayList<>(face.rings().size());
    for (List<Node> ring : face.rings()) {
      List<Vec3> points = new ArrayList<>(ring.size());
      ring.forEach(node -> points.add(above(node.position(), height.applyAsDouble(node))));
      rings.add(points);
    }
    return new Panel(part, edge, rings);
  }

  /** A region of a skeleton's front as a level top. */
  public static Panel top(Region region, double height) {
    List<List<Vec3>> rings = new ArrayList<>();
    for (List<Skeleton.Side> ring : region.rings()) {
      rings.add(ring.stream().map(side -> above(side.start().position(), height)).toList());
    }
    return new Panel(FaceRole.TOP, NO_EDGE, rings);
  }

  public static Vec3 above(Vec2 point, double height) {
    // Adding zero turns a negative zero into a positive one, which records tell apart.
    return new Vec3(point.x() + 0.0, point.y() + 0.0, height + 0.0);
  }

  /** The point without its height. */
  public static Vec2 below(Vec3 point) {
    return new Vec2(point.x(), point.y());
  }

  public List<Vec3> outline() {
    return rings.get(0);
  }

  /** This panel with all heights times a factor. */
  public Panel stretched(double factor) {
    List<List<Vec3>> stretched = new ArrayList<>(rings.size());
    for (List<Vec3> ring : rings) {
      List<Vec3> points = new ArrayList<>(ring.size());
      ring.forEach(point -> points.add(above(below(point), point.z() * factor)));
      stretched.add(points);
    }
    return new Panel(part, edge, stretched);
  }

  /** This panel with its outline starting at the point with that index. */
  public Panel startingAt(int index) {
    if (index == 0) {
      return this;
    }
    List<Vec3> turned = new ArrayList<>(outline());
    Collections.rotate(turned, -index);
    List<List<Vec3>> newRings = new ArrayList<>(rings);
    newRings.set(0, turned);
    return new Panel(part, edge, newRings);
  }

  /**
   * The index of the first side that runs in {@code direction}, level, or -1. Of several, the
   * lowest is taken.
   */
  public int sideAlong(Vec2 direction) {
    Vec3 wanted = above(direction.normalized(), 0);
    List<Vec3> outline = outline();
    int best = -1;
    for (int i = 0; i < outline.size(); i++) {
      Vec3 side = outline.get((i + 1) % outline.size()).minus(outline.get(i));
      boolean parallel = side.normalized().dot(wanted) > PARALLEL_COSINE;
      if (parallel
          && (best < 0
              || outline.get(i).z() < outline.get(best).z() - Tolerances.LENGTH_ROUNDING)) {
        best = i;
      }
    }
    return best;
  }
}
