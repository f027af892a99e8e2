package org.cga.runtime.geometry.roof;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Polygon;
import org.cga.runtime.geometry.skeleton.Skeleton;
import org.cga.runtime.geometry.skeleton.SpeedStage;
import org.cga.runtime.geometry.skeleton.StraightSkeleton;

/**
 * The outline of a roof, whose edges are those of its face, perhaps moved.
 *
 * @param sources for each edge, counted through all rings, the face's edge that it came from
 */
record RoofPlan(Polygon polygon, List<Integer> sources) {
  static RoofPlan of(Polygon polygon) {
    int edges = polygon.rings().stream().mapToInt(List::size).sum();
    return new RoofPlan(polygon, IntStream.range(0, edges).boxed().toList());
  }

  int source(int edge) {
    return sources.get(edge);
  }

  /** What is left when each edge moves out by the distance for its source, or in if negative. */
  List<RoofPlan> moved(IntToDoubleFunction distanceOfSource) {
    List<RoofPlan> plans = new ArrayList<>();
    for (RoofPlan grown : movedOneWay(distanceOfSource, 1)) {
      plans.addAll(grown.movedOneWay(distanceOfSource, -1));
    }
    return plans;
  }

  private List<RoofPlan> movedOneWay(IntToDoubleFunction distanceOfSource, int sign) {
    IntToDoubleFunction distance =
        edge -> Math.max(0, sign * distanceOfSource.applyAsDouble(source(edge)));
    double farthest = IntStream.range(0, sources.size()).mapToDouble(distance).max().orElse(0);
    if (farthest == 0) {
      return List.of(this);
    }
    List<SpeedStage> stages =
        List.of(new SpeedStage(farthest, edge -> distance.applyAsDouble(edge) / farthest));
    Skeleton skeleton =
        sign > 0
            ? StraightSkeleton.outward(polygon.rings(), stages)
            : StraightSkeleton.inward(polygon.rings(), stages);
    return skeleton.front().stream().map(this::planOf).toList();
  }

  private RoofPlan planOf(Skeleton.Region region) {
    List<List<Vec2>> rings = new ArrayList<>();
    List<Integer> newSources = new ArrayList<>();
    for (List<Skeleton.Side> ring : region.rings()) {
      rings.add(ring.stream().map(side -> side.start().position()).toList());
      ring.forEach(side -> newSources.add(source(side.edge())));
    }
    return new RoofPlan(Polygon.ofRings(rings), newSources);
  }
}
