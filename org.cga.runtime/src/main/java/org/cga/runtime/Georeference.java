package org.cga.runtime;

import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * Where the world lies on Earth. The world's x is the easting of a projected coordinate system and
 * its z is the negated northing, both in metres. Implementations are thread-safe.
 */
public interface Georeference {
  /** The projected coordinate system: a code such as {@code EPSG:32635}, or its definition. */
  String name();

  /** Easting and northing of a world position, in the coordinate system's own unit. */
  Vec2 toMap(Vec3 world);

  /** Longitude and latitude of a world position on WGS 84, in degrees; nan where it has none. */
  Vec2 toLongitudeLatitude(Vec3 world);
}
