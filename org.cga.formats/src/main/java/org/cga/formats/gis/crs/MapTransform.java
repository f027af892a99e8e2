package org.cga.formats.gis.crs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;

/**
 * The way between a file's coordinates and the world. Heights have the unit of the source's
 * vertical part, else that of its lengths.
 */
public final class MapTransform implements Georeference {
  /** The share by which lengths in the world may differ from those on the ground. */
  private static final double MOST_DISTORTION = 0.01;

  /** Projected coordinates are rounded, so that the last bits of a sine do not reach the model. */
  private static final double STEPS_PER_UNIT = 1e6;

  private static final double STEPS_PER_DEGREE = 1e10;

  private final CoordinateSystem source;
  private final CoordinateSystem map;
  private final Optional<Projector> ofSource;
  private final Optional<Projector> ofMap;
  private final UnaryOperator<Vec2> sourceToMap;
  private final UnaryOperator<Vec2> mapToSource;
  private final boolean hasLongitudes;
  private final double heightUnit;

  /** Points have no place if {@link CoordinateSystem#obstacleTo} names one. */
  public MapTransform(CoordinateSystem source, CoordinateSystem map) {
    this.source = source;
    this.map = map;
    ofSource = source.definition().map(Projector::new);
    ofMap = map.definition().map(Projector::new);
    sourceToMap = conversion(ofSource, ofMap, map);
    mapToSource = conversion(ofMap, ofSource, source);
    hasLongitudes = map.lack().isEmpty();
    heightUnit = source.heightUnit().orElse(source.metresPerUnit());
  }

  /**
   * Builds in the source if its lengths are true at a point of it, else in the UTM zone there.
   * Empty if the point has no place in the source.
   */
  public static Optional<MapTransform> around(CoordinateSystem source, Vec2 stored) {
    MapTransform plain = new MapTransform(source, source);
    if (plain.ofSource.isEmpty()) {
      return Optional.of(plain);
    }
    Projector projector = plain.ofSource.get();
    if (source.isFitToBuildIn() && projector.distortionAt(stored) <= MOST_DISTORTION) {
      return Optional.of(plain);
    }
    CoordinateSystem datum = plain.hasLongitudes ? CoordinateSystem.wgs84() : source;
    return finite(projector.toWgs84(stored))
        .filter(degrees -> isReached(projector.fromWgs84(degrees), stored, source))
        .map(degrees -> new MapTransform(source, datum.inUtmAt(degrees)));
  }

  /** Far outside its domain, a projection gives longitudes that do not lead back. */
  private static boolean isReached(Vec2 again, Vec2 stored, CoordinateSystem system) {
    return system.isGeographic() || again.distanceTo(stored) * system.metresPerUnit() < 1;
  }

  /** The same world, with coordinates to be written in another system. */
  public static Georeference writingIn(Georeference place, CoordinateSystem target)
      throws FormatException {
    CoordinateSystem map = mapOf(place);
    Optional<String> obstacle = map.obstacleTo(target);
    if (obstacle.isPresent()) {
      throw new FormatException(
          "the shapes cannot be written in " + target + ": " + obstacle.get());
    }
    return new MapTransform(target, map);
  }

  /** The system that shapes of this place are built in. */
  public static CoordinateSystem mapOf(Georeference place) {
    return place instanceof MapTransform known
        ? known.map
        : CoordinateSystem.of(place.map().code().or(place.map()::wellKnownText).orElse(""));
  }

  /** That system as {@link CoordinateSystem#of} takes it. */
  public static Optional<String> nameOfMap(Georeference place) {
    return Optional.of(mapOf(place).notation()).filter(name -> !name.isEmpty());
  }

  /** Whether the world coordinates of both mean the same places. */
  public static boolean shareAWorld(Georeference one, Georeference other) {
    return mapOf(one).isSameAs(mapOf(other));
  }

  private UnaryOperator<Vec2> conversion(
      Optional<Projector> from, Optional<Projector> to, CoordinateSystem target) {
    if (source.isSameAs(map)) {
      return UnaryOperator.identity();
    }
    if (source.obstacleTo(map).isPresent()) {
      return point -> Projector.NOWHERE;
    }
    Projector first = from.orElseThrow();
    Projector second = to.orElseThrow();
    double steps = target.isGeographic() ? STEPS_PER_DEGREE : STEPS_PER_UNIT;
    return source
            .definition()
            .map(CrsDefinition::datum)
            .equals(map.definition().map(CrsDefinition::datum))
        ? point -> rounded(second.fromDegrees(first.toDegrees(point)), steps)
        : point -> rounded(second.fromWgs84(first.toWgs84(point)), steps);
  }

  private static Vec2 rounded(Vec2 point, double steps) {
    return new Vec2(Math.rint(point.x() * steps) / steps, Math.rint(point.y() * steps) / steps);
  }

  /** The world position of a point of the file; not finite if it has none. */
  public synchronized Vec3 toWorld(Vec3 stored) {
    Vec2 onMap = sourceToMap.apply(new Vec2(stored.x(), stored.y())).times(map.metresPerUnit());
    return new Vec3(onMap.x(), stored.z() * heightUnit, 0 - onMap.y());
  }

  /** The longitude and latitude of a point of the file, however far from the map it lies. */
  public synchronized Optional<Vec2> degreesOf(Vec3 stored) {
    return ofSource
        .map(it -> it.toWgs84(new Vec2(stored.x(), stored.y())))
        .flatMap(MapTransform::finite);
  }

  /** What would be wrong with a shape that is built at a place, as a sentence about it. */
  public Optional<String> faultAt(Vec3 world) {
    return distortionAt(world)
        .map(it -> it + " where it lies; choose another system with --crs, or split the file");
  }

  /** Says how the map fails to show a place as it is on the ground, if it does. */
  public synchronized Optional<String> distortionAt(Vec3 world) {
    if (!map.runsEastAndNorth()) {
      return Optional.of(map + " does not run east and north");
    }
    double share = ofMap.map(it -> it.distortionAt(toMap(world))).orElse(0.0);
    if (share <= MOST_DISTORTION) {
      return Optional.empty();
    }
    return Optional.of(
        Double.isFinite(share)
            ? String.format(Locale.ROOT, "%s distorts lengths by %.1f%%", map, share * 100)
            : map + " has no coordinates");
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
    return new Vec3(stored.x(), stored.y(), world.y() / heightUnit);
  }

  @Override
  public List<Vec3> ringToSource(List<Vec3> ring) {
    List<Vec3> stored = Georeference.super.ringToSource(ring);
    if (!source.isGeographic() || ring.isEmpty()) {
      return stored;
    }
    double turn = 360 / source.definition().orElseThrow().unit();
    double side =
        toSource(ring.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / ring.size())).x();
    return stored.stream()
        .map(it -> it.plus(new Vec3(turn * Math.rint((side - it.x()) / turn), 0, 0)))
        .toList();
  }

  @Override
  public Vec2 toMap(Vec3 world) {
    return new Vec2(world.x() / map.metresPerUnit(), (0 - world.z()) / map.metresPerUnit());
  }

  @Override
  public synchronized Optional<Vec2> toLongitudeLatitude(Vec3 world) {
    return ofMap
        .filter(it -> hasLongitudes)
        .map(it -> rounded(it.toWgs84(toMap(world)), STEPS_PER_DEGREE))
        .flatMap(MapTransform::finite);
  }

  private static Optional<Vec2> finite(Vec2 point) {
    return Optional.of(point).filter(it -> Double.isFinite(it.x() + it.y()));
  }
}
