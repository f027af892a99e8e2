package org.cga.formats.gis.crs;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.cga.runtime.geometry.Angles;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/**
 * Computes with one definition. proj4j projects and shifts the datum; units, axes and the prime
 * meridian, which it gets wrong or leaves out, are applied here. A point that has no place is nan.
 * Not thread-safe.
 */
final class Projector {
  static final Vec2 NOWHERE = new Vec2(Double.NaN, Double.NaN);

  /** In degrees: about ten metres. */
  private static final double STEP = 1e-4;

  private final CrsDefinition definition;
  private final Optional<Projection> projection;
  private final Vec2 falseOrigin;
  private final UnaryOperator<Vec2> shiftToWgs84;
  private final UnaryOperator<Vec2> shiftFromWgs84;

  Projector(CrsDefinition definition) {
    this.definition = definition;
    projection =
        definition.method() == Method.GEOGRAPHIC
            ? Optional.empty()
            : Optional.of(systemOf(projectionOf(definition)).getProjection());
    // proj4j's New Zealand grid has its false origin built in.
    Vec2 origin =
        new Vec2(definition.number("x_0"), definition.number("y_0"))
            .minus(
                projection
                    .map(it -> new Vec2(it.getFalseEasting(), it.getFalseNorthing()))
                    .orElse(Vec2.ZERO));
    falseOrigin =
        definition.method() == Method.OBLIQUE_MERCATOR_AT_CENTRE
            ? origin.minus(projected(new Vec2(centralMeridian(), definition.number("lat_0"))))
            : origin;
    Optional<String> shifted =
        definition
            .datum()
            .movement()
            .map(it -> it.stream().map(Projector::plain).collect(Collectors.joining(",")))
            .map(it -> "+proj=longlat " + ellipsoidOf(definition.datum()) + " +towgs84=" + it);
    String wgs84 = "+proj=longlat +datum=WGS84";
    shiftToWgs84 = shifted.map(it -> shift(it, wgs84)).orElse(UnaryOperator.identity());
    shiftFromWgs84 = shifted.map(it -> shift(wgs84, it)).orElse(UnaryOperator.identity());
  }

  /** Throws if proj4j finds the parameters senseless, as for a cone without parallels. */
  static void check(CrsDefinition definition) {
    Projector projector = new Projector(definition);
    if (!Double.isFinite(projector.falseOrigin.length())) {
      throw new IllegalArgumentException("its parameters make no projection");
    }
  }

  private static CoordinateReferenceSystem systemOf(String parameters) {
    return new CRSFactory().createFromParameters(null, parameters);
  }

  private static UnaryOperator<Vec2> shift(String from, String to) {
    CoordinateTransform transform =
        new CoordinateTransformFactory().createTransform(systemOf(from), systemOf(to));
    return point -> apply(it -> transform.transform(it, new ProjCoordinate()), point);
  }

  private static Vec2 apply(UnaryOperator<ProjCoordinate> step, Vec2 point) {
    if (!Double.isFinite(point.x() + point.y())) {
      return NOWHERE;
    }
    try {
      ProjCoordinate result = step.apply(new ProjCoordinate(point.x(), point.y()));
      return new Vec2(result.x, result.y);
    } catch (Proj4jException | IllegalStateException outside) {
      return NOWHERE;
    }
  }

  private double centralMeridian() {
    return definition.number("lon_0") + definition.datum().meridian();
  }

