package org.cga.formats.internal.gis.crs;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** The way between a file's coordinates and the world. Heights have the unit of the source. */
public final class Placement implements Georeference {
  private static final Vec2 NOWHERE = new Vec2(Double.NaN, Double.NaN);
  private static final double EARTH_RADIUS = 6_371_000;

  /**
   * The error in lengths, less what a sphere misses of the earth's shape, that is worth a warning.
   */
  private static final double NOTABLE_DISTORTION = 0.017;

  /** Projected coordinates are rounded, so that the last bits of a sine do not reach the model. */
  private static final double STEPS_PER_UNIT = 1e6;

  private static final double STEPS_PER_DEGREE = 1e10;

  private final CoordinateSystem source;
  private final CoordinateSystem map;
  private final UnaryOperator<Vec2> sourceToMap;
  private final UnaryOperator<Vec2> mapToSource;
  private final UnaryOperator<Vec2> mapToDegrees;

  public Placement(CoordinateSystem source, CoordinateSystem map) {
    this.source = source;
    this.map = map;
    sourceToMap = conversion(source, map);
    mapToSource = conversion(map, source);
    mapToDegrees = conversion(map, CoordinateSystem.wgs84());
  }

  /** It gives nan for a point that has no place in either system. */
  private static UnaryOperator<Vec2> conversion(CoordinateSystem from, CoordinateSystem to) {
    if (from == to) {
      return UnaryOperator.identity();
    }
    if (from.definition().isEmpty() || to.definition().isEmpty()) {
      return point -> NOWHERE;
    }
    if (from.definition()
        .get()
        .getParameterString()
        .equals(to.definition().get().getParameterString())) {
      return UnaryOperator.identity();
    }
    CoordinateTransform transform =
        new CoordinateTransformFactory()
            .createTransform(from.definition().get(), to.definition().get());
    double steps = to.isGeographic() ? STEPS_PER_DEGREE : STEPS_PER_UNIT;
    return point -> {
      if (!Double.isFinite(point.x() + point.y())
          || (from.isGeographic() && (Math.abs(point.x()) > 360 || Math.abs(point.y()) > 90))) {
        return NOWHERE;
      }
      double x = from.isGeographic() ? Math.IEEEremainder(point.x(), 360) : point.x();
      try {
        ProjCoordinate result =
            transform.transform(new ProjCoordinate(x, point.y()), new ProjCoordinate());
        return new Vec2(Math.rint(result.x * steps) / steps, Math.rint(result.y * steps) / steps);
      } catch (Proj4jException | IllegalStateException outside) {
        return NOWHERE;
      }
    };
  }

  /** The world position of a point of the file; not finite if it has none. */
  public synchronized Vec3 toWorld(Vec3 stored) {
    Vec2 onMap = sourceToMap.apply(new Vec2(stored.x(), stored.y())).times(map.metresPerUnit());
    return new Vec3(onMap.x(), stored.z() * source.metresPerUnit(), 0 - onMap.y());
  }

  /** The longitude and latitude of a point of the file. */
  public synchronized Optional<Vec2> degreesOfSource(Vec2 stored) {
    return finite(mapToDegrees.apply(sourceToMap.apply(stored)));
  }

  /** Whether lengths at a place are clearly more than a hundredth off those on the ground. */
  public boolean distorts(Vec3 world) {
    double step = 100;
    Optional<Vec2> here = toLongitudeLatitude(world);
    Optional<Vec2> there = toLongitudeLatitude(world.minus(new Vec3(0, 0, step)));
    if (here.isEmpty() || there.isEmpty()) {
      return false;
    }
    double east =
        Math.IEEEremainder(there.get().x() - here.get().x(), 360) * Angles.cosine(here.get().y());
    double onGround =
        EARTH_RADIUS * Math.toRadians(Math.hypot(east, there.get().y() - here.get().y()));
    return Math.abs(step / onGround - 1) > NOTABLE_DISTORTION;
  }

  /** The system that shapes are built in, as {@link CoordinateSystem#of} takes it. */
  public static Optional<String> nameOfMap(Georeference place) {
    if (place instanceof Placement known
        && known.map.names().code().isEmpty()
        && known.map.names().wellKnownText().isEmpty()) {
      return known.map.definition().map(definition -> definition.getParameterString().strip());
    }
    return place.map().code().or(place.map()::wellKnownText);
  }

  public String mapName() {
    return map.toString();
  }

  @Override
  public Crs source() {
    return source.names();
  }

  @Override
  public Crs map() {
    return map.names();
  }

  @Override
  public synchronized Vec3 toSource(Vec3 world) {
    Vec2 stored = mapToSource.apply(toMap(world));
    return new Vec3(stored.x(), stored.y(), world.y() / source.metresPerUnit());
  }

  @Override
  public Vec2 toMap(Vec3 world) {
    return new Vec2(world.x() / map.metresPerUnit(), (0 - world.z()) / map.metresPerUnit());
  }

  @Override
  public synchronized Optional<Vec2> toLongitudeLatitude(Vec3 world) {
    return finite(mapToDegrees.apply(toMap(world)));
  }

  private static Optional<Vec2> finite(Vec2 point) {
    return Optional.of(point).filter(it -> Double.isFinite(it.x() + it.y()));
  }
}
