package org.cga.city.district;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import org.cga.city.block.Block;
import org.cga.city.block.Cut;
import org.cga.city.block.Division;
import org.cga.city.block.LotPatches;
import org.cga.city.block.LotSettings;
import org.cga.city.network.CrossSection;
import org.cga.city.plane.Memo;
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
 * @param cuts those that it had before an edit, in eastings and northings
 */
record Parcelling(Polygon land, Vec2 origin, int number, int seed, List<Cut> cuts) {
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
              ShapeRegister.placeOf(own, origin).hashCode(),
              List.of()));
    }
    return blocks;
  }

  /**
   * What a block is divided into.
   *
   * @param failures for each lot, why it cannot be
   * @param cuts in eastings and northings
   * @param covered what the lots are to cover, in eastings and northings
   */
  record Parcels(
      List<Patch> lots,
      List<Optional<String>> failures,
      List<Cut> cuts,
      Geometry covered,
      Answers answers) {}

  /** All that a division has learnt of the streets. */
  private record Answers(Map<Vec2, Boolean> fronts, Map<Vec2, CrossSection> streets) {
    boolean holdFor(Frontage frontage) {
      return fronts.keySet().stream().allMatch(it -> frontage.hasStreetAt(it) == fronts.get(it))
          && streets.keySet().stream()
              .allMatch(it -> frontage.streetAt(it).equals(streets.get(it)));
    }
  }

  /**
   * Divides it, unless that was done before.
   *
   * @param obstacles in eastings and northings
   * @throws GeometryException if it cannot be divided
   */
  Parcels divide(
      LotSettings settings, int districtSeed, Frontage frontage, Geometry obstacles, Memo memo) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    try {
      return memo.resultOf(
          Parcels.class,
          List.of(this, settings, districtSeed, obstacles),
          parcels -> parcels.answers.holdFor(frontage),
          () -> divide(settings, districtSeed, frontage, near(obstacles)));
    } catch (TopologyException tangled) {
      throw new GeometryException(tangled.getMessage());
    }
  }

  private Parcels divide(
      LotSettings settings, int districtSeed, Frontage frontage, Geometry obstacles) {
    Answers answers = new Answers(new HashMap<>(), new HashMap<>());
    Block block =
        new Block(
            land,
            place -> !answers.fronts.computeIfAbsent(place.plus(origin), frontage::hasStreetAt));
    Division division =
        new Division(
            block,
            settings,
            31L * districtSeed + seed,
            cuts.stream().map(cut -> cut.movedBy(origin.times(-1))).toList());
    LotPatches maker =
        new LotPatches(
            block,
            number,
            place -> answers.streets.computeIfAbsent(place.plus(origin), frontage::streetAt));
    List<Polygon> lots = division.lots(obstacles);
    return new Parcels(
        lots.stream().map(maker::of).toList(),
        lots.stream()
            .map(
                lot ->
                    Optional.of(lot)
                        .filter(division::isTooLarge)
                        .map(it -> conflictAt(it, settings)))
            .toList(),
        division.cuts().stream().map(cut -> cut.movedBy(origin)).toList(),
        Shapes2d.moved(Shapes2d.together(Shapes2d.difference(land, obstacles)), origin),
        answers);
  }

  /** The function gives a level lot its heights. */
  List<InitialShape> lotsOf(Parcels parcels, UnaryOperator<Mesh> raise, ShapeRegister register) {
    List<InitialShape> lots = new ArrayList<>();
    for (int index = 0; index < parcels.lots.size(); index++) {
      Patch patch = parcels.lots.get(index);
      InitialShape.Builder shape =
          register.shapeOf(patch, origin, raise.apply(patch.meshAt(origin)));
      parcels.failures.get(index).ifPresent(why -> shape.failure(RunCode.LOT_LIMITS.id(), why));
      lots.add(shape.build());
    }
    return lots;
  }

  /** The shape that fails in place of its lots. */
  InitialShape lost(GeometryException failure, ShapeRegister register) {
    return register.lost(land, origin, "it cannot be divided: " + failure.getMessage());
  }

  /** Its land in eastings and northings. */
  Polygon onMap() {
    return (Polygon) Shapes2d.moved(land, origin);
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
