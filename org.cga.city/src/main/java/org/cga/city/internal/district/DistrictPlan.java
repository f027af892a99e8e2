package org.cga.city.internal.district;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cga.city.internal.block.Block;
import org.cga.city.internal.block.Division;
import org.cga.city.internal.block.LotPatches;
import org.cga.city.internal.block.LotSettings;
import org.cga.city.internal.network.CentreLine;
import org.cga.city.internal.network.StreetIndex;
import org.cga.city.internal.network.StreetNetwork;
import org.cga.city.internal.plane.Patch;
import org.cga.city.internal.plane.Shapes2d;
import org.cga.city.internal.street.Roadway;
import org.cga.city.internal.street.Sidewalks;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.Mesh;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.internal.derive.PlaceSeeds;
import org.cga.runtime.internal.geometry.GeometryException;
import org.cga.runtime.internal.geometry.planar.JtsPolygons;
import org.cga.runtime.value.Value;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * The lots, streets, crossings and sidewalks of a network of centre lines.
 *
 * @param shapes level at height zero; the lots come first, block by block
 * @param blocks the land that the lots of each block are to cover, in eastings and northings
 */
public record DistrictPlan(List<InitialShape> shapes, List<Geometry> blocks) {
  /**
   * What a district is made from. Coordinates are eastings and northings in metres.
   *
   * @param obstacles polygons on which there are no lots
   */
  public record Brief(
      List<CentreLine> lines,
      Geometry obstacles,
      double sidewalkWidth,
      LotSettings lots,
      int seed,
      Optional<Georeference> place) {}

  /**
   * Lays a district out. Interrupting the thread cancels it.
   *
   * @param warnings takes a message for each piece of land that could not be laid out
   */
  public static DistrictPlan of(Brief brief, Consumer<String> warnings) {
    if (brief.lines.isEmpty()) {
      return new DistrictPlan(List.of(), List.of());
    }
    return new Surveyor(brief, warnings).layOut();
  }

  /** Works near zero, where coordinates have all their digits. */
  private static final class Surveyor {
    /** Wider land is a block, however wide its lots are to be, in metres. */
    private static final double WIDEST_MEDIAN = 12;

    private final Brief brief;
    private final Consumer<String> warnings;
    private final Vec2 origin;
    private final Geometry obstacles;
    private final List<Patch> lots = new ArrayList<>();
    private final List<Patch> sidewalks = new ArrayList<>();
    private final List<Geometry> blocks = new ArrayList<>();

    Surveyor(Brief brief, Consumer<String> warnings) {
      this.brief = brief;
      this.warnings = warnings;
      Vec2 anyPoint = brief.lines.get(0).points().get(0);
      origin = new Vec2(Math.rint(anyPoint.x()), Math.rint(anyPoint.y()));
      obstacles = moved(brief.obstacles, origin.times(-1));
    }

    DistrictPlan layOut() {
      List<CentreLine> streets =
          StreetNetwork.of(
              brief.lines.stream().map(line -> line.movedBy(origin.times(-1))).toList());
      if (streets.isEmpty()) {
        return new DistrictPlan(List.of(), List.of());
      }
      Roadway roadway = new Roadway(streets, brief.sidewalkWidth);
      StreetIndex index = new StreetIndex(streets);
      double narrowest = Math.min(WIDEST_MEDIAN, brief.lots.minWidth());
      for (Polygon island : roadway.islands()) {
        develop(
            "the block at " + placeOf(island),
            () -> Sidewalks.within(island, brief.sidewalkWidth, narrowest),
            index);
      }
      develop(
          "the sidewalk around the district",
          () -> Sidewalks.around(roadway.surroundings(), brief.sidewalkWidth, narrowest),
          index);
      return new DistrictPlan(
          shapesOf(Stream.of(lots, roadway.patches(), sidewalks).flatMap(List::stream).toList()),
          blocks);
    }

    private void develop(String subject, Supplier<Sidewalks> paving, StreetIndex streets) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      try {
        Sidewalks paved = paving.get();
        sidewalks.addAll(paved.patches());
        paved.blocks().forEach(land -> divide(new Block(land), streets));
      } catch (GeometryException | TopologyException failure) {
        warnings.accept(subject + " is left out: " + failure.getMessage());
      }
    }

    /**
     * The seed comes from the block's place, so a change to one street leaves other blocks alone.
     */
    private void divide(Block block, StreetIndex streets) {
      long seed = 31L * brief.seed + placeOf(block.land()).hashCode();
      List<Polygon> pieces = new Division(block, brief.lots, seed).lots(obstacles);
      if (!pieces.isEmpty()) {
        blocks.add(moved(Shapes2d.union(Shapes2d.difference(block.land(), obstacles)), origin));
        LotPatches patches = new LotPatches(block, blocks.size(), streets);
        pieces.forEach(piece -> lots.add(patches.of(piece)));
      }
    }

    private String placeOf(Polygon land) {
      Vec2 middle = JtsPolygons.fromJts(land.getCentroid().getCoordinate()).plus(origin);
      return Math.round(middle.x()) + ", " + Math.round(middle.y());
    }

    private List<InitialShape> shapesOf(List<Patch> patches) {
      Map<String, Integer> counts = new HashMap<>();
      List<InitialShape> shapes = new ArrayList<>();
      for (Patch patch : patches) {
        Mesh mesh = patch.meshAt(origin);
        String name = patch.startRule() + " " + counts.merge(patch.startRule(), 1, Integer::sum);
        InitialShape.Builder shape =
            InitialShape.builder(name, mesh)
                .startRule(patch.startRule())
                .seed(PlaceSeeds.of(mesh, brief.place))
                .attribute("name", Value.of(name))
                .attribute("startRule", Value.of(patch.startRule()))
                .attributes(patch.attributes());
        brief.place.ifPresent(shape::georeference);
        shapes.add(shape.build());
      }
      return shapes;
    }

    private static Geometry moved(Geometry geometry, Vec2 shift) {
      return AffineTransformation.translationInstance(shift.x(), shift.y()).transform(geometry);
    }
  }
}
