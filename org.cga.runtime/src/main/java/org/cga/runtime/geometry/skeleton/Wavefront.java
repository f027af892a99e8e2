package org.cga.runtime.geometry.skeleton;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Loops;
import org.cga.runtime.geometry.skeleton.Events.Event;
import org.cga.runtime.geometry.skeleton.Spokes.Wedge;
import org.cga.runtime.supervision.Supervisor;

/**
 * The outline as it moves. Events are not told apart by kind: at each, everything within the
 * tolerance of its place is cut open there and joined again in the order of its directions.
 */
final class Wavefront {
  /**
   * What the wavefront left behind.
   *
   * @param corners the node of each point of the outline
   * @param front the loops that remain, as the sides' starts and sweeps
   */
  record Trace(List<EventNode> corners, List<SweptPlane> sweeps, List<List<Remnant>> front) {}

  /** A side of the wavefront when it stopped. */
  record Remnant(EventNode start, SweptPlane sweep) {}

  /** A vertex of infinite speed, which moves before anything else does. */
  private record Leap(MovingVertex vertex, Joint joint) {}

  /** Far more events per edge than a skeleton has; only a wavefront caught in a loop gets there. */
  private static final int MOST_EVENTS_PER_EDGE = 50;

  private final double tolerance;

  /** How many times faster than its edges a corner of the outline may move before it is capped. */
  private final double mitreLimit;

  private final Events events;
  private final EdgeTree tree;

  /** Between stages, none of them is gone. */
  private final List<MovingEdge> edges = new ArrayList<>();

  private final List<SweptPlane> sweeps = new ArrayList<>();
  private final List<EventNode> corners = new ArrayList<>();
  private final Deque<Leap> leaps = new ArrayDeque<>();
  private int edgesMade;
  private double now;

  /** The time in which no edge moves farther than the tolerance. */
  private double moment;

  /** Rings that are points or lines within the tolerance are left out. */
  Wavefront(List<List<Vec2>> rings, SpeedStage first, double tolerance, double mitreLimit) {
    this.tolerance = tolerance;
    this.mitreLimit = mitreLimit;
    tree = new EdgeTree(rings.stream().flatMap(List::stream).toList(), tolerance);
    events = new Events(tree, timeForAnEdge(rings, first), tolerance);
    for (List<Vec2> ring : rings) {
      addRing(ring, first);
    }
  }

  /** The time in which the fastest edge moves by the mean length of an edge. */
  private double timeForAnEdge(List<List<Vec2>> rings, SpeedStage stage) {
    double length = tolerance + rings.stream().mapToDouble(Loops::perimeter).sum();
    int count = rings.stream().mapToInt(List::size).sum();
    return length / count / fastest(stage, count);
  }

  /** At least one. */
  private static double fastest(SpeedStage stage, int edgeCount) {
    double fastest = 1;
    for (int edge = 0; edge < edgeCount; edge++) {
      fastest = Math.max(fastest, stage.speedOfEdge().applyAsDouble(edge));
    }
    return fastest;
  }

  private void addRing(List<Vec2> ring, SpeedStage first) {
    int firstEdge = corners.size();
    List<EventNode> distinct = addCorners(ring);
    if (distinct.size() < 3) {
      return;
    }
    List<MovingEdge> loop = new ArrayList<>();
    for (int i = 0; i < ring.size(); i++) {
      EventNode from = corners.get(firstEdge + i);
      EventNode to = corners.get(firstEdge + (i + 1) % ring.size());
      if (from != to) {
        Vec2 direction = to.position.minus(from.position).normalized();
        double speed = first.speedOfEdge().applyAsDouble(firstEdge + i);
        SweptPlane sweep = new SweptPlane(firstEdge + i, false, from.position, direction, speed, 0);
        sweep.addArc(from, to);
        sweeps.add(sweep);
        loop.add(newEdge(sweep));
      }
    }
    // Joints are chosen by the far ends of their edges, so all ends are put in place first.
    List<MovingVertex> placed = new ArrayList<>();
    for (int i = 0; i < loop.size(); i++) {
      MovingEdge before = loop.get((i + loop.size() - 1) % loop.size());
      EventNode eventNode = distinct.get(i);
      placed.add(new MovingVertex(before, loop.get(i), site(eventNode, before, loop.get(i))));
    }
    for (MovingVertex vertex : placed) {
      join(vertex.before, vertex.after, site(vertex.origin, vertex.before, vertex.after), true);
    }
  }

