package org.cga.city.centrality;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cga.city.network.StreetGraph.Junction;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.IntVertexDijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;

/**
 * The ways through a network, measured by how far they turn. A vertex is a <i>heading</i>: the
 * middle of street {@code i}, passed as drawn ({@code 2i}) or against that ({@code 2i + 1}), so
 * that no way turns back within a street. Costs are degrees, in exact halves, so that equal ways
 * tie. Thread-safe.
 */
final class TurnGraph {
  /** What passing a junction costs, so that of two ways that turn alike the one with fewer wins. */
  private static final double JUNCTION = 1;

  /** From a heading, the way on to another. */
  record Step(int to, double cost) {}

  private final Graph<Integer, DefaultWeightedEdge> graph =
      new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
  private final List<List<Step>> steps = new ArrayList<>();

  TurnGraph(List<Street> streets) {
    int headings = 2 * streets.size();
    IntStream.range(0, headings + streets.size()).forEach(graph::addVertex);
    Map<Junction, List<Integer>> leaving = new HashMap<>();
    List<Vec2> directions = new ArrayList<>();
    for (Street street : streets) {
      List<Edge> edges = street.edges();
      leaving.computeIfAbsent(street.from(), any -> new ArrayList<>()).add(directions.size());
      directions.add(edges.get(0).direction());
      leaving.computeIfAbsent(street.to(), any -> new ArrayList<>()).add(directions.size());
      directions.add(edges.get(edges.size() - 1).reversed().direction());
    }
    double[] halfBends = streets.stream().mapToDouble(it -> Math.rint(it.bend()) / 2).toArray();
    for (int heading = 0; heading < headings; heading++) {
      Street street = streets.get(heading / 2);
      Vec2 arrival = directions.get(heading ^ 1).times(-1);
      List<Step> onward = new ArrayList<>();
      for (int next : leaving.get(heading % 2 == 0 ? street.to() : street.from())) {
        if (next / 2 != heading / 2) {
          double turn = Math.rint(Math.abs(Shapes2d.turn(arrival, directions.get(next))));
          double cost = halfBends[heading / 2] + turn + JUNCTION + halfBends[next / 2];
          onward.add(new Step(next, cost));
          Graphs.addEdge(graph, heading, next, cost);
        }
      }
      steps.add(onward);
      // A further vertex for each street lets a way start in either direction.
      Graphs.addEdge(graph, headings + heading / 2, heading, 0);
    }
  }

  List<Step> stepsFrom(int heading) {
    return steps.get(heading);
  }

  /** For each heading, the least cost of reaching it from a street; infinite if there is no way. */
  double[] costsFrom(int street) {
    SingleSourcePaths<Integer, DefaultWeightedEdge> ways =
        new IntVertexDijkstraShortestPath<>(graph).getPaths(steps.size() + street);
    return IntStream.range(0, steps.size()).mapToDouble(ways::getWeight).toArray();
  }
}
