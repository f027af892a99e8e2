package org.cga.city.district;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.cga.city.block.Block;
import org.cga.city.block.Division;
import org.cga.city.block.LotPatches;
import org.cga.city.block.LotSettings;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.message.RunCode;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/**
 * One block on its way to lots. They depend on its outline alone: it is rounded, starts at a fixed
 * corner and has a zero of its own, so that no last digit from elsewhere decides between two cuts
 * that are equally good.
 *
 * @param land on a map whose zero lies at the origin, an easting and a northing
 * @param seed its own, which that of the district is added to
 */
record Parcelling(Polygon land, Vec2 origin, int number, int seed) {
  private static final PrecisionModel MILLIMETRES = new PrecisionModel(1000);

  /** The streets before a block. A place is an easting and a northing on its border. */
  interface Frontage {
    boolean hasStreetAt(Vec2 place);

    CrossSection streetAt(Vec2 place);
  }

  /** One, unless the land is thinner than a millimetre somewhere. The zero is in whole metres. */
  static List<Parcelling> of(Polygon land, Vec2 zero, ShapeRegister register) {
    List<Parcelling> blocks = new ArrayList<>();
    for (Polygon part : Shapes2d.polygonsOf(GeometryPrecisionReducer.reduce(land, MILLIMETRES))) {
      Envelope box = part.getEnvelopeInternal();
      Vec2 corner = new Vec2(Math.floor(box.getMinX()), Math.floor(box.getMinY()));
      Geometry near =
          GeometryPrecisionReducer.reducePointwise(
              Shapes2d.moved(part, corner.times(-1)), MILLIMETRES);
      Polygon own = Shapes2d.polygon(Shapes2d.ringsOf((Polygon) near.norm()));
      Vec2 origin = zero.plus(corner);
      blocks.add(
          new Parcelling(
              own,
              origin,
              register.numberOf(own, origin),
              ShapeRegister.placeOf(own, origin).hashCode()));
    }
    return blocks;
  }

  /**
   * The lots, or else one shape that fails.
   *
   * @param obstacles in eastings and northings
   * @param raise gives a level lot its heights
   */
  List<InitialShape> lots(
      LotSettings settings,
      int districtSeed,
      Frontage frontage,
      Geometry obstacles,
      UnaryOperator<Mesh> raise,
      ShapeRegister register) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    try {
      Block block = new Block(land, place -> !frontage.hasStreetAt(place.plus(origin)));
      Division division = new Division(block, settings, 31L * districtSeed + seed);
      LotPatches maker =
          new LotPatches(block, number, place -> frontage.streetAt(place.plus(origin)));
      List<InitialShape> lots = new ArrayList<>();
      for (Polygon lot : division.lots(near(obstacles))) {
        Patch patch = maker.of(lot);
        InitialShape.Builder shape =
            register.shapeOf(patch, origin, raise.apply(patch.meshAt(origin)));
        if (division.isTooLarge(lot)) {
          shape.failure(RunCode.LOT_LIMITS.id(), conflictAt(lot, settings));
        }
        lots.add(shape.build());
      }
      return lots;
    } catch (GeometryException | TopologyException failure) {
      return List.of(register.lost(land, origin, "it cannot be divided: " + failure.getMessage()));
    }
  }

  /** Its land in eastings and northings. */
  Polygon onMap() {
    return (Polygon) Shapes2d.moved(land, origin);
  }

  /** What its lots are to cover, in eastings and northings. */
  Geometry without(Geometry obstacles) {
    return Shapes2d.moved(Shapes2d.union(Shapes2d.difference(land, near(obstacles))), origin);
  }

  private Geometry near(Geometry obstacles) {
    Geometry box = onMap().getEnvelope().buffer(1);
    return Shapes2d.moved(Shapes2d.union(Shapes2d.intersection(obstacles, box)), origin.times(-1));
  }

  private String conflictAt(Polygon lot, LotSettings settings) {
    return String.format(
        Locale.ROOT,
        "the lot at %s has %,.0f m², more than max-lot-area (%,.0f), but any cut leaves a piece"
            + " under min-lot-area (%,.0f); move the two farther apart",
        ShapeRegister.placeOf(lot, origin),
        lot.getArea(),
        settings.maxArea(),
        settings.minArea());
  }
}