  /** Gives each point a node, shared by points that all but repeat, and returns the nodes. */
  private List<EventNode> addCorners(List<Vec2> ring) {
    int firstEdge = corners.size();
    List<EventNode> distinct = new ArrayList<>();
    for (Vec2 point : ring) {
      if (distinct.isEmpty() || !isNear(point, distinct.get(distinct.size() - 1).position)) {
        EventNode eventNode = new EventNode(point, 0);
        eventNode.corner = corners.size();
        distinct.add(eventNode);
      }
      corners.add(distinct.get(distinct.size() - 1));
    }
    while (distinct.size() > 1 && isNear(distinct.get(distinct.size() - 1).position, ring.get(0))) {
      EventNode repeat = distinct.remove(distinct.size() - 1);
      corners.subList(firstEdge, corners.size()).replaceAll(c -> c == repeat ? distinct.get(0) : c);
    }
    return distinct;
  }

  /** Moves on to the end of the stage. */
  void advance(SpeedStage stage) {
    moment = tolerance / fastest(stage, corners.size());
    if (now > 0) {
      changeSpeeds(stage);
    }
    int budget = MOST_EVENTS_PER_EDGE * corners.size();
    while (step(stage.until())) {
      if (--budget < 0) {
        throw new GeometryException("the edges do not come to rest");
      }
    }
    edges.removeIf(edge -> edge.gone);
    if (Double.isFinite(stage.until())) {
      now = stage.until();
    } else if (!edges.isEmpty()) {
      throw new GeometryException("the edges never meet");
    }
  }

  /** Ends all vertices where they are. */
  Trace stop() {
    Map<MovingVertex, EventNode> stops = new HashMap<>();
    for (MovingEdge edge : edges) {
      EventNode eventNode = stationOf(edge.start);
      eventNode.time = now;
      stops.put(edge.start, eventNode);
      edge.start.endAt(eventNode);
    }
    List<List<Remnant>> front = new ArrayList<>();
    for (MovingEdge first : edges) {
      List<Remnant> loop = new ArrayList<>();
      for (MovingEdge edge = first; !edge.gone; edge = edge.end.after) {
        edge.gone = true;
        edge.sweep.addArc(stops.get(edge.end), stops.get(edge.start));
        loop.add(new Remnant(stops.get(edge.start), edge.sweep));
      }
      if (!loop.isEmpty()) {
        front.add(loop);
      }
    }
    return new Trace(corners, sweeps, front);
  }

  /** Handles one event, unless none comes by {@code until}. */
  private boolean step(double until) {
    Supervisor.checkIn();
    if (!leaps.isEmpty()) {
      leap(leaps.poll());
      return true;
    }
    Event event = events.next(now, until + moment);
    if (event == null) {
      return false;
    }
    now = Math.min(Math.max(now, event.time()), until);
    MovingEdge edge = event.edge();
    if (event.vertex() != null) {
      Vec2 place = event.vertex().positionAt(event.time());
      double along = edge.sweep.direction.dot(place);
      edge.start.involved |= along <= edge.start.alongAt(edge.sweep.direction, now);
      edge.end.involved |= along >= edge.end.alongAt(edge.sweep.direction, now);
      event.vertex().involved = true;
      reconnect(place, List.of(event.vertex(), edge.start, edge.end), edge);
    } else {
      edge.start.involved = true;
      edge.end.involved = true;
      // The place of the slower end depends less on the rounding of the time.
      boolean startIsSlower = edge.start.velocity.length() < edge.end.velocity.length();
      reconnect(
          (startIsSlower ? edge.start : edge.end).positionAt(event.time()),
          List.of(edge.start, edge.end),
          null);
    }
    return true;
  }

