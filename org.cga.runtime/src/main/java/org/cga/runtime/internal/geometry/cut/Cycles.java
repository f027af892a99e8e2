package org.cga.runtime.internal.geometry.cut;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** Finds the cycles among directed edges, after pairs of opposite edges have cancelled out. */
public final class Cycles<T> {
  private final ToIntFunction<T> startOf;
  private final ToIntFunction<T> endOf;
  private final Map<Integer, Deque<T>> leaving = new LinkedHashMap<>();
  private final List<List<T>> cycles = new ArrayList<>();
  private final List<T> rest = new ArrayList<>();

  public Cycles(List<T> edges, ToIntFunction<T> startOf, ToIntFunction<T> endOf) {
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

  private void walkFrom(int origin) {
    List<T> path = new ArrayList<>();
    Map<Integer, Integer> places = new HashMap<>();
    int vertex = origin;
    while (!path.isEmpty() || !leaving.get(origin).isEmpty()) {
      T edge = leaving.get(vertex).poll();
      if (edge == null) {
        T deadEnd = path.remove(path.size() - 1);
        rest.add(deadEnd);
        vertex = startOf.applyAsInt(deadEnd);
        places.remove(vertex);
        continue;
      }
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
