package org.cga.runtime.geometry.skeleton;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.cga.runtime.geometry.GeometryException;
import org.cga.runtime.geometry.Vec2;
import org.cga.runtime.geometry.planar.Loops;
import org.cga.runtime.geometry.skeleton.Skeleton.Face;
import org.cga.runtime.geometry.skeleton.Skeleton.Node;
import org.cga.runtime.geometry.skeleton.Skeleton.Region;
import org.cga.runtime.geometry.skeleton.Skeleton.Side;
import org.cga.runtime.geometry.skeleton.SweptPlane.Arc;
import org.cga.runtime.geometry.skeleton.Wavefront.Remnant;
import org.cga.runtime.geometry.skeleton.Wavefront.Trace;

/**
 * Chains the arcs that a wavefront left into faces, and checks them. Faces that lie in their
 * planes, do not cross themselves and are not inside out, and that share their sides with each
 * other and with a valid front, cover the swept area exactly once. So a missed event shows.
 */
final class SkeletonAssembler {
  /** How many tolerances of error may add up over a series of events. */
  private static final double SLACK = 20;

  private final InputPolygon outline;
  private final double tolerance;
  private final List<Node> nodes = new ArrayList<>();

  SkeletonAssembler(InputPolygon outline, double tolerance) {
    this.outline = outline;
    this.tolerance = tolerance;
  }

  Skeleton assemble(Trace trace) {
    List<Node> corners = new ArrayList<>();
    for (EventNode corner : trace.corners()) {
      corners.add(nodeOf(corner.current()));
    }
    List<SweptPlane> sweeps = new ArrayList<>(trace.sweeps());
    sweeps.sort(Comparator.comparingInt(sweep -> sweep.edge));
    for (SweptPlane sweep : sweeps) {
      tidyArcs(sweep);
    }
    List<Face> faces = new ArrayList<>();
    for (SweptPlane sweep : sweeps) {
      addFaces(sweep, faces);
    }
    if (faces.isEmpty()) {
      throw new GeometryException("the outline is too thin");
    }
    List<Region> front = regions(trace.front());
    return new Skeleton(nodes, corners, faces, front);
  }

  /** Drops arcs of no length, and pairs that run there and back. */
  private static void tidyArcs(SweptPlane sweep) {
    List<Arc> kept = new ArrayList<>(sweep.arcs.size());
    for (Arc arc : sweep.arcs) {
      EventNode from = arc.from().current();
      EventNode to = arc.to().current();
      if (from != to && !kept.remove(new Arc(to, from))) {
        kept.add(new Arc(from, to));
      }
    }
    sweep.arcs.clear();
    sweep.arcs.addAll(kept);
    for (Arc arc : kept) {
      arc.from().addNeighbour(arc.to());
      arc.to().addNeighbour(arc.from());
    }
  }

  private void addFaces(SweptPlane sweep, List<Face> faces) {
    List<List<EventNode>> loops = new ArrayList<>();
    while (!sweep.arcs.isEmpty()) {
      List<EventNode> loop = takeLoop(sweep);
      for (EventNode eventNode : loop) {
        double offPlane = Math.abs(sweep.lead(eventNode.position, eventNode.time));
        if (!(offPlane <= SLACK * tolerance * Math.max(1, sweep.speed))) {
          throw new GeometryException("a face is not flat");
        }
      }
      loop.removeIf(eventNode -> eventNode.isIdle(tolerance));
      if (loop.size() >= 3) {
        loops.add(loop);
      }
    }
    for (List<List<EventNode>> polygon : Loops.nest(loops, sweep::unfold, SLACK * tolerance)) {
      List<List<Node>> rings = new ArrayList<>(polygon.size());
      for (List<EventNode> loop : polygon) {
        List<Node> ring = new ArrayList<>(loop.size());
        loop.forEach(eventNode -> ring.add(nodeOf(eventNode)));
        rings.add(ring);
      }
      faces.add(new Face(sweep.edge, sweep.speed, sweep.filler, rings));
    }
  }

  /** Removes the loop that the oldest remaining arc starts. */
  private static List<EventNode> takeLoop(SweptPlane sweep) {
    Arc arc = sweep.arcs.remove(0);
    List<EventNode> loop = new ArrayList<>();
    loop.add(arc.from());
    while (arc.to() != loop.get(0)) {
      arc = sweep.arcs.remove(indexOfNext(sweep, arc));
      loop.add(arc.from());
    }
    return loop;
  }

  /** Where a face touches itself, the sharpest left turn keeps its parts apart. */
  private static int indexOfNext(SweptPlane sweep, Arc arc) {
    int best = -1;
    for (int i = 0; i < sweep.arcs.size(); i++) {
      Arc next = sweep.arcs.get(i);
      if (next.from() == arc.to()
          && (best < 0 || turn(sweep, arc, next) > turn(sweep, arc, sweep.arcs.get(best)))) {
        best = i;
      }
    }
    if (best < 0) {
      throw new GeometryException("a face is not closed");
    }
    return best;
  }

  private static double turn(SweptPlane sweep, Arc arc, Arc next) {
    Vec2 arriving = sweep.unfold(arc.to()).minus(sweep.unfold(arc.from()));
    Vec2 leaving = sweep.unfold(next.to()).minus(sweep.unfold(next.from()));
    return StrictMath.atan2(arriving.cross(leaving), arriving.dot(leaving));
  }

  private List<Region> regions(List<List<Remnant>> front) {
    List<List<Side>> loops = new ArrayList<>();
    for (List<Remnant> remnants : front) {
      List<Side> loop = new ArrayList<>();
      for (int i = 0; i < remnants.size(); i++) {
        EventNode start = remnants.get(i).start().current();
        EventNode end = remnants.get((i + 1) % remnants.size()).start().current();
        if (start != end && !start.isIdle(tolerance)) {
          loop.add(new Side(nodeOf(start), remnants.get(i).sweep().edge));
        }
      }
      if (loop.size() >= 3) {
        Side first = Collections.min(loop, Comparator.comparingInt(Side::edge));
        Collections.rotate(loop, -loop.indexOf(first));
        loops.add(loop);
      }
    }
    loops.sort(Comparator.comparingInt(loop -> loop.get(0).edge()));
    List<Region> regions = new ArrayList<>();
    for (List<List<Side>> rings :
        Loops.nest(loops, side -> side.start().position(), SLACK * tolerance)) {
      regions.add(new Region(rings));
    }
    return regions;
  }

  private Node nodeOf(EventNode eventNode) {
    if (eventNode.node == null) {
      Vec2 position =
          eventNode.corner >= 0
              ? outline.givenPoint(eventNode.corner)
              : outline.restore(eventNode.position);
      eventNode.node = new Node(nodes.size(), position, eventNode.time);
      nodes.add(eventNode.node);
    }
    return eventNode.node;
  }
}
