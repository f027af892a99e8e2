package org.cga.runtime.geometry.skeleton;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Valid polygons of the kinds that are hard for a skeleton, as a boundary and its holes. */
public final class Footprints {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private Footprints() {}

  /** Checks a property on so many polygons. A failure names the seed and prints the polygon. */
  public static void forEach(int count, BiConsumer<List<List<Vec2>>, Random> property) {
    for (int seed = 0; seed < count; seed++) {
      List<List<Vec2>> rings = generate(seed);
      try {
        property.accept(rings, new Random(seed * 104729L));
      } catch (AssertionError | RuntimeException failure) {
        throw new AssertionError("Seed " + seed + " fails: " + print(rings), failure);
      }
    }
  }

  /** The polygon for a seed: of any kind, and exact, turned, rounded or shaken at any scale. */
  public static List<List<Vec2>> generate(int seed) {
    Random random = new Random(seed * 7919L);
    while (true) {
      List<List<Vec2>> rings =
          switch (seed % 5) {
            case 0 -> cells(random, false);
            case 1 -> cells(random, true);
            case 2 -> star(random, 3 + random.nextInt(30));
            case 3 -> regular(random);
            default -> wings(random);
          };
      rings = disturbed(rings, random);
      if (toJts(rings).isValid()) {
        return rings;
      }
    }
  }

  /** A star-shaped polygon with points at random distances. */
  public static List<List<Vec2>> star(Random random, int points) {
    List<Vec2> ring = new ArrayList<>();
    for (int i = 0; i < points; i++) {
      double angle = 2 * Math.PI * (i + 0.4 * random.nextDouble()) / points;
      ring.add(polar(angle, 5 + 15 * random.nextDouble()));
    }
    return List.of(ring);
  }

  /** Reads well-known text. */
  public static List<List<Vec2>> parse(String text) {
    try {
      return fromJts((Polygon) new WKTReader().read(text));
    } catch (ParseException e) {
      throw new IllegalArgumentException(text, e);
    }
  }

  /** Well-known text at full precision. */
  public static String print(List<List<Vec2>> rings) {
    return new InputPolygon(rings, false).toString();
  }

  public static Polygon toJts(List<List<Vec2>> rings) {
    List<LinearRing> closed = new ArrayList<>();
    for (List<Vec2> ring : rings) {
      Coordinate[] points = new Coordinate[ring.size() + 1];
      for (int i = 0; i < points.length; i++) {
        Vec2 point = ring.get(i % ring.size());
        points[i] = new Coordinate(point.x(), point.y());
      }
      closed.add(FACTORY.createLinearRing(points));
    }
    LinearRing boundary = closed.remove(0);
    return FACTORY.createPolygon(boundary, closed.toArray(LinearRing[]::new));
  }

  /** Squares or half squares of a grid: many events at once, points in line, touching holes. */
  private static List<List<Vec2>> cells(Random random, boolean diagonals) {
    int size = 2 + random.nextInt(6);
    List<Geometry> cells = new ArrayList<>();
    for (int cell = 0; cell < size * size; cell++) {
      int x = 3 * (cell % size);
      int y = 3 * (cell / size);
      List<Vec2> square =
          new ArrayList<>(
              List.of(
                  new Vec2(x, y), new Vec2(x + 3, y), new Vec2(x + 3, y + 3), new Vec2(x, y + 3)));
      if (diagonals && random.nextInt(4) == 0) {
        square.remove(random.nextInt(4));
      }
      if (cell == 0 || random.nextInt(4) > 0) {
        cells.add(toJts(List.of(square)));
      }
    }
    Polygon union = largest(OverlayNGRobust.union(cells));
    return fromJts(
        random.nextBoolean() ? union : largest(DouglasPeuckerSimplifier.simplify(union, 0)));
  }

  /** Overlapping rectangles measured in decimetres, as buildings are. */
  private static List<List<Vec2>> wings(Random random) {
    List<Geometry> wings = new ArrayList<>();
    for (int count = 1 + random.nextInt(8); count > 0; count--) {
      double x = random.nextInt(200) / 10.0;
      double y = random.nextInt(200) / 10.0;
      double width = (10 + random.nextInt(200)) / 10.0;
      double depth = (10 + random.nextInt(60)) / 10.0;
      boolean alongX = random.nextBoolean();
      wings.add(
          FACTORY.toGeometry(
              new Envelope(x, x + (alongX ? width : depth), y, y + (alongX ? depth : width))));
    }
    return fromJts(largest(OverlayNGRobust.union(wings)));
  }

