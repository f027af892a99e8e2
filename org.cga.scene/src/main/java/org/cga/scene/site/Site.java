package org.cga.scene.site;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.cga.formats.gis.crs.CoordinateSystem;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.formats.raster.PlacedRaster;
import org.cga.formats.raster.Raster;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where a scene's shapes lie.
 *
 * @param bounds empty while there are none
 */
public record Site(Optional<Georeference> place, Optional<Bounds> bounds) {
  /** The ground is drawn in steps of so many metres, so that small edits leave it alone. */
  private static final double STEP = 50;

  /** With no shapes yet, in the coordinate system of this name. */
  public static Site in(Optional<String> system) {
    return new Site(
        system.map(CoordinateSystem::of).map(map -> new MapTransform(map, map)), Optional.empty());
  }

  /** The name of the system to build in over a raster, if that names its own. */
  public static Optional<String> systemFor(Raster raster) {
    Coordinate middle = new Coordinate(raster.columns() / 2.0, raster.rows() / 2.0);
    return raster
        .location()
        .flatMap(
            location -> {
              Vec2 stored =
                  JtsPolygons.fromJts(location.cellsToMap().transform(middle, new Coordinate()));
              return location
                  .system()
                  .filter(it -> it.lack().isEmpty())
                  .flatMap(system -> MapTransform.around(system, stored));
            })
        .flatMap(MapTransform::nameOfMap);
  }

  public Site with(InitialShape shape) {
    if (shape.geometry().positions().isEmpty()) {
      return this;
    }
    Bounds own = shape.geometry().bounds();
    return new Site(
        bounds.isEmpty() ? shape.georeference() : place.or(shape::georeference),
        Optional.of(bounds.map(own::union).orElse(own)));
  }

  /** The same site with level bounds that reach out to the next step. */
  public Site coarse() {
    return new Site(
        place,
        bounds.map(
            it -> new Bounds(stepped(it.min(), Math::floor), stepped(it.max(), Math::ceil))));
  }

  private static Vec3 stepped(Vec3 point, DoubleUnaryOperator rounding) {
    return new Vec3(
        STEP * rounding.applyAsDouble(point.x() / STEP),
        0,
        STEP * rounding.applyAsDouble(point.z() / STEP));
  }

  /** A raster that names no place is stretched over the shapes. */
  public PlacedRaster under(Raster raster) throws FormatException {
    if (raster.location().isEmpty() && bounds.isEmpty()) {
      throw PlacedRaster.lacksPlace(raster);
    }
    return new PlacedRaster(raster, place, bounds::orElseThrow);
  }
}
