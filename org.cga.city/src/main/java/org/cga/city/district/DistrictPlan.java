package org.cga.city.district;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.city.block.Cut;
import org.cga.city.block.LotSettings;
import org.cga.city.drawing.DrawnShape;
import org.cga.city.network.CentreLine;
import org.cga.city.plane.Memo;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.Georeference;
import org.cga.runtime.geometry.GeometryException;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.TopologyException;

/**
 * The lots, streets, crossings and sidewalks of a network of centre lines.
 *
 * @param shapes at height zero, but for overpasses; the lots come first, block by block, and what
 *     lies near together is mostly near in the list too. Land that could not be laid out is among
 *     them as a shape that fails. A shape's name, id, seed and block come from its place and size,
 *     so they last while streets change elsewhere.
 */
public record DistrictPlan(List<InitialShape> shapes, List<DividedBlock> divided) {
  /**
   * A block that has lots. Its polygons are in eastings and northings.
   *
   * @param covered what obstacles and drawn shapes leave of its land
   * @param division the code of the settings that its cuts were made by
   */
  public record DividedBlock(
      Polygon land,
      Geometry covered,
      int number,
      int seed,
      int division,
      List<Cut> cuts,
      List<InitialShape> lots) {}

  /**
   * What a district is made from. Coordinates are eastings and northings in metres.
   *
   * @param obstacles polygons on which there are no lots
   * @param drawn by their ids, lots that those of the blocks give way to
   */
  public record Settings(
      List<CentreLine> lines,
      Geometry obstacles,
      double sidewalkWidth,
      LotSettings lots,
      int seed,
      Optional<Georeference> place,
      Map<String, DrawnShape> drawn,
      Marks marks) {
    /** For streets that were never edited. */
    public Settings(
        List<CentreLine> lines,
        Geometry obstacles,
        double sidewalkWidth,
        LotSettings lots,
        int seed,
        Optional<Georeference> place) {
      this(lines, obstacles, sidewalkWidth, lots, seed, place, Map.of(), Marks.NONE);
    }
  }

  /** The land that the lots of each block are to cover, in eastings and northings. */
  public List<Geometry> blocks() {
    return divided.stream().map(DividedBlock::covered).toList();
  }

  /**
   * Lays a district out. Interrupting the thread cancels it.
   *
   * @throws GeometryException if the streets make no roadway
   */
  public static DistrictPlan of(Settings settings) {
    return of(settings, new Memo());
  }

  /** The same result, for which only what has changed since the memo's last layout is cut again. */
  public static DistrictPlan of(Settings settings, Memo memo) {
    try {
      DistrictPlan plan = new Surveyor(settings, memo).layOut();
      memo.endLayout();
      return plan;
    } catch (TopologyException tangled) {
      throw new GeometryException(tangled.getMessage());
    }
  }
}
