package org.cga.scene.site;

import java.util.Optional;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Relief;

/**
 * What a scene's shapes lie on. A place is an easting and a northing.
 *
 * @param lowest the least height of the part that is drawn
 * @param highest its greatest
 */
public record Ground(Relief relief, double lowest, double highest) {
  /** That of a scene without a terrain. */
  public static final Ground LEVEL = new Ground(point -> 0, 0, 0);

  /** A ridge that is narrower than one of these parts of a line of sight may be overlooked. */
  private static final int STEPS = 200;

  private static final int HALVINGS = 30;

  /** How far the drawn ground may lie below the true one, in metres. */
  private static final double SLACK = 5;

  /** A terrain, of which the part in a box is drawn. */
  public static Ground of(Relief relief, Bounds drawn) {
    return new Ground(relief, drawn.min().y(), drawn.max().y() + SLACK);
  }

  public static Vec2 placeOf(Vec3 world) {
    return new Vec2(world.x(), 0 - world.z());
  }

  public boolean isLevel() {
    return lowest == highest;
  }

  /** The point of the ground at a place. */
  public Vec3 at(Vec2 place) {
    double height = relief.heightAt(new Vec3(place.x(), 0, -place.y()));
    return new Vec3(place.x(), Double.isFinite(height) ? height : lowest, -place.y());
  }

  /**
   * Where a line of sight first meets the ground; empty unless it looks down on it.
   *
   * @param start how many times {@code direction} from {@code origin} it begins to see
   */
  public Optional<Vec2> seenAlong(Vec3 origin, Vec3 direction, double start) {
    double entry = Math.max(start, (highest - origin.y()) / direction.y());
    double exit = (lowest - origin.y()) / direction.y();
    if (!(direction.normalized().y() < -1e-3) || exit < start) {
      return Optional.empty();
    }
    double step = (exit - entry) / STEPS;
    double above = entry;
    for (int count = 1; count < STEPS && isAbove(origin, direction, above + step); count++) {
      above += step;
    }
    for (int count = 0; count < HALVINGS; count++) {
      step /= 2;
      above += isAbove(origin, direction, above + step) ? step : 0;
    }
    return Optional.of(placeOf(origin.plus(direction.times(above))));
  }

  private boolean isAbove(Vec3 origin, Vec3 direction, double distance) {
    Vec3 point = origin.plus(direction.times(distance));
    return point.y() > at(placeOf(point)).y();
  }
}