  private void leap(Leap leap) {
    MovingVertex vertex = leap.vertex();
    if (vertex.gone) {
      return;
    }
    boolean backwards =
        leap.joint() == Joint.OVERTAKE
            ? vertex.before.sweep.speed < vertex.after.sweep.speed
            : vertex.before.lengthAt(now) < vertex.after.lengthAt(now);
    MovingVertex target = backwards ? vertex.before.start : vertex.after.end;
    vertex.involved = true;
    target.involved = true;
    reconnect(target.positionAt(now), List.of(vertex, target), null);
  }

  /**
   * Ends the vertices at {@code place} and those already marked as involved, cuts the edges that
   * pass there, and joins the loose ends anew.
   *
   * @param suspects all vertices that may be marked
   * @param hit an edge that takes part even if rounding puts it elsewhere, or null
   */
  private void reconnect(Vec2 place, List<MovingVertex> suspects, MovingEdge hit) {
    List<MovingEdge> nearby = edgesAround(place, suspects);
    EventNode eventNode = endVerticesAt(place, nearby);
    Site site = new Site(place, now, eventNode, new ArrayList<>());
    Spokes spokes = new Spokes();
    for (MovingEdge edge : nearby) {
      if (edge.start.gone && edge.end.gone) {
        remove(edge);
      } else if (edge.start.gone) {
        spokes.addLeaving(edge);
      } else if (edge.end.gone) {
        spokes.addArriving(edge);
      } else if (edge == hit || passes(edge, place)) {
        MovingEdge rest = newEdge(edge.sweep);
        rest.end = edge.end;
        rest.end.before = rest;
        spokes.addArriving(edge);
        spokes.addLeaving(rest);
      } else {
        continue;
      }
      site.sweeps().add(edge.sweep);
    }
    List<Wedge> wedges = spokes.wedges(site, tolerance);
    for (Wedge wedge : wedges) {
      join(wedge.before(), wedge.after(), site, false);
    }
  }

  /** At least the edges that an event ends, cuts or gives a new end; the oldest first. */
  private List<MovingEdge> edgesAround(Vec2 place, List<MovingVertex> suspects) {
    List<MovingEdge> found = tree.edgesAt(place, now);
    Set<MovingEdge> all = new TreeSet<>(MovingEdge.OLDEST_FIRST);
    suspects.forEach(vertex -> found.add(vertex.after));
    for (MovingEdge edge : found) {
      if (endsAt(edge.start, place)) {
        all.addAll(List.of(edge.start.before, edge));
      } else if (suspects.contains(edge.start) || passes(edge, place)) {
        all.add(edge);
      }
    }
    return List.copyOf(all);
  }

  private boolean endsAt(MovingVertex vertex, Vec2 place) {
    return vertex.involved || isNear(vertex.positionAt(now), place);
  }

  private EventNode endVerticesAt(Vec2 place, List<MovingEdge> nearby) {
    List<MovingVertex> ending = new ArrayList<>();
    EventNode eventNode = null;
    for (MovingEdge edge : nearby) {
      MovingVertex vertex = edge.start;
      if (endsAt(vertex, place)) {
        ending.add(vertex);
        EventNode origin = vertex.origin.current();
        if (isHereAndNow(origin, place)) {
          eventNode = eventNode == null ? origin : eventNode.merge(origin);
        }
      }
    }
    if (eventNode == null) {
      eventNode = new EventNode(place, now);
    }
    for (MovingVertex vertex : ending) {
      vertex.endAt(eventNode);
    }
    return eventNode;
  }

  private boolean passes(MovingEdge edge, Vec2 place) {
    if (Math.abs(edge.sweep.lead(place, now)) > tolerance) {
      return false;
    }
    Vec2 direction = edge.sweep.direction;
    double along = direction.dot(place);
    return along > edge.start.alongAt(direction, now) && along < edge.end.alongAt(direction, now);
  }

