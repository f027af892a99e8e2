package org.cga.city.district;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cga.city.drawing.StreetStyle;
import org.cga.city.internal.street.Roadway;
import org.cga.city.network.CentreLine;
import org.cga.city.network.CrossSection;
import org.cga.city.network.Overpass;
import org.cga.city.network.StreetIndex;
import org.cga.city.network.StreetLevels;
import org.cga.city.network.StreetNetwork;
import org.cga.city.plane.BoxIndex;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Memo;
import org.cga.city.plane.Patch;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.InitialShape;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/** Lays one district out. It works near zero, where coordinates have all their digits. */
final class Surveyor {
  /** Wider land is a block, however wide its lots are to be, in metres. */
  private static final double WIDEST_MEDIAN = 12;

  /** In metres. */
  private static final double ORIGIN_STEP = 1000;

  private final DistrictPlan.Settings settings;
  private final Vec2 origin;
  private final ShapeRegister register;
  private final List<InitialShape> shapes = new ArrayList<>();
  private final List<InitialShape> paved = new ArrayList<>();
  private final List<DistrictPlan.DividedBlock> blocks = new ArrayList<>();
  private final Memo memo;
  private final Renaming renaming;
  private final BoxIndex<Polygon> obstacles;

  /** A block is on a street all round, but where only an overpass is beside it. */
  private final class Streets implements Parcelling.Frontage {
    private final StreetIndex all;
    private final StreetIndex raised;
    private final StreetIndex ground;

    Streets(List<CentreLine> streets, StreetLevels levels) {
      all = new StreetIndex(streets);
      raised =
          new StreetIndex(levels.overpasses().stream().flatMap(it -> it.lines().stream()).toList());
      ground = new StreetIndex(levels.ground());
    }

    @Override
    public boolean hasStreetAt(Vec2 place) {
      return !isBeside(raised, place.minus(origin)) || isBeside(ground, place.minus(origin));
    }

    @Override
    public CrossSection streetAt(Vec2 place) {
      return all.nearest(place.minus(origin));
    }
  }

  Surveyor(DistrictPlan.Settings settings, Memo memo) {
    this.memo = memo;
    this.settings = settings;
    origin = originOf(settings.lines());
    renaming = new Renaming(settings.marks());
    List<Polygon> taken = new ArrayList<>(Shapes2d.polygonsOf(settings.obstacles()));
    settings.drawn().values().forEach(shape -> taken.add(shape.polygon()));
    obstacles = new BoxIndex<>(taken, Function.identity());
    register = new ShapeRegister(settings.place());
  }

  /** On a coarse grid, so that an edit leaves it, and with it the last digits of all else. */
  private static Vec2 originOf(List<CentreLine> lines) {
    Envelope box = new Envelope();
    lines.forEach(line -> box.expandToInclude(JtsPolygons.toJts(line.points().get(0))));
    return box.isNull()
        ? Vec2.ZERO
        : new Vec2(Math.rint(box.centre().x / ORIGIN_STEP), Math.rint(box.centre().y / ORIGIN_STEP))
            .times(ORIGIN_STEP);
  }

  DistrictPlan layOut() {
    List<CentreLine> lines =
        settings.lines().stream().map(line -> line.movedBy(origin.times(-1))).toList();
    List<CentreLine> streets = StreetNetwork.of(lines);
    // An overpass bounds blocks like any street, so that no lot lies under it.
    Paving flat = paving(streets, List.of());
    StreetLevels levels = StreetLevels.of(lines, settings.sidewalkWidth());
    Streets frontage = new Streets(streets, levels);
    for (Polygon land : NearOrder.of(flat.blocks(), Renaming::middleOf)) {
      Parcelling.of(land, origin, register).forEach(block -> divide(block, frontage));
    }
    settings.drawn().forEach((id, shape) -> shapes.add(register.drawn(id, shape)));
    flat.losses().forEach(this::add);
    if (levels.overpasses().isEmpty()) {
      flat.patches().forEach(patch -> add(patch, patch.meshAt(origin)));
    } else {
      pave(levels);
    }
    shapes.addAll(
        renaming.ontoPaving(NearOrder.of(paved, shape -> middleOf(shape.geometry().bounds()))));
    return new DistrictPlan(shapes, blocks);
  }

  private Vec2 middleOf(Bounds box) {
    return new Vec2(box.center().x(), -box.center().z()).minus(origin);
  }

  private boolean isBeside(StreetIndex streets, Vec2 place) {
    return streets.near(Shapes2d.point(place), StreetStyle.WIDEST_SIDEWALK + 1).stream()
        .anyMatch(
            street ->
                street.distanceFromKerb(place)
                    < street.profile().sidewalk().orElse(settings.sidewalkWidth()) + 1);
  }

  private Paving paving(List<CentreLine> streets, List<Edge> landings) {
    return streets.isEmpty()
        ? new Paving(List.of(), List.of(), List.of())
        : Paving.of(
            new Roadway(streets, settings.sidewalkWidth(), landings, memo),
            Math.min(WIDEST_MEDIAN, settings.lots().minWidth()),
            memo);
  }

  private void pave(StreetLevels levels) {
    Paving ground =
        paving(
            StreetNetwork.of(levels.ground()),
            levels.overpasses().stream().flatMap(it -> it.landings().stream()).toList());
    ground.patches().forEach(patch -> add(patch, patch.meshAt(origin)));
    ground.losses().forEach(this::add);
    for (Overpass overpass : levels.overpasses()) {
      Paving deck = paving(StreetNetwork.of(overpass.lines()), overpass.landings());
      for (Patch patch : deck.patches()) {
        add(patch, Draping.onto(overpass, patch.meshAt(origin), origin));
      }
      deck.losses().forEach(this::add);
    }
  }

  private void divide(Parcelling plain, Streets frontage) {
    int division = settings.lots().codeWith(settings.seed());
    Parcelling block = renaming.onto(plain, division);
    Polygon land = block.onMap();
    try {
      List<Polygon> near = obstacles.near(land, 1).stream().filter(land::intersects).toList();
      Parcelling.Parcels parcels =
          block.divide(
              settings.lots(), settings.seed(), frontage, Shapes2d.sparseUnion(near), memo);
      List<InitialShape> lots =
          renaming.ontoLots(block.lotsOf(parcels, UnaryOperator.identity(), register), block);
      shapes.addAll(lots);
      if (!lots.isEmpty()) {
        blocks.add(
            new DistrictPlan.DividedBlock(
                land,
                parcels.covered(),
                block.number(),
                block.seed(),
                division,
                parcels.cuts(),
                lots));
      }
    } catch (GeometryException failure) {
      shapes.add(block.lost(failure, register));
    }
  }

  private void add(Patch patch, Mesh mesh) {
    paved.add(register.shapeOf(patch, origin, mesh).build());
  }

  private void add(Paving.Loss loss) {
    paved.add(register.lost(loss.land(), origin, loss.cause()));
  }
}
