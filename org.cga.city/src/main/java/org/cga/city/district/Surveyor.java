package org.cga.city.district;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.cga.city.block.Block;
import org.cga.city.block.Division;
import org.cga.city.block.LotPatches;
import org.cga.city.internal.street.Roadway;
import org.cga.city.network.CentreLine;
import org.cga.city.network.Overpass;
import org.cga.city.network.StreetIndex;
import org.cga.city.network.StreetLevels;
import org.cga.city.network.StreetNetwork;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.PlaceSeeds;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Uvs;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.message.RunCode;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Lays one district out. It works near zero, where coordinates have all their digits. */
final class Surveyor {
  /** Wider land is a block, however wide its lots are to be, in metres. */
  private static final double WIDEST_MEDIAN = 12;

  private final DistrictPlan.Settings settings;
  private final Vec2 origin;
  private final Geometry obstacles;
  private final List<InitialShape> shapes = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private final List<Geometry> blocks = new ArrayList<>();

  Surveyor(DistrictPlan.Settings settings) {
    this.settings = settings;
    Vec2 anyPoint = settings.lines().get(0).points().get(0);
    origin = new Vec2(Math.rint(anyPoint.x()), Math.rint(anyPoint.y()));
    obstacles = moved(settings.obstacles(), origin.times(-1));
  }

  DistrictPlan layOut() {
    List<CentreLine> lines =
        settings.lines().stream().map(line -> line.movedBy(origin.times(-1))).toList();
    List<CentreLine> streets = StreetNetwork.of(lines);
    // An overpass bounds blocks like any street, so that no lot lies under it.
    Paving flat = paving(streets, List.of());
    StreetLevels levels = StreetLevels.of(lines, settings.sidewalkWidth());
    StreetIndex all = new StreetIndex(streets);
    StreetIndex raised =
        new StreetIndex(levels.overpasses().stream().flatMap(it -> it.lines().stream()).toList());
    StreetIndex ground = new StreetIndex(levels.ground());
    for (Polygon land : flat.blocks()) {
      divide(new Block(land, place -> isBeside(raised, place) && !isBeside(ground, place)), all);
    }
    flat.losses().forEach(this::add);
    if (levels.overpasses().isEmpty()) {
      flat.patches().forEach(patch -> shapes.add(shapeOf(patch, patch.meshAt(origin)).build()));
    } else {
      pave(levels);
    }
    return new DistrictPlan(shapes, blocks);
  }

  private boolean isBeside(StreetIndex streets, Vec2 place) {
    double reach = settings.sidewalkWidth() + 1;
    return streets.near(Shapes2d.point(place), reach).stream()
        .anyMatch(street -> street.distanceFromKerb(place) < reach);
  }

  private Paving paving(List<CentreLine> streets, List<Edge> landings) {
    return streets.isEmpty()
        ? new Paving(List.of(), List.of(), List.of())
        : Paving.of(
            new Roadway(streets, settings.sidewalkWidth(), landings),
            settings.sidewalkWidth(),
            Math.min(WIDEST_MEDIAN, settings.lots().minWidth()));
  }

  private void pave(StreetLevels levels) {
    Paving ground =
        paving(
            StreetNetwork.of(levels.ground()),
            levels.overpasses().stream().flatMap(it -> it.landings().stream()).toList());
    ground.patches().forEach(patch -> shapes.add(shapeOf(patch, patch.meshAt(origin)).build()));
    ground.losses().forEach(this::add);
    for (Overpass overpass : levels.overpasses()) {
      Paving deck = paving(StreetNetwork.of(overpass.lines()), overpass.landings());
      for (Patch patch : deck.patches()) {
        shapes.add(shapeOf(patch, Draping.onto(overpass, patch.meshAt(origin), origin)).build());
      }
      deck.losses().forEach(this::add);
    }
  }

  /** The seed comes from the block's place, so a change to one street leaves other blocks alone. */
  private void divide(Block block, StreetIndex streets) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    try {
      long seed = 31L * settings.seed() + placeOf(block.land()).hashCode();
      Division division = new Division(block, settings.lots(), seed);
      List<Polygon> lots = division.lots(obstacles);
      LotPatches maker = new LotPatches(block, blocks.size() + 1, streets);
      List<Patch> patches = lots.stream().map(maker::of).toList();
      if (!lots.isEmpty()) {
        blocks.add(moved(Shapes2d.union(Shapes2d.difference(block.land(), obstacles)), origin));
      }
      for (int index = 0; index < lots.size(); index++) {
        InitialShape.Builder lot = shapeOf(patches.get(index), patches.get(index).meshAt(origin));
        if (division.isTooLarge(lots.get(index))) {
          lot.failure(RunCode.LOT_LIMITS.id(), conflictAt(lots.get(index)));
        }
        shapes.add(lot.build());
      }
    } catch (GeometryException | TopologyException failure) {
      add(new Paving.Loss(block.land(), "it cannot be divided: " + failure.getMessage()));
    }
  }

  private String conflictAt(Polygon lot) {
    return String.format(
        Locale.ROOT,
        "the lot at %s has %,.0f m², more than max-lot-area (%,.0f), but any cut leaves a piece"
            + " under min-lot-area (%,.0f); move the two farther apart",
        placeOf(lot),
        lot.getArea(),
        settings.lots().maxArea(),
        settings.lots().minArea());
  }

  /** It has no start rule, so that it fails under any rules. */
  private void add(Paving.Loss loss) {
    Patch land =
        new Patch(
            "Block", List.of(Patch.face(Shapes2d.ringsOf(loss.land()), at -> Uvs.NONE)), Map.of());
    shapes.add(
        placed(land, land.meshAt(origin))
            .failure(
                RunCode.BLOCK.id(),
                "the land at " + placeOf(loss.land()) + " is left out, since " + loss.cause())
            .build());
  }

  private InitialShape.Builder shapeOf(Patch patch, Mesh mesh) {
    return placed(patch, mesh)
        .startRule(patch.startRule())
        .attribute("startRule", Value.of(patch.startRule()))
        .attribute("shapeType", Value.of(patch.startRule()))
        .attributes(patch.attributes());
  }

  private InitialShape.Builder placed(Patch patch, Mesh mesh) {
    String name = patch.startRule() + " " + counts.merge(patch.startRule(), 1, Integer::sum);
    InitialShape.Builder shape =
        InitialShape.builder(name, mesh)
            .seed(PlaceSeeds.of(mesh, settings.place()))
            .attribute("name", Value.of(name));
    settings.place().ifPresent(shape::georeference);
    return shape;
  }

  private String placeOf(Polygon land) {
    Vec2 middle = JtsPolygons.fromJts(land.getCentroid().getCoordinate()).plus(origin);
    return Math.round(middle.x()) + ", " + Math.round(middle.y());
  }

  private static Geometry moved(Geometry geometry, Vec2 shift) {
    return AffineTransformation.translationInstance(shift.x(), shift.y()).transform(geometry);
  }
}
