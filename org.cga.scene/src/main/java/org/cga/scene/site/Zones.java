package org.cga.scene.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.city.district.Draping;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.extension.FormatException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/**
 * Polygons that give their properties to the shapes in them. A shape lies in the zone under its
 * middle, and where zones overlap, in the smallest. A property that the shape has stays its own.
 */
public final class Zones {
  /** Before a property's name: the attribute that holds the layer from which a shape has it. */
  private static final String GIVEN_BY = "/zone/";

  /** A piece that is thinner than this on average, in metres, is only a border drawn twice. */
  private static final double THINNEST = 0.25;

  private record Zone(
      String id, Geometry area, PreparedGeometry prepared, Map<String, Value> values) {}

  /** A part of a lot, in a zone or in none. */
  private record Piece(Polygon area, Optional<Zone> zone) {}

  private static final Comparator<Zone> SMALLEST_FIRST =
      Comparator.<Zone>comparingDouble(zone -> zone.area.getArea()).thenComparing(Zone::id);

  private final String layer;
  private final BoxIndex<Zone> zones;

  private Zones(String layer, List<Zone> zones) {
    this.layer = layer;
    this.zones = new BoxIndex<>(zones, Zone::area);
  }

  /**
   * The zones of a map. One that cannot be read is refused, since its lots would get other values.
   *
   * @param layer the name of the property that tells a shape its zone
   */
  public static Zones of(String layer, ShapeSource shapes) throws FormatException {
    List<Zone> zones = new ArrayList<>();
    for (InitialShape shape : shapes) {
      if (shape.failure().isPresent()) {
        throw new FormatException(
            "the zone '%s' cannot be used: %s"
                .formatted(shape.name(), shape.failure().get().message()));
      }
      Geometry area = planOf(shape.geometry());
      Map<String, Value> values = new LinkedHashMap<>(shape.attributes());
      values.keySet().removeIf(LotPieces::isPerEdge);
      zones.add(
          new Zone(
              shape.id().orElse(shape.name()),
              area,
              PreparedGeometryFactory.prepare(area),
              values));
    }
    return new Zones(layer, zones);
  }

  private static Geometry planOf(Mesh mesh) {
    return Shapes2d.union(
        mesh.faces().stream()
            .flatMap(face -> Shapes2d.mended(Shapes2d.planOf(mesh, face)).stream())
            .toList());
  }

  /** For each property that a shape has from a zone, the name of that layer. */
  public static Map<String, String> giversOf(InitialShape zoned) {
    Map<String, String> givers = new HashMap<>();
    zoned
        .attributes()
        .forEach(
            (name, layer) -> {
              if (name.startsWith(GIVEN_BY)) {
                givers.put(name.substring(GIVEN_BY.length()), layer.text());
              }
            });
    return givers;
  }

  /** The shape without what {@link #giversOf} reads. */
  public static InitialShape unmarked(InitialShape zoned, Set<String> given) {
    InitialShape.Builder plain = zoned.toBuilder();
    given.forEach(name -> plain.withoutAttribute(GIVEN_BY + name));
    return plain.build();
  }

  /** The shape with the properties of its zone, if it lies in one. */
  InitialShape applyTo(InitialShape shape) {
    Vec3 middle = Middles.of(shape.geometry());
    Point point = Shapes2d.point(new Vec2(middle.x(), -middle.z()));
    return zones.near(point, 0).stream()
        .filter(zone -> zone.prepared.covers(point))
        .min(SMALLEST_FIRST)
        .map(zone -> within(zone, shape))
        .orElse(shape);
  }

  /**
   * The pieces of a lot that lies in several zones, or partly in none, each with the properties of
   * its own. Empty for any other shape, such as a street or a building's footprint.
   */
  List<InitialShape> cut(InitialShape lot) {
    Mesh mesh = lot.geometry();
    if (mesh.faces().size() != 1
        || Draping.isPaved(lot)
        || lot.attributes().containsKey("building")) {
      return List.of();
    }
    List<Piece> pieces = withoutSlivers(piecesOf(planOf(mesh)));
    if (pieces.stream().map(Piece::zone).distinct().count() < 2) {
      return List.of();
    }
    Map<String, Integer> counts = new HashMap<>();
    List<InitialShape> shapes = new ArrayList<>();
    for (Piece piece : pieces) {
      String place = piece.zone.map(zone -> " in " + zone.id).orElse(" outside");
      int number = counts.merge(place, 1, Integer::sum);
      InitialShape shape =
          LotPieces.of(lot, piece.area, number == 1 ? place : place + " " + number);
      shapes.add(piece.zone.map(zone -> within(zone, shape)).orElse(shape));
    }
    return shapes;
  }

  private List<Piece> piecesOf(Geometry plan) {
    List<Piece> pieces = new ArrayList<>();
    Geometry rest = plan;
    for (Zone zone : zones.near(plan, 0).stream().sorted(SMALLEST_FIRST).toList()) {
      if (!rest.isEmpty() && zone.prepared.intersects(rest)) {
        Shapes2d.intersection(rest, zone.area)
            .forEach(part -> pieces.add(new Piece(part, Optional.of(zone))));
        rest = Shapes2d.union(Shapes2d.difference(rest, zone.area));
      }
    }
    Shapes2d.polygonsOf(rest).forEach(part -> pieces.add(new Piece(part, Optional.empty())));
    pieces.sort(Comparator.comparingDouble(piece -> -piece.area.getArea()));
    return pieces;
  }

  /** Each sliver goes to the largest piece that it borders on, so that no land is lost. */
  private static List<Piece> withoutSlivers(List<Piece> largestFirst) {
    List<Piece> kept = new ArrayList<>();
    for (Piece piece : largestFirst) {
      boolean isLoose = true;
      boolean isSliver = 2 * piece.area.getArea() / piece.area.getLength() < THINNEST;
      for (int index = 0; isSliver && isLoose && index < kept.size(); index++) {
        Optional<Polygon> joined = Shapes2d.joined(kept.get(index).area, piece.area);
        if (joined.isPresent()) {
          kept.set(index, new Piece(joined.get(), kept.get(index).zone));
          isLoose = false;
        }
      }
      if (isLoose) {
        kept.add(piece);
      }
    }
    return kept;
  }

  private InitialShape within(Zone zone, InitialShape shape) {
    InitialShape.Builder zoned = shape.toBuilder();
    zone.values.forEach(
        (name, value) -> {
          Value own = shape.attributes().get(name);
          if (own == null || own.text().isBlank()) {
            zoned.attribute(name, value).attribute(GIVEN_BY + name, Value.of(layer));
          }
        });
    return zoned
        .attribute(layer, Value.of(zone.id))
        .attribute(GIVEN_BY + layer, Value.of(layer))
        .build();
  }
}
