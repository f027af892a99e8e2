package org.cga.runtime.decode;

import java.util.List;
import java.util.Optional;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * Ties world coordinates to the earth. The world's x is the easting of a map projection, and its z
 * the negated northing, both in metres. Thread-safe.
 */
public interface Georeference {
  /**
   * A coordinate reference system.
   *
   * @param code its registered name, such as {@code EPSG:2154}, if it has one
   * @param wellKnownText its definition as a {@code .prj} file holds it, if that is known
   */
  record Crs(Optional<String> code, Optional<String> wellKnownText) {}

  /** The system in which the file gave its coordinates. */
  Crs source();

  /** The projected system in which the world lies. It is the source, if that is fit to build in. */
  Crs map();

  /**
   * A place in the coordinates of the source: easting or longitude, northing or latitude, height.
   */
  Vec3 toSource(Vec3 world);

  /** The same for a ring, whose longitudes stay together on their side of the antimeridian. */
  default List<Vec3> ringToSource(List<Vec3> ring) {
    return ring.stream().map(this::toSource).toList();
  }

  /** The easting and northing of a place, in the map's own unit. */
  Vec2 toMap(Vec3 world);

  /** The longitude and latitude of a place in degrees on WGS 84; empty if they cannot be told. */
  Optional<Vec2> toLongitudeLatitude(Vec3 world);
}