  /** Regular polygons, stars and rings, where everything meets at once. */
  private static List<List<Vec2>> regular(Random random) {
    int points = 3 + random.nextInt(40);
    double inner = points % 2 == 0 && random.nextBoolean() ? 6 : 10;
    List<Vec2> ring = new ArrayList<>();
    List<Vec2> hole = new ArrayList<>();
    for (int i = 0; i < points; i++) {
      ring.add(polar(2 * Math.PI * i / points, i % 2 == 0 ? 10 : inner));
      hole.add(polar(-2 * Math.PI * i / points, 3));
    }
    return random.nextInt(3) == 0 ? List.of(ring, hole) : List.of(ring);
  }

  private static List<List<Vec2>> disturbed(List<List<Vec2>> rings, Random random) {
    double angle = random.nextInt(3) == 0 ? 0 : random.nextDouble() * 2 * Math.PI;
    Vec2 axis = polar(angle, 1);
    List<List<Vec2>> turned =
        map(rings, point -> axis.times(point.x()).plus(axis.turnedLeft().times(point.y())));
    double noise = Math.pow(10, -1 - 11 * random.nextDouble());
    return switch (random.nextInt(4)) {
      case 0 -> turned;
      case 1 -> map(turned, point -> new Vec2((float) point.x(), (float) point.y()));
      default -> map(turned, point -> point.plus(polar(random.nextDouble() * 2 * Math.PI, noise)));
    };
  }

  private static List<List<Vec2>> map(List<List<Vec2>> rings, UnaryOperator<Vec2> change) {
    return rings.stream().map(ring -> ring.stream().map(change).toList()).toList();
  }

  private static Vec2 polar(double angle, double radius) {
    return new Vec2(radius * Math.cos(angle), radius * Math.sin(angle));
  }

  private static Polygon largest(Geometry parts) {
    Geometry largest = parts.getGeometryN(0);
    for (int i = 1; i < parts.getNumGeometries(); i++) {
      if (parts.getGeometryN(i).getArea() > largest.getArea()) {
        largest = parts.getGeometryN(i);
      }
    }
    return (Polygon) largest;
  }

  private static List<List<Vec2>> fromJts(Polygon polygon) {
    List<List<Vec2>> rings = new ArrayList<>();
    rings.add(points(polygon.getExteriorRing(), true));
    for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
      rings.add(points(polygon.getInteriorRingN(i), false));
    }
    return rings;
  }

  private static List<Vec2> points(LinearRing ring, boolean counterClockwise) {
    List<Vec2> points = new ArrayList<>();
    for (Coordinate point : ring.getCoordinates()) {
      points.add(new Vec2(point.x, point.y));
    }
    if (Orientation.isCCWArea(ring.getCoordinates()) != counterClockwise) {
      Collections.reverse(points);
    }
    return points.subList(0, points.size() - 1);
  }

  /** A circle with points about a metre apart, half of them concave. */
  public static List<List<Vec2>> wavy(int points) {
    List<Vec2> ring = new ArrayList<>();
    for (int point = 0; point < points; point++) {
      double angle = 2 * Math.PI * point / points;
      double radius = points / 6.0 + 0.4 * Math.sin(1.7 * point);
      ring.add(new Vec2(Math.cos(angle), Math.sin(angle)).times(radius));
    }
    return List.of(ring);
  }

  /** A square with rows of square yards in random order, which are in line or turned at random. */
  public static List<List<Vec2>> yards(Random random, int row, boolean inLine) {
    List<List<Vec2>> rings = new ArrayList<>();
    for (int x = 1; x <= row; x++) {
      for (int y = 1; y <= row; y++) {
        Vec2 middle = new Vec2(10 * x, 10 * y);
        Vec2 arm =
            inLine ? new Vec2(2, 2) : new Vec2(random.nextDouble(1, 3), random.nextDouble(3));
        Vec2 other = arm.turnedLeft();
        rings.add(
            List.of(middle.plus(arm), middle.minus(other), middle.minus(arm), middle.plus(other)));
      }
    }
    Collections.shuffle(rings, random);
    double side = 10 * (row + 1);
    rings.add(0, List.of(Vec2.ZERO, new Vec2(side, 0), new Vec2(side, side), new Vec2(0, side)));
    return rings;
  }
}
