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
 *
 * <p>Hits are looked for only up to a horizon, since few things can meet soon and most vertices end
 * soon. When nothing is left to happen before it, it moves several times as far away.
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

  private static final double HORIZON_GROWTH = 3;

  private final double tolerance;
  private final EdgeTree edges;
  private final PriorityQueue<Event> queue = new PriorityQueue<>();
  private final List<MovingVertex> reflexVertices = new ArrayList<>();
  private final List<MovingVertex> newVertices = new ArrayList<>();
  private final List<MovingEdge> changedEdges = new ArrayList<>();
  private int count;
  private int births;
  private double horizon;

  /** The first horizon is best a time in which a usual edge moves by its length. */
  Events(EdgeTree edges, double firstHorizon, double tolerance) {
    this.edges = edges;
    this.horizon = edges.isFlat() ? Double.POSITIVE_INFINITY : firstHorizon;
    this.tolerance = tolerance;
  }

  void vertexBorn(MovingVertex vertex) {
    vertex.serial = births++;
    newVertices.add(vertex);
    edgeChanged(vertex.before);
    edgeChanged(vertex.after);
  }

  void edgeChanged(MovingEdge edge) {
    edge.version++;
    edges.changed(edge);
    if (!edge.changed) {
      edge.changed = true;
      changedEdges.add(edge);
    }
  }

  /** Takes the next event, or returns null if none comes by {@code limit}. */
  Event next(double now, double limit) {
    predict(now);
    while (true) {
      while (!queue.isEmpty() && queue.peek().time() <= Math.min(limit, horizon)) {
        Event event = queue.poll();
        if (!event.isStale()) {
          return event;
        }
      }
      reflexVertices.removeIf(vertex -> vertex.gone);
      if (horizon >= limit || (queue.isEmpty() && reflexVertices.isEmpty())) {
        return null;
      }
      horizon = HORIZON_GROWTH * horizon;
      reflexVertices.forEach(vertex -> predictHits(vertex, now));
    }
  }

  private void predict(double now) {
    int firstNew = births - newVertices.size();
    for (MovingEdge edge : changedEdges) {
      edge.changed = false;
      if (!edge.gone) {
        predictCollapse(edge, now);
        for (MovingVertex vertex : edges.reflexVerticesAhead(edge, now, horizon)) {
          if (vertex.serial < firstNew) {
            predictHit(vertex, edge, now);
          }
        }
      }
    }
    changedEdges.clear();
    for (MovingVertex vertex : newVertices) {
      if (!vertex.gone && vertex.isReflex()) {
        reflexVertices.add(vertex);
        predictHits(vertex, now);
      }
    }
    newVertices.clear();
  }

  private void predictHits(MovingVertex vertex, double now) {
    for (MovingEdge edge : edges.edgesAhead(vertex, now, horizon)) {
      predictHit(vertex, edge, now);
    }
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
    if (time <= horizon
        && along >= edge.start.alongAt(sweep.direction, time) - tolerance
        && along <= edge.end.alongAt(sweep.direction, time) + tolerance
        && !vertex.met.contains(sweep)) {
      add(time, edge, vertex);
    }
  }

  private void add(double time, MovingEdge edge, MovingVertex vertex) {
    queue.add(new Event(time, count++, edge, edge.version, vertex));
  }
}
