package org.cga.runtime.geometry.partition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.JtsPolygons;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.planar.Segment;
import org.cga.runtime.geometry.planar.Trapezoid;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Location;

/**
 * The cells into which straight cuts divide a face. Cells fill the face and agree on the points
 * along their borders, so whatever is put together from them has no gaps and no overlaps.
 *
 * <p>Cuts may cross, overlap, leave the face or end anywhere. What lies within the face's tolerance
 * is snapped together, and the face's own corners stay where they are. If the outline crosses
 * itself, all that it encloses an odd number of times is inside.
 */
public final class Subdivision {
  /** A piece that is on average narrower than this many tolerances is a sliver. */
  private static final double SLIVER_WIDTH = 20;

  /** A sliver stays with its own kind if they hold more than this share of its border. */
  private static final double FIRM_HOLD = 0.1;

  private static final int OUTSIDE = -1;

  /** Connected cells of one label. */
  public record Region(int label, Polygon polygon) {}

  private final List<Polygon> cells;
  private final double tolerance;
  private final Map<Segment, Integer> cellLeftOf = new HashMap<>();

  private Subdivision(List<Polygon> cells, double tolerance) {
    this.cells = cells;
    this.tolerance = tolerance;
    for (int cell = 0; cell < cells.size(); cell++) {
      for (Segment edge : Segment.ofPolygon(cells.get(cell))) {
        cellLeftOf.put(edge, cell);
      }
    }
  }

  /** The face must {@linkplain FlatFace#hasArea have an area}. */
  public static Subdivision of(FlatFace face, List<Segment> cuts) {
    List<Segment> lines = new ArrayList<>(face.edges());
    lines.addAll(cuts);
    PointOnGeometryLocator whole = new IndexedPointInAreaLocator(JtsPolygons.toJts(face.polygon()));
    List<Polygon> cells = new ArrayList<>();
    for (Polygon area : Linework.areasBetween(Linework.noded(lines, face.tolerance()))) {
      if (whole.locate(JtsPolygons.toJts(pointInside(area))) != Location.EXTERIOR) {
        cells.add(area);
      }
    }
    return new Subdivision(cells, face.tolerance());
  }

  /** A point well inside a polygon, clear of its thin parts and of its level edges. */
  public static Vec2 pointInside(Polygon polygon) {
    return Trapezoid.rowsOf(Segment.ofPolygon(polygon)).stream()
        .flatMap(List::stream)
        .max(Comparator.comparingDouble(Trapezoid::area))
        .map(Trapezoid::middle)
        .orElse(polygon.outline().get(0));
  }

  public List<Polygon> cells() {
    return cells;
  }

  /** The cells that share an edge with a cell; one may come several times. */
  public int[] neighboursOf(int cell) {
    return Segment.ofPolygon(cells.get(cell)).stream()
        .mapToInt(this::cellRightOf)
        .filter(neighbour -> neighbour != OUTSIDE)
        .toArray();
  }

  /**
   * Joins neighbouring cells of the same label. Slivers go to the label around them. The regions
   * keep all points at which cuts met their borders.
   */
  public List<Region> regions(int[] labelOfCell) {
    int[] labels = labelOfCell.clone();
    relabelSlivers(labels);
    List<Region> regions = joined(labels);
    // Several cells side by side can still make one sliver.
    if (regions.stream().noneMatch(region -> isSliver(region.polygon))) {
      return regions;
    }
    Subdivision coarse = new Subdivision(regions.stream().map(Region::polygon).toList(), tolerance);
    int[] coarseLabels = regions.stream().mapToInt(Region::label).toArray();
    coarse.relabelSlivers(coarseLabels);
    return coarse.joined(coarseLabels);
  }

  /** As {@link #regions}, but slivers keep their labels. */
  public List<Region> joined(int[] labels) {
    List<Segment> borders = new ArrayList<>();
    boolean joinsAny = false;
    for (int cell = 0; cell < cells.size(); cell++) {
      for (Segment edge : Segment.ofPolygon(cells.get(cell))) {
        int neighbour = cellRightOf(edge);
        if (neighbour == OUTSIDE || labels[neighbour] < labels[cell]) {
          borders.add(edge);
        } else if (labels[neighbour] == labels[cell]) {
          joinsAny = true;
        }
      }
    }
    List<Region> regions = new ArrayList<>();
    for (Polygon area : joinsAny ? Linework.areasBetween(borders) : cells) {
      Integer cell = cellLeftOf.get(new Segment(area.outline().get(0), area.outline().get(1)));
      if (cell != null) {
        regions.add(new Region(labels[cell], area));
      }
    }
    double whole = cells.stream().mapToDouble(Polygon::area).sum();
    double found = regions.stream().mapToDouble(region -> region.polygon.area()).sum();
    if (Math.abs(found - whole) > Tolerances.SNAP_SHARE * whole) {
      throw new GeometryException("the parts of a face do not add up to it");
    }
    return regions;
  }

  private void relabelSlivers(int[] labels) {
    for (int cell = 0; cell < cells.size(); cell++) {
      if (!isSliver(cells.get(cell))) {
        continue;
      }
      Map<Integer, Double> borderByLabel = new TreeMap<>();
      for (Segment edge : Segment.ofPolygon(cells.get(cell))) {
        int neighbour = cellRightOf(edge);
        if (neighbour != OUTSIDE) {
          borderByLabel.merge(labels[neighbour], edge.length(), Double::sum);
        }
      }
      double held = borderByLabel.getOrDefault(labels[cell], 0.0);
      if (!borderByLabel.isEmpty() && held <= FIRM_HOLD * perimeter(cells.get(cell))) {
        labels[cell] =
            Collections.max(borderByLabel.entrySet(), Map.Entry.comparingByValue()).getKey();
      }
    }
  }

  private boolean isSliver(Polygon polygon) {
    return 2 * polygon.area() < SLIVER_WIDTH * tolerance * perimeter(polygon);
  }

  private static double perimeter(Polygon polygon) {
    return Segment.ofPolygon(polygon).stream().mapToDouble(Segment::length).sum();
  }

  private int cellRightOf(Segment edge) {
    return cellLeftOf.getOrDefault(edge.reversed(), OUTSIDE);
  }
}
