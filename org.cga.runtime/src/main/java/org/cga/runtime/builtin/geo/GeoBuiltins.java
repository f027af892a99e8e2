package org.cga.runtime.builtin.geo;

import java.util.Optional;
import org.cga.runtime.catalog.Catalog;
import org.cga.runtime.catalog.Keyword;
import org.cga.runtime.catalog.Parameter;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.derive.Call;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.shape.CoordinateSpace;

/** {@code getGeoCoord}. */
public final class GeoBuiltins {
  private enum GeoCoordinate implements Keyword {
    EASTING("X"),
    NORTHING("Y"),
    LONGITUDE("lon"),
    LATITUDE("lat");

    private final String keyword;

    GeoCoordinate(String keyword) {
      this.keyword = keyword;
    }

    @Override
    public String keyword() {
      return keyword;
    }
  }

  private GeoBuiltins() {}

  public static void declare(Catalog.Builder catalog) {
    catalog
        .function(
            "getGeoCoord",
            "Where the scope's origin is on the map: easting X or northing Y in the map's unit, or lon or lat in degrees.")
        .example("getGeoCoord(X)")
        .givesNumber(
            GeoBuiltins::coordinate, Parameter.selector("geoCoordinate", GeoCoordinate.class));
  }

  private static double coordinate(Call call) {
    Vec3 world = call.shape().frameOf(CoordinateSpace.SCOPE, CoordinateSpace.WORLD).origin();
    return switch (call.selector(0, GeoCoordinate.class)) {
      case EASTING -> onMap(call, world).x();
      case NORTHING -> onMap(call, world).y();
      case LONGITUDE -> onGlobe(call, world).x();
      case LATITUDE -> onGlobe(call, world).y();
    };
  }

  private static Vec2 onMap(Call call, Vec3 world) {
    return georeference(call)
        .map(map -> map.toMap(world))
        .orElse(new Vec2(world.x(), 0 - world.z()));
  }

  private static Vec2 onGlobe(Call call, Vec3 world) {
    Optional<Vec2> place = georeference(call).flatMap(map -> map.toLongitudeLatitude(world));
    if (place.isEmpty()) {
      call.warn(
          RunCode.NO_COORDINATE_SYSTEM,
          "the shape has no known place on earth, so its longitude and latitude count as 0");
    }
    return place.orElse(Vec2.ZERO);
  }

  private static Optional<Georeference> georeference(Call call) {
    return call.derivation().ask(derivation -> derivation.initialShape().georeference());
  }
}
