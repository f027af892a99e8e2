package org.cga.formats.raster;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** A raster in the world of some shapes. One that names no place is stretched over their bounds. */
public final class PlacedRaster {
  /** A raster that is stretched over a point or a line is still so many metres wide. */
  private static final double LEAST_EXTENT = 1e-3;

  private final Raster raster;
  private final AffineTransformation cellsToMap;
  private final AffineTransformation mapToCells;
  private final Optional<CoordinateSystem> system;
  private final Optional<MapTransform> placement;
  private final Envelope extent;

  /** The bounds are asked for only if the raster has no location. */
  public PlacedRaster(Raster raster, Optional<Georeference> place, Supplier<Bounds> bounds)
      throws FormatException {
    this.raster = raster;
    cellsToMap =
        raster.location().map(Raster.Location::cellsToMap).orElseGet(() -> over(bounds.get()));
    try {
      mapToCells = cellsToMap.getInverse();
    } catch (NoninvertibleTransformationException flat) {
      throw new IllegalStateException("the cells of a raster have a size", flat);
    }
    Optional<CoordinateSystem> built =
        place.filter(it -> raster.location().isPresent()).map(MapTransform::mapOf);
    system = raster.location().flatMap(Raster.Location::system).or(() -> built);
    Optional<String> obstacle = built.flatMap(map -> system.orElseThrow().obstacleTo(map));
    if (obstacle.isPresent()) {
      throw new FormatException(
          raster.name()
              + ": it cannot be laid under shapes in "
              + built.get()
              + ": "
              + obstacle.get());
    }
    placement = built.map(map -> new MapTransform(system.orElseThrow(), map));
    extent =
        cellsToMap
            .transform(
                JtsPolygons.FACTORY.toGeometry(new Envelope(0, raster.columns(), 0, raster.rows())))
            .getEnvelopeInternal();
  }

  /** The refusal of a raster that has no location, where nothing says how large it is. */
  public static FormatException lacksPlace(Raster raster) {
    return new FormatException(
        raster.name()
            + ": it does not say where it lies; give a GeoTIFF, or put a world file beside it");
  }

  Raster raster() {
    return raster;
  }

  /** Of its coordinates; one for degrees. */
  double metresPerUnit() {
    return system.map(CoordinateSystem::metresPerUnit).orElse(1.0);
  }

  private AffineTransformation over(Bounds bounds) {
    double width = Math.max(LEAST_EXTENT, bounds.size().x()) / raster.columns();
    double height = Math.max(LEAST_EXTENT, bounds.size().z()) / raster.rows();
    return new AffineTransformation(width, 0, bounds.min().x(), 0, -height, -bounds.min().z());
  }

  /** A place in its coordinates. A raster of the globe may count longitudes up to 360. */
  private Coordinate storedOf(Vec3 world) {
    Vec3 stored =
        placement.map(place -> place.toSource(world)).orElse(new Vec3(world.x(), -world.z(), 0));
    boolean isGlobe = placement.isPresent() && system.orElseThrow().isGeographic();
    double turns = isGlobe ? Math.rint((extent.centre().x - stored.x()) / 360) : 0;
    return new Coordinate(stored.x() + (Math.abs(turns) == 1 ? 360 * turns : 0), stored.y());
  }

  Vec2 cellOf(Vec3 world) {
    return JtsPolygons.fromJts(mapToCells.transform(storedOf(world), new Coordinate()));
  }

  /** A place in shares of the raster's width and height, from its upper left corner. */
  public Vec2 shareAt(Vec3 world) {
    Vec2 cell = cellOf(world);
    return new Vec2(cell.x() / raster.columns(), cell.y() / raster.rows());
  }

  /** The way back from {@link #shareAt}, at height 0; not finite where the world has no place. */
  public Vec3 worldAt(Vec2 share) {
    Coordinate stored =
        cellsToMap.transform(
            new Coordinate(share.x() * raster.columns(), share.y() * raster.rows()),
            new Coordinate());
    return placement
        .map(place -> place.toWorld(new Vec3(stored.x, stored.y, 0)))
        .orElse(new Vec3(stored.x, 0, 0 - stored.y));
  }

  /** Its corners in the world. */
  public List<Vec3> corners() {
    return Stream.of(new Vec2(0, 0), new Vec2(1, 0), new Vec2(1, 1), new Vec2(0, 1))
        .map(this::worldAt)
        .toList();
  }

