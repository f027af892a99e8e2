package org.cga.formats.tiles;

import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Frame;
import org.cga.runtime.geometry.Rotation;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * The ellipsoid of WGS 84, in the axes that a tile's glTF has: y points to the north pole and x to
 * the meridian of Greenwich. A viewer turns these into those of EPSG:4978.
 */
final class Globe {
  static final double RADIUS = 6_378_137;

  private static final double FLATTENING = 1 / 298.257223563;
  private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

  private Globe() {}

  /** The frame on the ellipsoid at a longitude and latitude: x points east, y up and z south. */
  static Frame frameAt(Vec2 degrees) {
    double sine = Angles.sine(degrees.y());
    double cosine = Angles.cosine(degrees.y());
    Vec3 east = new Vec3(-Angles.sine(degrees.x()), 0, -Angles.cosine(degrees.x()));
    Vec3 up = new Vec3(-cosine * east.z(), sine, cosine * east.x());
    Vec3 origin =
        up.times(new Vec3(1, 1 - ECCENTRICITY_SQUARED, 1)).times(RADIUS / shrinkage(sine));
    return new Frame(origin, new Rotation(east, up, east.cross(up)));
  }

  /** The lengths of a degree of longitude and of latitude. */
  static Vec2 metresPerDegree(double latitude) {
    double shrinkage = shrinkage(Angles.sine(latitude));
    return new Vec2(Angles.cosine(latitude), (1 - ECCENTRICITY_SQUARED) / (shrinkage * shrinkage))
        .times(Math.toRadians(RADIUS / shrinkage));
  }

  private static double shrinkage(double sine) {
    return Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
  }
}
