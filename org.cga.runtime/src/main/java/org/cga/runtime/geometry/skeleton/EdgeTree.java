package org.cga.runtime.geometry.skeleton;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cga.runtime.geometry.Vec2;

/**
 * Finds the edges of the wavefront that come near something, so that no event need look at all.
 * Edges are grouped once, by where their edge of the outline starts. The box round a group grows
 * loose as time passes, and is then fitted anew by the next search that enters it. Searches may
 * find more than they ask for, and must not go back in time.
 */
final class EdgeTree {
  /** Up to here, looking at all edges is faster. */
  private static final int FEW_EDGES = 128;

  private static final int LEAF_SIZE = 6;

  /** No test of the wavefront takes things for touching that are farther apart. */
  private static final double TOLERANCES_OF_MARGIN = 8;

  private final List<Vec2> starts;
  private final double margin;
  private final Branch[] leafOfEdge;
  private final Branch root;

  /** A box with either two halves or edges. It covers the edges and their start vertices. */
  private static final class Branch {
    private final Branch parent;
    private final MovingBox box = new MovingBox(0);
    private final List<MovingEdge> edges = new ArrayList<>();
    private Branch lower;
    private Branch upper;
    private boolean hasReflexVertex;
    private boolean hasChanged;

    Branch(Branch parent) {
      this.parent = parent;
    }

    void fit(double now) {
      box.clear(now);
      hasChanged = false;
      hasReflexVertex = false;
      if (lower != null) {
        include(lower, now);
        include(upper, now);
      }
      edges.removeIf(edge -> edge.gone);
      for (MovingEdge edge : edges) {
        box.cover(edge);
        box.cover(edge.start);
        hasReflexVertex |= edge.start.isReflex();
      }
    }

    private void include(Branch half, double now) {
      if (half.hasChanged) {
        half.fit(now);
      }
      box.cover(half.box);
      hasReflexVertex |= half.hasReflexVertex;
    }
  }

  /** The starts are those of the outline's edges, by their numbers. */
  EdgeTree(List<Vec2> starts, double tolerance) {
    this.starts = starts;
    this.margin = TOLERANCES_OF_MARGIN * tolerance;
    this.leafOfEdge = new Branch[starts.size()];
    List<Integer> numbers = new ArrayList<>(IntStream.range(0, starts.size()).boxed().toList());
    this.root = build(null, numbers, starts.size() <= FEW_EDGES ? FEW_EDGES : LEAF_SIZE);
  }

  private Branch build(Branch parent, List<Integer> numbers, int leafSize) {
    Branch branch = new Branch(parent);
    if (numbers.size() <= leafSize) {
      numbers.forEach(number -> leafOfEdge[number] = branch);
      return branch;
    }
    ToDoubleFunction<Integer> x = number -> starts.get(number).x();
    ToDoubleFunction<Integer> y = number -> starts.get(number).y();
    numbers.sort(Comparator.comparingDouble(extent(numbers, x) >= extent(numbers, y) ? x : y));
    int middle = numbers.size() / 2;
    branch.lower = build(branch, numbers.subList(0, middle), leafSize);
    branch.upper = build(branch, numbers.subList(middle, numbers.size()), leafSize);
    return branch;
  }

  private static double extent(List<Integer> numbers, ToDoubleFunction<Integer> coordinate) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (Integer number : numbers) {
      least = Math.min(least, coordinate.applyAsDouble(number));
      most = Math.max(most, coordinate.applyAsDouble(number));
    }
    return most - least;
  }

  /** Whether every search finds all edges. */
  boolean isFlat() {
    return root.lower == null;
  }

  void add(MovingEdge edge) {
    leafOfEdge[edge.sweep.edge].edges.add(edge);
    changed(edge);
  }

  /** For an edge that has a new end, or is gone. */
  void changed(MovingEdge edge) {
    Branch branch = leafOfEdge[edge.sweep.edge];
    for (; branch != null && !branch.hasChanged; branch = branch.parent) {
      branch.hasChanged = true;
    }
  }

  /** The edges that are at a place now, or whose starts are. */
  List<MovingEdge> edgesAt(Vec2 place, double now) {
    MovingBox box = new MovingBox(now);
    box.cover(place, Vec2.ZERO);
    return search(box, now, false);
  }

  /** The edges that a vertex may run into by some time. */
  List<MovingEdge> edgesAhead(MovingVertex vertex, double now, double until) {
    MovingBox box = new MovingBox(now);
    box.cover(vertex);
    return search(box, until, false);
  }

  /** The reflex vertices that may run into an edge by some time, the oldest first. */
  List<MovingVertex> reflexVerticesAhead(MovingEdge edge, double now, double until) {
    MovingBox box = new MovingBox(now);
    box.cover(edge);
    List<MovingVertex> vertices = new ArrayList<>();
    for (MovingEdge found : search(box, until, true)) {
      if (found.start.isReflex()) {
        vertices.add(found.start);
      }
    }
    vertices.sort(Comparator.comparingInt(vertex -> vertex.serial));
    return vertices;
  }

  private List<MovingEdge> search(MovingBox box, double until, boolean onlyReflex) {
    if (isFlat()) {
      root.edges.removeIf(edge -> edge.gone);
      return new ArrayList<>(root.edges);
    }
    if (root.hasChanged) {
      root.fit(box.since());
    }
    List<MovingEdge> found = new ArrayList<>();
    collect(root, box, until, onlyReflex, found);
    return found;
  }

  private void collect(
      Branch branch, MovingBox box, double until, boolean onlyReflex, List<MovingEdge> found) {
    if ((onlyReflex && !branch.hasReflexVertex) || !box.meets(branch.box, margin, until)) {
      return;
    }
    if (branch.lower != null) {
      collect(branch.lower, box, until, onlyReflex, found);
      collect(branch.upper, box, until, onlyReflex, found);
    }
    if (branch.box.hasGrownMuchBy(box.since())) {
      branch.fit(box.since());
    }
    for (int index = 0; index < branch.edges.size(); index++) {
      found.add(branch.edges.get(index));
    }
  }
}
