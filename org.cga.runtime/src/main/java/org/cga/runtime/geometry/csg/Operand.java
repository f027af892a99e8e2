package org.cga.runtime.geometry.csg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cga.runtime.geometry.Axis;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.spatial.BoxTree;
import org.cga.runtime.geometry.spatial.VertexPool;
import org.cga.runtime.geometry.topology.ConnectedParts;
import org.cga.runtime.supervision.Supervisor;

/**
 * The regions of one operand, and what lies inside it. A closed operand encloses its inside. An
 * open one has behind it what it cuts off completely, and else what it surrounds for the most part.
 */
final class Operand {
  private final List<Region> regions;
  private final Set<DirectedEdge> innerLines;
  private final VertexPool pool;
  private final Map<DirectedEdge, List<Wing>> wings = new HashMap<>();
  private final BoxTree<Region> tree;
  private final boolean isClosed;

  /** A region at one of its edges, in the direction in which the region passes that. */
  private record Wing(Region region, DirectedEdge edge) {}

  Operand(List<Region> regions, Set<DirectedEdge> innerLines, VertexPool pool) {
    this.innerLines = innerLines;
    this.regions = regions;
    this.pool = pool;
    List<DirectedEdge> edges = new ArrayList<>();
    for (Region region : regions) {
      for (DirectedEdge edge : region.edges()) {
        edges.add(edge);
        wings
            .computeIfAbsent(edge.undirected(), unused -> new ArrayList<>(2))
            .add(new Wing(region, edge));
      }
    }
    this.isClosed = DirectedEdge.cancelOut(edges);
    this.tree = new BoxTree<>(regions, region -> region.facet().bounds());
  }

  List<Region> regions() {
    return regions;
  }

  boolean isClosed() {
    return isClosed;
  }

  /** Whether an edge lies on this surface, even if it divides no face. */
  boolean holdsLine(DirectedEdge edge) {
    return wings.containsKey(edge.undirected()) || innerLines.contains(edge.undirected());
  }

  /** The regions in groups that hang together across edges that are not on the other operand. */
  List<List<Region>> patchesBetween(Operand other) {
    Map<DirectedEdge, Integer> numbers = new HashMap<>();
    return ConnectedParts.of(
        regions,
        region ->
            region.edges().stream()
                .filter(edge -> !other.holdsLine(edge))
                .mapToInt(
                    edge -> numbers.computeIfAbsent(edge.undirected(), it -> numbers.size())));
  }

  /** Whether a region of the other operand, which does not lie on this one, is inside. */
  boolean surrounds(Region region) {
    if (!BoxTree.meet(tree.bounds(), region.facet().bounds(), 0)) {
      return false;
    }
    Vec3 point = region.innerPoint();
    // A ray within the region's own plane would graze the faces that are flush with it.
    Axis ray = Bounds.of(List.of(Vec3.ZERO, region.facet().normal())).longestAxis();
    return isClosed ? windingAround(point, ray) != 0 : fillsView(point);
  }

  /** Whether a patch of the other operand, which does not lie on this open one, is inside. */
  boolean cutsOff(List<Region> patch) {
    Set<Boolean> sides = new HashSet<>();
    for (Region region : patch) {
      region.edges().forEach(edge -> isBehind(new Wing(region, edge)).ifPresent(sides::add));
    }
    return sides.isEmpty() ? surrounds(patch.get(0)) : !sides.contains(false);
  }

  /** On which side of this surface a wing leaves it; empty at its rim, or away from it. */
  private Optional<Boolean> isBehind(Wing wing) {
    List<Wing> own = wings.getOrDefault(wing.edge.undirected(), List.of());
    if (own.size() < 2) {
      return Optional.empty();
    }
    Vec3 direction = directionOf(wing);
    Wing nearest =
        Collections.max(own, Comparator.comparingDouble(it -> directionOf(it).dot(direction)));
    double forwards = nearest.region.facet().normal().dot(direction);
    return Math.abs(forwards) < Tolerances.ANGLE_ROUNDING
        ? Optional.empty()
        : Optional.of(forwards < 0);
  }

  private Vec3 directionOf(Wing wing) {
    Vec3 along = pool.position(wing.edge.end()).minus(pool.position(wing.edge.start()));
    return wing.region.facet().normal().cross(along).normalized();
  }

  /** Counts the regions that a ray along an axis leaves through, less those it enters through. */
  private int windingAround(Vec3 point, Axis ray) {
    int winding = 0;
    for (Region region : tree.near(new Bounds(point, point.with(ray, Double.MAX_VALUE)), 0)) {
      int turns = 0;
      for (DirectedEdge edge : region.edges()) {
        int crossing = crossingSeenAlong(ray, edge.undirected(), point);
        turns += edge.start() < edge.end() ? crossing : -crossing;
      }
      Facet facet = region.facet();
      boolean isAhead =
          facet.bounds().min().get(ray) > point.get(ray) || facet.heightOf(point) * turns < 0;
      winding += isAhead ? turns : 0;
    }
    return winding;
  }

  /**
   * One if the edge passes a half-line beside the ray counter-clockwise, minus one if clockwise.
   */
  private int crossingSeenAlong(Axis ray, DirectedEdge edge, Vec3 point) {
    Vec3 start = pool.position(edge.start()).minus(point);
    Vec3 end = pool.position(edge.end()).minus(point);
    Axis upwards = ray.next().next();
    int rise = (end.get(upwards) > 0 ? 1 : 0) - (start.get(upwards) > 0 ? 1 : 0);
    return rise * start.cross(end).get(ray) > 0 ? rise : 0;
  }

  /** Whether the back of the surface fills more than half of the view from a point. */
  private boolean fillsView(Vec3 point) {
    double solidAngle = 0;
    for (Region region : regions) {
      Supervisor.checkIn();
      double height = region.facet().heightOf(point);
      if (Math.abs(height) <= pool.tolerance()) {
        continue;
      }
      // Each edge spans a triangle with the foot of the perpendicular from the point.
      Vec3 foot = region.facet().normal().times(-Math.signum(height));
      for (DirectedEdge edge : region.edges()) {
        Vec3 start = pool.position(edge.start()).minus(point).normalized();
        Vec3 end = pool.position(edge.end()).minus(point).normalized();
        double spread = 1 + foot.dot(start) + start.dot(end) + end.dot(foot);
        solidAngle += 2 * StrictMath.atan2(foot.dot(start.cross(end)), spread);
      }
    }
    return solidAngle > 2 * Math.PI;
  }
}
