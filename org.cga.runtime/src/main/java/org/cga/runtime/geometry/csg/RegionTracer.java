package org.cga.runtime.geometry.csg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.Vec3;
import org.cga.runtime.geometry.cut.Cycles;
import org.cga.runtime.geometry.cut.FaceRings;
import org.cga.runtime.geometry.planar.Loops;
import org.cga.runtime.geometry.spatial.VertexPool;
import org.cga.runtime.supervision.Supervisor;

/** Divides a facet along its marks. A mark that divides nothing leaves no trace. */
final class RegionTracer {
  private final Facet facet;
  private final Map<Integer, List<DirectedEdge>> leaving = new HashMap<>();

  private RegionTracer(Facet facet) {
    this.facet = facet;
  }

  /**
   * The regions, in the order of the facet's edges.
   *
   * @param innerLines receives the pieces of the marks that lie within the facet
   * @throws GeometryException if snapping has tangled the lines
   */
  static List<Region> regionsOf(
      Facet facet, EdgeSplitter splitter, VertexPool pool, Set<DirectedEdge> innerLines) {
    List<DirectedEdge> border = new ArrayList<>();
    facet.edges().forEach(edge -> border.addAll(splitter.split(edge)));
    Set<DirectedEdge> taken = new HashSet<>();
    border.forEach(edge -> taken.add(edge.undirected()));
    List<DirectedEdge> inner = new ArrayList<>();
    for (DirectedEdge mark : facet.marks()) {
      for (DirectedEdge piece : splitter.split(mark)) {
        Vec3 middle = pool.position(piece.start()).towards(pool.position(piece.end()), 0.5);
        if (taken.add(piece.undirected()) && facet.contains(middle)) {
          innerLines.add(piece.undirected());
          inner.add(piece);
          inner.add(piece.reversed());
        }
      }
    }
    List<List<List<Integer>>> polygons =
        inner.isEmpty()
            ? polygonsWithin(border, pool)
            : new RegionTracer(facet).trace(border, inner);
    return polygons.stream().map(rings -> new Region(facet, rings)).toList();
  }

  /** The polygons that edges enclose once the opposite ones have cancelled out. */
  static List<List<List<Integer>>> polygonsWithin(List<DirectedEdge> edges, VertexPool pool) {
    Map<DirectedEdge, Integer> places = new HashMap<>();
    edges.forEach(edge -> places.putIfAbsent(edge, places.size()));
    List<List<Integer>> loops = new ArrayList<>();
    for (List<DirectedEdge> cycle :
        new Cycles<>(edges, DirectedEdge::start, DirectedEdge::end, pool::position).cycles()) {
      DirectedEdge first = Collections.min(cycle, Comparator.comparing(places::get));
      Collections.rotate(cycle, -cycle.indexOf(first));
      loops.add(cycle.stream().map(DirectedEdge::start).toList());
    }
    return FaceRings.nested(loops, pool::position);
  }

  private List<List<List<Integer>>> trace(List<DirectedEdge> border, List<DirectedEdge> inner) {
    Set<DirectedEdge> both = new HashSet<>(border);
    Set<DirectedEdge> unused = new LinkedHashSet<>(border);
    unused.removeIf(edge -> both.contains(edge.reversed()));
    unused.addAll(inner);
    for (DirectedEdge edge : unused) {
      leaving.computeIfAbsent(edge.start(), vertex -> new ArrayList<>(2)).add(edge);
    }
    List<List<Integer>> loops = new ArrayList<>();
    while (!unused.isEmpty()) {
      Supervisor.checkIn();
      DirectedEdge first = unused.iterator().next();
      List<Integer> walk = new ArrayList<>();
      DirectedEdge edge = first;
      do {
        if (!unused.remove(edge)) {
          throw tangled();
        }
        walk.add(edge.start());
        edge = sharpestLeftAfter(edge);
      } while (!edge.equals(first));
      loops.addAll(FaceRings.simpleLoops(walk, Integer::intValue));
    }
    return Loops.nest(loops, facet::project, 0);
  }

  private DirectedEdge sharpestLeftAfter(DirectedEdge arriving) {
    List<DirectedEdge> choices = leaving.getOrDefault(arriving.end(), List.of());
    Vec2 here = facet.project(arriving.end());
    Vec2 ahead = here.minus(facet.project(arriving.start()));
    ToDoubleFunction<DirectedEdge> turn =
        choice -> {
          Vec2 onward = facet.project(choice.end()).minus(here);
          return choice.end() == arriving.start()
              ? Double.NEGATIVE_INFINITY
              : StrictMath.atan2(ahead.cross(onward), ahead.dot(onward));
        };
    return choices.stream()
        .max(Comparator.comparingDouble(turn))
        .orElseThrow(RegionTracer::tangled);
  }

  private static GeometryException tangled() {
    return new GeometryException("a face of an operand crosses itself");
  }
}
