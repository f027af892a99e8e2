package org.cga.render.view;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.cga.render.scene.Boxes;
import org.cga.render.scene.Ray;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * A camera that circles a target. Angles are in degrees.
 *
 * @param target in world coordinates
 * @param azimuth 0 looks from plus z, 90 from plus x
 * @param elevation above the horizon, from -90 to 90
 * @param parallel whether it projects without perspective, at the scale of the target's distance
 */
public record Camera(
    Vec3 target, double azimuth, double elevation, double distance, boolean parallel) {
  public static final Camera DEFAULT =
      new Camera(Vec3.ZERO, 0, 0, 80, false).from(StandardView.CORNER);

  /** Half the height of the picture at a distance of one: the field of view is 30 degrees. */
  private static final double SPREAD = 0.2679;

  private static final double FRAME_MARGIN = 1.1;
  private static final double NEAREST = 1e-3;
  private static final double FARTHEST = 1e8;

  public Camera {
    if (!target.isFinite() || !Double.isFinite(azimuth + elevation) || Double.isNaN(distance)) {
      throw new IllegalArgumentException("a camera needs finite numbers");
    }
    elevation = Math.max(-90, Math.min(90, elevation));
    distance = Math.max(NEAREST, Math.min(FARTHEST, distance));
  }

  /** The camera's axes: x to the right of the picture, y up in it, and z towards the viewer. */
  public Rotation axes() {
    double turn = Math.toRadians(azimuth);
    double tilt = Math.toRadians(elevation);
    Vec3 right = new Vec3(Math.cos(turn), 0, -Math.sin(turn));
    Vec3 back =
        new Vec3(Math.sin(turn) * Math.cos(tilt), Math.sin(tilt), Math.cos(turn) * Math.cos(tilt));
    return new Rotation(right, back.cross(right), back);
  }

  public Vec3 eye() {
    return target.plus(axes().z().times(distance));
  }

  /** The height that the picture covers at the target, in metres. */
  public double visibleHeight() {
    return 2 * SPREAD * distance;
  }

  public Camera from(StandardView view) {
    return new Camera(
        target, view.azimuth(), view.elevation(), distance, view != StandardView.CORNER);
  }

  public Camera withTarget(Vec3 newTarget) {
    return new Camera(newTarget, azimuth, elevation, distance, parallel);
  }

  public Camera orbited(double moreAzimuth, double moreElevation) {
    return new Camera(target, azimuth + moreAzimuth, elevation + moreElevation, distance, parallel);
  }

  /** The camera after the picture was dragged right and down by these shares of its height. */
  public Camera panned(double right, double down) {
    return withTarget(target.plus(axes().apply(new Vec3(-right, down, 0)).times(visibleHeight())));
  }

  /** The camera that shows the target larger by a factor. */
  public Camera zoomed(double factor) {
    return zoomed(factor, target);
  }

  /** The camera that is closer by a factor to a point, which keeps its place in the picture. */
  public Camera zoomed(double factor, Vec3 fixedPoint) {
    double newDistance = Math.max(NEAREST, Math.min(FARTHEST, distance / factor));
    Vec3 newTarget = fixedPoint.towards(target, newDistance / distance);
    return new Camera(newTarget, azimuth, elevation, newDistance, parallel);
  }

  /** The camera that, from this direction, fills a picture of this width per height with a box. */
  public Camera framing(Bounds box, double aspect) {
    if (box.size().length() == 0) {
      return withTarget(box.center());
    }
    Rotation axes = axes();
    List<Vec3> corners =
        Boxes.corners(box).stream()
            .map(corner -> axes.applyInverse(corner.minus(box.center())))
            .toList();
    Vec2 spread = new Vec2(aspect, 1).times(SPREAD / FRAME_MARGIN);
    double away =
        Math.max(
            distanceToFit(corners, Axis.X, spread.x()), distanceToFit(corners, Axis.Y, spread.y()));
    Vec3 aside = new Vec3(middle(corners, Axis.X, away), middle(corners, Axis.Y, away), 0);
    Vec3 onAxis = box.center().plus(axes.apply(aside));
    // The target moves along the line of sight into the box, so that zooming and orbiting stay on
    // it.
    double nearer =
        new Ray(onAxis, axes.z(), Double.NEGATIVE_INFINITY, 1e-6)
            .middleOfPathThrough(box)
            .orElse(0);
    return new Camera(
        onAxis.plus(axes.z().times(nearer)),
        azimuth,
        elevation,
        parallel ? away : away - nearer,
        parallel);
  }

  /**
   * How far in front of the origin two opposite sides of the view meet when both touch the points.
   */
  private double distanceToFit(List<Vec3> points, Axis axis, double spread) {
    double high = Double.NEGATIVE_INFINITY;
    double low = Double.POSITIVE_INFINITY;
    for (Vec3 point : points) {
      double widening = parallel ? 0 : spread * point.z();
      high = Math.max(high, point.get(axis) + widening);
      low = Math.min(low, point.get(axis) - widening);
    }
    double clearOfPoints =
        parallel ? 0 : FRAME_MARGIN * points.stream().mapToDouble(Vec3::z).max().orElse(0);
    return Math.max((high - low) / (2 * spread), clearOfPoints);
  }

  /** Where along an axis the eye sees the points evenly to both sides. It is found by halving. */
  private double middle(List<Vec3> points, Axis axis, double away) {
    double high = points.stream().mapToDouble(point -> point.get(axis)).max().orElse(0);
    double low = -high;
    for (int step = 0; step < 40 && !parallel; step++) {
      double guess = (low + high) / 2;
      DoubleSummaryStatistics seen =
          points.stream()
              .mapToDouble(point -> (point.get(axis) - guess) / (away - point.z()))
              .summaryStatistics();
      if (seen.getMin() + seen.getMax() > 0) {
        low = guess;
      } else {
        high = guess;
      }
    }
    return (low + high) / 2;
  }
}
