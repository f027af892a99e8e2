package org.cga.runtime.geometry.skeleton;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Loops;

/**
 * Moves the edges of a polygon parallel to themselves, each at its own speed, and records what they
 * sweep.
 *
 * <p><b>Input.</b> A counter-clockwise boundary, then any clockwise holes, none closed by a repeat
 * of its first point. Edges are numbered through all rings in order. Points may repeat or lie in
 * line and rings may touch, but nothing may cross. Spikes and slits of no width are closed. Speeds
 * are finite and not negative.
 *
 * <p><b>Neighbours in line.</b> The skeleton is not defined where two neighbouring edges lie in
 * line and differ in speed, and close to that case the slower could erase the faster. There a wall
 * at right angles, a step, keeps each edge in its own lane: see {@link Joint}.
 *
 * <p><b>Sharp corners.</b> Growing a sliver by a metre could move its tip by kilometres. So going
 * outward, a cap cuts a corner off at ten times the distance of its edges. That affects corners
 * under 11.5 degrees.
 *
 * <p><b>Robustness.</b> Whatever happens within a small distance is taken as one event, so
 * rectilinear and regular outlines give clean results even when their coordinates were rounded.
 * That can go wrong for details of just that size. Each result is therefore checked, and a bad one
 * is computed again with other tolerances, and at last from slightly shaken points. If all fail, a
 * {@link GeometryException} is thrown.
 *
 * <p>Time grows a little faster than the number of points while each edge has few others near it.
 * It is quadratic at worst, as for long spikes side by side.
 */
public final class StraightSkeleton {
  /** A tolerance, and how far the points are shaken, both as shares of the outline's size. */
  private record Attempt(double tolerance, double shake) {}

  /**
   * The first covers coordinates that were floats. The next are finer and coarser in turn, each at
   * least six times away from all before it, so that no detail is of just the size of two. Shaking
   * comes last, since it splits the events that a regular outline should share.
   */
  private static final List<Attempt> ATTEMPTS =
      List.of(
          new Attempt(2e-7, 0),
          new Attempt(3e-9, 0),
          new Attempt(3e-6, 0),
          new Attempt(5e-11, 0),
          new Attempt(2e-5, 0),
          new Attempt(1e-10, 1e-7),
          new Attempt(1e-9, 1e-6),
          new Attempt(1e-10, 1e-6),
          new Attempt(1e-9, 1e-5));

  private static final double MITRE_LIMIT = 10;

  /** A movement must span this many tolerances, or it would be taken for none. */
  private static final double LEAST_TRAVEL = 100;

  /** Below this share of the outline's size, a tolerance is lost in rounding. */
  private static final double LEAST_TOLERANCE = 1e-13;

  private StraightSkeleton() {}

  /** The whole unweighted skeleton of the polygon's inside. */
  public static Skeleton of(List<List<Vec2>> rings) {
    return inward(rings, List.of(SpeedStage.uniform(Double.POSITIVE_INFINITY)));
  }

  /** Shrinks the polygon through the stages, in order. */
  public static Skeleton inward(List<List<Vec2>> rings, List<SpeedStage> stages) {
    return compute(new InputPolygon(rings, false), stages);
  }

  /** Grows the polygon through the stages, of which the last must end. */
  public static Skeleton outward(List<List<Vec2>> rings, List<SpeedStage> stages) {
    if (!Double.isFinite(stages.get(stages.size() - 1).until())) {
      throw new IllegalArgumentException("An outward skeleton needs an end");
    }
    return compute(new InputPolygon(rings, true), stages);
  }

  private static Skeleton compute(InputPolygon outline, List<SpeedStage> stages) {
    double travel = travel(outline, stages);
    GeometryException firstFailure = null;
    for (Attempt attempt : ATTEMPTS) {
      double tolerance = attempt.tolerance() * outline.size();
      if (travel > 0) {
        double least = LEAST_TOLERANCE * outline.size();
        tolerance = Math.max(least, Math.min(tolerance, travel / LEAST_TRAVEL));
      }
      try {
        return attempt(outline, stages, tolerance, attempt.shake() * outline.size());
      } catch (GeometryException failure) {
        if (firstFailure == null) {
          firstFailure = failure;
        }
      }
    }
    if (Loops.cross(outline.rings(), 0)) {
      throw new GeometryException("the outline crosses itself", firstFailure);
    }
    throw new GeometryException(
        "no skeleton was found (" + firstFailure.getMessage() + ") for " + outline, firstFailure);
  }

  private static Skeleton attempt(
      InputPolygon outline, List<SpeedStage> stages, double tolerance, double shake) {
    List<List<Vec2>> rings = shake == 0 ? outline.rings() : shaken(outline.rings(), shake);
    double mitreLimit = outline.isOutward() ? MITRE_LIMIT : Double.POSITIVE_INFINITY;
    Wavefront wavefront = new Wavefront(rings, stages.get(0), tolerance, mitreLimit);
    for (SpeedStage stage : stages) {
      wavefront.advance(stage);
    }
    return new SkeletonAssembler(outline, tolerance).assemble(wavefront.stop());
  }

  /** How far the fastest edge moves in all. Also refuses stages that make no sense. */
  private static double travel(InputPolygon outline, List<SpeedStage> stages) {
    double travel = 0;
    double start = 0;
    for (SpeedStage stage : stages) {
      if (!(stage.until() > start)) {
        throw new IllegalArgumentException("A stage must end after " + start);
      }
      double fastest = 0;
      for (int edge = 0; edge < outline.edgeCount(); edge++) {
        double speed = stage.speedOfEdge().applyAsDouble(edge);
        if (!Double.isFinite(speed) || speed < 0) {
          throw new IllegalArgumentException("Edge " + edge + " has the speed " + speed);
        }
        fastest = Math.max(fastest, speed);
      }
      if (fastest > 0) {
        travel += fastest * (stage.until() - start);
      }
      start = stage.until();
    }
    return travel;
  }

  /** Moves each point by up to {@code distance}, the same way on every run. */
  private static List<List<Vec2>> shaken(List<List<Vec2>> rings, double distance) {
    SplittableRandom random = new SplittableRandom(1);
    List<List<Vec2>> shaken = new ArrayList<>();
    for (List<Vec2> ring : rings) {
      List<Vec2> points = new ArrayList<>();
      for (Vec2 point : ring) {
        // Points that all but repeat must not be shaken past each other.
        boolean repeats =
            !points.isEmpty() && isNear(point, points.get(points.size() - 1), distance);
        if (repeats) {
          points.add(points.get(points.size() - 1));
        } else if (!points.isEmpty() && isNear(point, points.get(0), distance)) {
          points.add(points.get(0));
        } else {
          Vec2 shift = new Vec2(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
          points.add(point.plus(shift.times(distance)));
        }
      }
      shaken.add(points);
    }
    return shaken;
  }

  private static boolean isNear(Vec2 point, Vec2 other, double shake) {
    return point.distanceTo(other) < 4 * shake;
  }
}
