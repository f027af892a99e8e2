package org.cga.runtime.geometry.cut;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import org.cga.runtime.geometry.Vec3;

/**
 * Finds the cycles among directed edges in a plane, after pairs of opposite edges have cancelled
 * out. Where cycles touch, each keeps to the area on its inner side, so that none crosses another.
 */
public final class Cycles<T> {
  private final ToIntFunction<T> startOf;
  private final ToIntFunction<T> endOf;
  private final IntFunction<Vec3> positionOf;
  private final Map<Integer, Deque<T>> leaving = new LinkedHashMap<>();
  private final List<List<T>> cycles = new ArrayList<>();
  private final List<T> rest = new ArrayList<>();

  private Vec3 areaVector = Vec3.ZERO;

  public Cycles(
      List<T> edges,
      ToIntFunction<T> startOf,
      ToIntFunction<T> endOf,
      IntFunction<Vec3> positionOf) {
    this.positionOf = positionOf;
    this.startOf = startOf;
    this.endOf = endOf;
    edges.forEach(this::add);
    leaving.keySet().forEach(this::walkFrom);
  }

  /** The cycles, none of which passes a vertex twice. */
  public List<List<T>> cycles() {
    return cycles;
  }

  /** The edges that are in no cycle. */
  public List<T> rest() {
    return rest;
  }

  private void add(T edge) {
    int start = startOf.applyAsInt(edge);
    int end = endOf.applyAsInt(edge);
    if (start == end) {
      return;
    }
    areaVector = areaVector.plus(positionOf.apply(start).cross(positionOf.apply(end)));
    for (Iterator<T> others = edgesFrom(end).iterator(); others.hasNext(); ) {
      if (endOf.applyAsInt(others.next()) == start) {
        others.remove();
        return;
      }
    }
    edgesFrom(start).add(edge);
  }

  private Deque<T> edgesFrom(int vertex) {
    return leaving.computeIfAbsent(vertex, unused -> new ArrayDeque<>(2));
  }

  private Vec3 directionOf(T edge) {
    return positionOf
        .apply(endOf.applyAsInt(edge))
        .minus(positionOf.apply(startOf.applyAsInt(edge)));
  }

  private T takeSharpestLeft(Deque<T> choices, Vec3 heading) {
    Vec3 left = areaVector.normalized().cross(heading);
    ToDoubleFunction<T> turn =
        edge -> StrictMath.atan2(left.dot(directionOf(edge)), heading.dot(directionOf(edge)));
    T chosen = Collections.max(choices, Comparator.comparingDouble(turn));
    choices.remove(chosen);
    return chosen;
  }

  private void walkFrom(int origin) {
    List<T> path = new ArrayList<>();
    Map<Integer, Integer> places = new HashMap<>();
    int vertex = origin;
    Vec3 heading = Vec3.ZERO;
    while (!path.isEmpty() || !leaving.get(origin).isEmpty()) {
      if (leaving.get(vertex).isEmpty()) {
        T deadEnd = path.remove(path.size() - 1);
        rest.add(deadEnd);
        vertex = startOf.applyAsInt(deadEnd);
        places.remove(vertex);
        continue;
      }
      T edge = takeSharpestLeft(leaving.get(vertex), heading);
      heading = directionOf(edge);
      places.put(vertex, path.size());
      path.add(edge);
      vertex = endOf.applyAsInt(edge);
      Integer earlier = places.get(vertex);
      if (earlier != null) {
        List<T> cycle = path.subList(earlier, path.size());
        cycle.forEach(passed -> places.remove(startOf.applyAsInt(passed)));
        cycles.add(new ArrayList<>(cycle));
        cycle.clear();
      }
    }
  }
}
