package org.cga.city.district;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.city.drawing.DrawnShape;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.decode.PlaceSeeds;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.value.FloatArray;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Polygon;

/**
 * Makes initial shapes of patches, each with a name, an id and a seed that last. An origin is the
 * easting and northing of the zero of a patch's map.
 */
final class ShapeRegister {
  private final Optional<Georeference> place;
  private final PlaceNames names = new PlaceNames();

  ShapeRegister(Optional<Georeference> place) {
    this.place = place;
  }

  int numberOf(Polygon block, Vec2 origin) {
    return names.numberOf(block, origin);
  }

  /** The mesh is the patch in world coordinates. */
  InitialShape.Builder shapeOf(Patch patch, Vec2 origin, Mesh mesh) {
    return typed(placed(patch, origin, mesh), patch);
  }

  /** Its name is its id in the drawing, and gives its seed, so both follow it anywhere. */
  InitialShape drawn(String id, DrawnShape drawn) {
    DrawnShape shape = drawn.fromFirstEdge();
    double[] widths = shape.streetWidths().stream().mapToDouble(Double::doubleValue).toArray();
    Patch patch =
        new Patch(
            "Lot",
            List.of(Patch.face(List.of(shape.corners()), at -> Uvs.NONE)),
            Map.of("streetWidth", FloatArray.of(widths)));
    return typed(named(id, patch.meshAt(Vec2.ZERO), id.hashCode() / 2), patch).build();
  }

  private static InitialShape.Builder typed(InitialShape.Builder shape, Patch patch) {
    return shape
        .startRule(patch.startRule())
        .attribute("startRule", Value.of(patch.startRule()))
        .attribute("shapeType", Value.of(patch.startRule()))
        .attributes(patch.attributes());
  }

  /** It has no start rule, so that it fails under any rules. */
  InitialShape lost(Polygon land, Vec2 origin, String cause) {
    Patch patch =
        new Patch("Block", List.of(Patch.face(Shapes2d.ringsOf(land), at -> Uvs.NONE)), Map.of());
    return placed(patch, origin, patch.meshAt(origin))
        .failure(
            RunCode.BLOCK.id(),
            "the land at " + placeOf(land, origin) + " is left out, since " + cause)
        .build();
  }

  private InitialShape.Builder placed(Patch patch, Vec2 origin, Mesh mesh) {
    String name = names.nameOf(patch.startRule(), patch.polygons(), origin);
    return named(name, mesh, PlaceSeeds.of(mesh, place));
  }

  private InitialShape.Builder named(String name, Mesh mesh, int seed) {
    InitialShape.Builder shape =
        InitialShape.builder(name, mesh).id(name).seed(seed).attribute("name", Value.of(name));
    place.ifPresent(shape::georeference);
    return shape;
  }

  /** The easting and northing of its middle, in whole metres. */
  static String placeOf(Polygon land, Vec2 origin) {
    Vec2 middle = JtsPolygons.fromJts(land.getCentroid().getCoordinate()).plus(origin);
    return Math.round(middle.x()) + ", " + Math.round(middle.y());
  }
}