  /** The length of a cell's shorter side at a place, in metres. */
  public double cellSizeAt(Vec3 world) {
    Vec2 cell = cellOf(world);
    return 1
        / Math.max(
            cellOf(world.plus(Vec3.UNIT_X)).distanceTo(cell),
            cellOf(world.plus(Vec3.UNIT_Z)).distanceTo(cell));
  }

  /** Whether the box around some points reaches the raster, or within half a cell of it. */
  public boolean touches(List<Vec3> points) {
    Envelope box = new Envelope();
    points.stream()
        .map(this::cellOf)
        .filter(cell -> Double.isFinite(cell.length()))
        .forEach(cell -> box.expandToInclude(cell.x(), cell.y()));
    return box.intersects(new Envelope(-0.5, raster.columns() + 0.5, -0.5, raster.rows() + 0.5));
  }

  /** The refusal of a raster that no shape touches, with both extents in its coordinates. */
  public FormatException misses(Bounds shapes) {
    Envelope box = new Envelope(storedOf(shapes.min()), storedOf(shapes.max()));
    boolean isNamed = raster.location().flatMap(Raster.Location::system).isPresent();
    return new FormatException(
        raster.name()
            + ": no shape touches it: it covers "
            + describe(extent)
            + ", and the shapes "
            + describe(box)
            + (placement.isPresent() ? ", in " + system.orElseThrow() : "")
            + (placement.isEmpty()
                ? "; they have no place on earth unless --source-crs, or --crs with --center, gives one"
                : (isNamed
                    ? ""
                    : "; if it is in another system, name that in a .prj file beside it")));
  }

  private static String describe(Envelope box) {
    DecimalFormat digits =
        new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT));
    return "x %s to %s, y %s to %s"
        .formatted(
            digits.format(box.getMinX()),
            digits.format(box.getMaxX()),
            digits.format(box.getMinY()),
            digits.format(box.getMaxY()));
  }

  /** Whether a place is on the raster, or within half a cell of it. */
  public boolean covers(Vec3 world) {
    Vec2 cell = cellOf(world);
    return cell.x() >= -0.5
        && cell.x() <= raster.columns() + 0.5
        && cell.y() >= -0.5
        && cell.y() <= raster.rows() + 0.5;
  }

  /** The value of the cell at a place; nan if there is none. */
  public double valueAt(Vec3 world) {
    Vec2 cell = cellOf(world);
    return covers(world)
        ? raster.at((int) Math.floor(cell.x()), (int) Math.floor(cell.y()))
        : Double.NaN;
  }

  /** A value that changes smoothly from cell to cell, and goes on beyond the border. */
  public double smoothValueAt(Vec3 world) {
    return raster.interpolatedAt(cellOf(world));
  }

  /** The corners of cells are whole numbers, so the overlay is exact. */
  private static Geometry unionOfCells(List<Geometry> runs) {
    List<Polygon> polygons = new ArrayList<>();
    UnaryUnionNG.union(runs, JtsPolygons.FACTORY, new PrecisionModel(1))
        .apply(new PolygonExtracter(polygons));
    polygons.removeIf(Polygon::isEmpty);
    return JtsPolygons.FACTORY.createMultiPolygon(polygons.toArray(Polygon[]::new));
  }

  /** The cells below a value as polygons, without their steps, in eastings and northings. */
  public Geometry below(double threshold) {
    List<Geometry> runs = new ArrayList<>();
    for (int row = 0; row < raster.rows(); row++) {
      int start = 0;
      for (int column = 0; column <= raster.columns(); column++) {
        if (column == raster.columns() || !(raster.at(column, row) < threshold)) {
          if (column > start) {
            runs.add(JtsPolygons.FACTORY.toGeometry(new Envelope(start, column, row, row + 1)));
          }
          start = column + 1;
        }
      }
    }
    Geometry area =
        cellsToMap.transform(TopologyPreservingSimplifier.simplify(unionOfCells(runs), 1));
    placement.ifPresent(
        place -> {
          area.apply(
              (CoordinateFilter)
                  point -> {
                    Vec3 world = place.toWorld(new Vec3(point.x, point.y, 0));
                    point.setCoordinate(new Coordinate(world.x(), 0 - world.z()));
                  });
          area.geometryChanged();
        });
    return area.isValid() ? area : GeometryFixer.fix(area);
  }
}
