package org.cga.city.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.city.plane.Edge;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;

/**
 * Draws a pointer to what lies within reach: to a node or a corner first, then to a street or an
 * edge, then to an angle. Immutable.
 */
public final class Snapping {
  private static final double ANGLE_STEP = 15;

  /** A straight piece of a street or of an outline. */
  private record Rail(Edge edge, Snap.Kind kind, String id, int index) {
    Snap at(Vec2 place) {
      return new Snap(place, kind, id, index);
    }
  }

  private final Drawing drawing;
  private final double reach;
  private final List<Snap> points;
  private final List<Rail> rails;

  /** The reach is in metres. */
  public Snapping(Drawing drawing, double reach) {
    this(drawing, reach, List.of(), List.of());
    drawing.nodes().forEach((id, place) -> points.add(new Snap(place, Snap.Kind.NODE, id, 0)));
    for (String id : drawing.streets().keySet()) {
      drawing
          .lineOf(id)
          .edges()
          .forEach(edge -> rails.add(new Rail(edge, Snap.Kind.STREET, id, 0)));
    }
    drawing.shapes().forEach((id, shape) -> addOutline(id, shape.corners()));
  }

  private Snapping(Drawing drawing, double reach, List<Snap> points, List<Rail> rails) {
    this.drawing = drawing;
    this.reach = reach;
    this.points = new ArrayList<>(points);
    this.rails = new ArrayList<>(rails);
  }

  private void addOutline(String id, List<Vec2> corners) {
    List<Edge> edges = Edge.around(corners);
    for (int index = 0; index < edges.size(); index++) {
      points.add(new Snap(corners.get(index), Snap.Kind.CORNER, id, index));
      rails.add(new Rail(edges.get(index), Snap.Kind.EDGE, id, index));
    }
  }

  /** Also to the corners and edges of shapes that are not in the drawing. */
  public Snapping withOutlines(List<List<Vec2>> outlines) {
    Snapping more = new Snapping(drawing, reach, points, rails);
    outlines.forEach(corners -> more.addOutline("", corners));
    return more;
  }

  /** Not to a node that is being dragged, nor to its streets. */
  public Snapping withoutNode(String node) {
    List<String> streets = drawing.streetsAt(node);
    Snapping fewer = new Snapping(drawing, reach, points, rails);
    fewer.points.removeIf(it -> it.kind() == Snap.Kind.NODE && it.id().equals(node));
    fewer.rails.removeIf(it -> it.kind == Snap.Kind.STREET && streets.contains(it.id));
    return fewer;
  }

  /** Not to a corner that is being dragged, nor to its edges. */
  public Snapping withoutCorner(String shape, int corner) {
    Vec2 place = Drawing.known("shape", shape, drawing.shapes()).corners().get(corner);
    Snapping fewer = new Snapping(drawing, reach, points, rails);
    fewer.points.remove(new Snap(place, Snap.Kind.CORNER, shape, corner));
    fewer.rails.removeIf(
        it ->
            it.kind == Snap.Kind.EDGE
                && it.id.equals(shape)
                && (it.index == corner || it.edge.end().equals(place)));
    return fewer;
  }

  public Snap at(Vec2 pointer) {
    return nearest(points, pointer)
        .or(() -> railAt(pointer).map(rail -> rail.at(rail.edge.nearestTo(pointer))))
        .orElse(new Snap(pointer, Snap.Kind.FREE, "", 0));
  }

  /**
   * For the next point of a line that is being drawn. Its own earlier points attract too, as
   * corners without an id. So do the directions along and square to the leg before and to what lies
   * at its start, and then steps of 15° from the first of those, or else from east. Where such a
   * direction meets a street, or comes square with the line's first point, that place is taken.
   */
  public Snap from(List<Vec2> drawn, Vec2 pointer) {
    if (drawn.isEmpty()) {
      return at(pointer);
    }
    List<Snap> targets = new ArrayList<>(points);
    for (int index = 0; index + 1 < drawn.size(); index++) {
      targets.add(new Snap(drawn.get(index), Snap.Kind.CORNER, "", index));
    }
    Optional<Edge> ray = rayTo(pointer, drawn);
    return nearest(targets, pointer)
        .or(() -> railAt(pointer).map(rail -> rail.at(placeOn(rail.edge, ray, pointer))))
        .or(() -> ray.map(it -> new Snap(squared(it, drawn), Snap.Kind.ANGLE, "", 0)))
        .orElse(new Snap(pointer, Snap.Kind.FREE, "", 0));
  }

  private Optional<Snap> nearest(List<Snap> snaps, Vec2 pointer) {
    return Drawing.nearest(snaps, it -> it.place().distanceTo(pointer), reach);
  }

  private Optional<Rail> railAt(Vec2 pointer) {
    return Drawing.nearest(rails, it -> it.edge.distanceTo(pointer), reach);
  }

  private Vec2 placeOn(Edge rail, Optional<Edge> ray, Vec2 pointer) {
    return ray.flatMap(it -> rail.crossingWith(it.extendedBy(2 * reach)))
        .filter(place -> place.distanceTo(pointer) <= 2 * reach)
        .orElse(rail.nearestTo(pointer));
  }

  /** The end of a ray, or the place near it from which the way home is square to it. */
  private Vec2 squared(Edge ray, List<Vec2> drawn) {
    double home = ray.measure(drawn.get(0)).x();
    return drawn.size() > 2 && home > reach && Math.abs(home - ray.length()) <= reach
        ? ray.at(home)
        : ray.end();
  }

  /** From the last point in a favoured direction, as far as the pointer. */
  private Optional<Edge> rayTo(Vec2 pointer, List<Vec2> drawn) {
    Vec2 start = drawn.get(drawn.size() - 1);
    List<Vec2> guides = new ArrayList<>();
    if (drawn.size() > 1) {
      guides.add(start.minus(drawn.get(drawn.size() - 2)).normalized());
    }
    rails.stream()
        .filter(rail -> rail.edge.distanceTo(start) <= Places.JOIN)
        .forEach(rail -> guides.add(rail.edge.direction()));
    guides.add(new Vec2(1, 0));
    guides.removeIf(Vec2.ZERO::equals);
    return Stream.concat(
            guides.stream().map(guide -> stepped(start, pointer, guide, 90)),
            Stream.of(stepped(start, pointer, guides.get(0), ANGLE_STEP)))
        .filter(ray -> ray.length() > reach && ray.end().distanceTo(pointer) <= reach)
        .findFirst();
  }

  private static Edge stepped(Vec2 start, Vec2 pointer, Vec2 guide, double step) {
    Vec2 way = pointer.minus(start);
    Vec2 direction = Shapes2d.turned(guide, step * Math.rint(Shapes2d.turn(guide, way) / step));
    return new Edge(start, start.plus(direction.times(way.dot(direction))));
  }
}