  /** proj4j's parameters for metres east and north of the projection's natural origin. */
  private String projectionOf(CrsDefinition system) {
    Map<String, Double> numbers = new TreeMap<>(system.numbers());
    numbers.remove("x_0");
    numbers.remove("y_0");
    numbers.put("lon_0", centralMeridian());
    String ellipsoid = ellipsoidOf(system.datum());
    String name = system.method().projName();
    switch (system.method()) {
      case TRANSVERSE_MERCATOR -> name = system.datum().inverseFlattening() == 0 ? name : "etmerc";
      case WEB_MERCATOR -> {
        name = "merc";
        ellipsoid = "+a=" + plain(system.datum().radius()) + " +es=0";
      }
      case OBLIQUE_MERCATOR, OBLIQUE_MERCATOR_AT_CENTRE -> {
        if (system.number("alpha") == 90 && system.method() != Method.OBLIQUE_MERCATOR) {
          name = "somerc";
        } else {
          name = Method.OBLIQUE_MERCATOR.projName();
          numbers.put("lonc", numbers.remove("lon_0"));
        }
      }
      case CYLINDRICAL_EQUAL_AREA -> numbers.put("lat_ts", system.number("lat_1"));
      default -> {}
    }
    return numbers.entrySet().stream()
        .map(it -> " +" + it.getKey() + "=" + plain(it.getValue()))
        .collect(Collectors.joining("", "+proj=" + name, " " + ellipsoid));
  }

  private static String ellipsoidOf(Datum datum) {
    return "+a=" + plain(datum.radius()) + " +es=" + plain(datum.eccentricitySquared());
  }

  static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private Vec2 projected(Vec2 degrees) {
    Vec2 wrapped = new Vec2(Math.IEEEremainder(degrees.x(), 360), degrees.y());
    return apply(it -> projection.orElseThrow().project(it, new ProjCoordinate()), wrapped);
  }

  /** The longitude from Greenwich and the latitude of a point, on the system's own datum. */
  Vec2 toDegrees(Vec2 stored) {
    Vec2 scaled = turned(stored).times(definition.unit());
    if (projection.isEmpty()) {
      return Math.abs(scaled.x()) <= 360 && Math.abs(scaled.y()) <= 90
          ? new Vec2(
              Math.IEEEremainder(scaled.x() + definition.datum().meridian(), 360), scaled.y())
          : NOWHERE;
    }
    return apply(
        it -> projection.get().inverseProject(it, new ProjCoordinate()), scaled.minus(falseOrigin));
  }

  Vec2 fromDegrees(Vec2 degrees) {
    Vec2 scaled =
        projection.isEmpty()
            ? new Vec2(
                Math.IEEEremainder(degrees.x() - definition.datum().meridian(), 360), degrees.y())
            : projected(degrees).plus(falseOrigin);
    return turned(scaled.times(1 / definition.unit()));
  }

  /** Between the system's axes and east and north, in either direction. */
  private Vec2 turned(Vec2 point) {
    return switch (definition.axes()) {
      case EAST_NORTH -> point;
      case WEST_SOUTH -> point.times(-1);
      case SOUTH_WEST -> new Vec2(-point.y(), -point.x());
    };
  }

  Vec2 toWgs84(Vec2 stored) {
    return shiftToWgs84.apply(toDegrees(stored));
  }

  Vec2 fromWgs84(Vec2 degrees) {
    return fromDegrees(shiftFromWgs84.apply(degrees));
  }

  /**
   * The greatest share by which a projection's lengths at a point differ from those on the ground:
   * the axes of Tissot's indicatrix, less one.
   */
  double distortionAt(Vec2 stored) {
    Vec2 degrees = toDegrees(stored);
    double latitude = Math.max(-89.99, Math.min(89.99, degrees.y()));
    Vec2 here = new Vec2(degrees.x(), latitude);
    Datum earth = definition.datum().inverseFlattening() == 0 ? Datum.WGS84 : definition.datum();
    double normal = earth.normalRadiusAt(latitude);
    double alongMeridian =
        (1 - earth.eccentricitySquared()) * normal * Math.pow(normal / earth.radius(), 2);
    double step = Math.toRadians(STEP);
    Vec2 origin = projected(here);
    Vec2 east =
        projected(here.plus(new Vec2(STEP, 0)))
            .minus(origin)
            .times(1 / (step * normal * Angles.cosine(latitude)));
    Vec2 north =
        projected(here.plus(new Vec2(0, STEP))).minus(origin).times(1 / (step * alongMeridian));
    double mean = Math.hypot(east.x() + north.y(), east.y() - north.x()) / 2;
    double spread = Math.hypot(east.x() - north.y(), east.y() + north.x()) / 2;
    return Math.abs(mean - 1) + spread;
  }
}
