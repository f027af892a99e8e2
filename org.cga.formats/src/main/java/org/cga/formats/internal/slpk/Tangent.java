package org.cga.formats.internal.slpk;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Transform;
import org.cga.runtime.geometry.Vec3;

/**
 * Takes a model's coordinates to longitude, latitude and height. Over the size of one model a map
 * projection is as good as linear.
 *
 * @param toEarth turns a direction into the axes of EPSG:4978
 */
record Tangent(Transform toDegrees, Transform toEarth) {
  /** In metres: long enough to be free of rounding. */
  private static final double REACH = 50;

  static Optional<Tangent> at(Vec3 world, Georeference place) {
    List<Vec3> found =
        Stream.of(Vec3.ZERO, new Vec3(REACH, 0, 0), new Vec3(0, 0, REACH))
            .flatMap(step -> place.toLongitudeLatitude(world.plus(step)).stream())
            .map(degrees -> new Vec3(degrees.x(), degrees.y(), world.y()))
            .toList();
    if (found.size() < 3) {
      return Optional.empty();
    }
    Vec3 origin = found.get(0);
    Vec3 x = perMetre(found.get(1).minus(origin));
    Vec3 z = perMetre(found.get(2).minus(origin));
    double cosine = Angles.cosine(origin.y());
    Vec3 east = new Vec3(-Angles.sine(origin.x()), Angles.cosine(origin.x()), 0);
    Vec3 up = new Vec3(cosine * east.y(), -cosine * east.x(), Angles.sine(origin.y()));
    Vec3 alongX = east.times(x.x() * cosine).plus(up.cross(east).times(x.y())).normalized();
    return Optional.of(
        new Tangent(
            new Transform(x, Vec3.UNIT_Z, z, origin),
            new Transform(alongX, up, alongX.cross(up), Vec3.ZERO)));
  }

  private static Vec3 perMetre(Vec3 step) {
    return new Vec3(Math.IEEEremainder(step.x(), 360), step.y(), 0).times(1 / REACH);
  }

  Vec3 origin() {
    return toDegrees.origin();
  }
}
