package org.cga.runtime.geometry.skeleton;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.cga.runtime.geometry.Tolerances;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.supervision.Supervisor;

/**
 * Predicts when edges shrink to nothing and when reflex vertices run into edges. A prediction holds
 * for the present ends of its edge, and is dropped when they change.
 */
final class Events {
  /** Without a vertex, the edge vanishes; with one, the vertex hits the edge. */
  record Event(double time, int order, MovingEdge edge, int version, MovingVertex vertex)
      implements Comparable<Event> {
    boolean isStale() {
      return edge.gone || edge.version != version || (vertex != null && vertex.gone);
    }

    @Override
    public int compareTo(Event other) {
      int byTime = Double.compare(time, other.time);
      return byTime != 0 ? byTime : Integer.compare(order, other.order);
    }
  }

  private final double tolerance;
  private final PriorityQueue<Event> queue = new PriorityQueue<>();
  private final List<MovingVertex> reflexVertices = new ArrayList<>();
  private final List<MovingVertex> newVertices = new ArrayList<>();
  private final List<MovingEdge> changedEdges = new ArrayList<>();
  private int count;

  Events(double tolerance) {
    this.tolerance = tolerance;
  }

  void vertexBorn(MovingVertex vertex) {
    newVertices.add(vertex);
    edgeChanged(vertex.before);
    edgeChanged(vertex.after);
  }

  void edgeChanged(MovingEdge edge) {
    edge.version++;
    if (!edge.changed) {
      edge.changed = true;
      changedEdges.add(edge);
    }
  }

  /** Takes the next event of the given edges, or returns null if none comes by {@code limit}. */
  Event next(List<MovingEdge> edges, double now, double limit) {
    predict(edges, now);
    while (!queue.isEmpty() && queue.peek().time() <= limit) {
      Event event = queue.poll();
      if (!event.isStale()) {
        return event;
      }
    }
    return null;
  }

  private void predict(List<MovingEdge> edges, double now) {
    reflexVertices.removeIf(vertex -> vertex.gone);
    for (MovingEdge edge : changedEdges) {
      edge.changed = false;
      if (!edge.gone) {
        predictCollapse(edge, now);
        for (MovingVertex vertex : reflexVertices) {
          predictHit(vertex, edge, now);
        }
      }
    }
    changedEdges.clear();
    for (MovingVertex vertex : newVertices) {
      if (!vertex.gone && vertex.isReflex()) {
        reflexVertices.add(vertex);
        for (MovingEdge edge : edges) {
          predictHit(vertex, edge, now);
        }
      }
    }
    newVertices.clear();
  }

  private void predictCollapse(MovingEdge edge, double now) {
    Vec2 direction = edge.sweep.direction;
    double shrinking = direction.dot(edge.start.velocity) - direction.dot(edge.end.velocity);
    if (shrinking > Tolerances.ROUNDING_SHARE * edge.sweep.speed) {
      add(now + Math.max(0, edge.lengthAt(now)) / shrinking, edge, null);
    }
  }

  private void predictHit(MovingVertex vertex, MovingEdge edge, double now) {
    Supervisor.checkIn();
    SweptPlane sweep = edge.sweep;
    double closing = sweep.speed - sweep.normal.dot(vertex.velocity);
    if (closing
        <= Tolerances.ROUNDING_SHARE
            * (sweep.speed + vertex.before.sweep.speed + vertex.after.sweep.speed)) {
      return;
    }
    double lead = sweep.lead(vertex.positionAt(now), now);
    if (lead < -4 * tolerance) {
      return;
    }
    double time = now + Math.max(0, lead) / closing;
    double along = vertex.alongAt(sweep.direction, time);
    if (along >= edge.start.alongAt(sweep.direction, time) - tolerance
        && along <= edge.end.alongAt(sweep.direction, time) + tolerance
        && !vertex.met.contains(sweep)) {
      add(time, edge, vertex);
    }
  }

  private void add(double time, MovingEdge edge, MovingVertex vertex) {
    queue.add(new Event(time, count++, edge, edge.version, vertex));
  }
}