  private void join(MovingEdge before, MovingEdge after, Site site, boolean starting) {
    if (before == after) {
      throw new GeometryException("an edge meets itself");
    }
    // A loop of two edges encloses nothing, whatever their directions.
    boolean empty = before.start == after.end;
    Joint joint = empty ? Joint.RIDGE : Joint.between(before, after, site, starting, tolerance);
    switch (joint) {
      case MITRE -> {
        Optional<SweptPlane> cap =
            starting ? before.sweep.capTowards(after.sweep, site, mitreLimit) : Optional.empty();
        if (cap.isPresent()) {
          insert(before, cap.get(), after, site);
        } else {
          addVertex(before, after, site).setOff();
        }
      }
      case RIDGE, OVERTAKE -> leaps.add(new Leap(addVertex(before, after, site), joint));
      case WELD -> {
        remove(after);
        before.end = after.end;
        before.end.before = before;
        events.edgeChanged(before);
      }
      case STEP -> insert(before, before.sweep.stepTowards(after.sweep, site), after, site);
    }
  }

  /** Puts an edge that has no length yet between two others. */
  private void insert(MovingEdge before, SweptPlane filler, MovingEdge after, Site site) {
    sweeps.add(filler);
    site.sweeps().add(filler);
    MovingEdge edge = newEdge(filler);
    addVertex(before, edge, site).setOff();
    addVertex(edge, after, site).setOff();
  }

  /** Closes the faces of the edges whose speed changes, and starts new ones. */
  private void changeSpeeds(SpeedStage stage) {
    Map<SweptPlane, SweptPlane> successors = new HashMap<>();
    for (MovingEdge edge : edges) {
      SweptPlane sweep = edge.sweep;
      double speed = stage.speedOfEdge().applyAsDouble(sweep.edge);
      if (!sweep.filler && speed != sweep.speed && !successors.containsKey(sweep)) {
        SweptPlane successor = sweep.continued(speed, now);
        successors.put(sweep, successor);
        sweeps.add(successor);
      }
    }
    List<MovingVertex> ended = new ArrayList<>();
    Map<MovingVertex, EventNode> eventNodes = new HashMap<>();
    for (MovingEdge edge : edges) {
      MovingVertex vertex = edge.start;
      if (successors.containsKey(edge.sweep) || successors.containsKey(vertex.before.sweep)) {
        eventNodes.put(vertex, stationOf(vertex));
        vertex.endAt(eventNodes.get(vertex));
        ended.add(vertex);
      }
    }
    for (MovingEdge edge : edges) {
      SweptPlane successor = successors.get(edge.sweep);
      if (successor != null) {
        edge.sweep.addArc(eventNodes.get(edge.end), eventNodes.get(edge.start));
        successor.addArc(eventNodes.get(edge.start), eventNodes.get(edge.end));
        edge.sweep = successor;
      }
    }
    for (MovingVertex vertex : ended) {
      List<SweptPlane> meeting = new ArrayList<>(List.of(vertex.before.sweep, vertex.after.sweep));
      Site site = new Site(vertex.positionAt(now), now, eventNodes.get(vertex), meeting);
      join(vertex.before, vertex.after, site, true);
    }
    edges.removeIf(edge -> edge.gone);
  }

  /** The node for where the vertex is now: its origin, if it has only just left that. */
  private EventNode stationOf(MovingVertex vertex) {
    Vec2 place = vertex.positionAt(now);
    EventNode origin = vertex.origin.current();
    return origin.corner < 0 && isHereAndNow(origin, place) ? origin : new EventNode(place, now);
  }

  private boolean isHereAndNow(EventNode eventNode, Vec2 place) {
    return now - eventNode.time <= 2 * moment && isNear(eventNode.position, place);
  }

  private boolean isNear(Vec2 point, Vec2 other) {
    Vec2 gap = point.minus(other);
    return gap.dot(gap) <= 4 * tolerance * tolerance;
  }

  private static Site site(EventNode corner, MovingEdge before, MovingEdge after) {
    List<SweptPlane> meeting = new ArrayList<>(List.of(before.sweep, after.sweep));
    return new Site(corner.position, 0, corner, meeting);
  }

  private MovingEdge newEdge(SweptPlane sweep) {
    MovingEdge edge = new MovingEdge(edgesMade++, sweep);
    edges.add(edge);
    tree.add(edge);
    return edge;
  }

  private void remove(MovingEdge edge) {
    edge.gone = true;
    tree.changed(edge);
  }

  private MovingVertex addVertex(MovingEdge before, MovingEdge after, Site site) {
    MovingVertex vertex = new MovingVertex(before, after, site);
    events.vertexBorn(vertex);
    return vertex;
  }
}
