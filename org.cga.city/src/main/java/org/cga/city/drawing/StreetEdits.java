package org.cga.city.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.city.growth.Extension;
import org.cga.city.network.CentreLine;
import org.cga.city.plane.Edge;
import org.cga.runtime.geometry.Vec2;

/**
 * The edits of a drawing's streets. What an edit brings within half a metre of a node or a street
 * joins it, and streets of one level get a node where they cross. Each throws a {@link
 * DrawingException} if its result would make no sense.
 */
public final class StreetEdits {
  private StreetEdits() {}

  /** A street from each point to the next, but where there is one already. */
  public static Drawing add(Drawing drawing, List<Vec2> points, StreetStyle style) {
    if (points.size() < 2) {
      throw new DrawingException(
          "a street needs two ends", points.stream().findFirst().orElse(Vec2.ZERO));
    }
    return addAll(drawing, List.of(points), style);
  }

  static Drawing addAll(Drawing drawing, List<List<Vec2>> lines, StreetStyle style) {
    Sketch sketch = new Sketch(drawing);
    for (List<Vec2> points : lines) {
      List<String> nodes = points.stream().map(sketch::addNode).toList();
      for (int end = 1; end < points.size(); end++) {
        Course course =
            new Course(List.of(), 0, heightsFor(points.subList(end - 1, end + 1), drawing, sketch));
        sketch.add(new DrawnStreet(nodes.get(end - 1), nodes.get(end), course, style));
      }
    }
    Joining.join(sketch);
    for (String street : sketch.touched()) {
      Joining.twinOf(sketch, street).ifPresent(twin -> sketch.remove(street));
    }
    if (sketch.touched().isEmpty()) {
      throw new DrawingException("there is a street here already", lines.get(0).get(0));
    }
    return checked(sketch);
  }

  /** Among a map's streets that have heights, one at height 0 would pass under them all. */
  private static List<Double> heightsFor(List<Vec2> ends, Drawing drawing, Sketch sketch) {
    if (drawing.streets().values().stream().allMatch(it -> it.course().heights().isEmpty())) {
      return List.of();
    }
    return ends.stream()
        .map(end -> sketch.heightOf(drawing.streetAt(end, Double.MAX_VALUE).orElseThrow(), end))
        .map(Places::rounded)
        .toList();
  }

  public static Drawing moveNode(Drawing drawing, String node, Vec2 place) {
    return move(drawing, List.of(node), place.minus(Drawing.known("node", node, drawing.nodes())));
  }

  public static Drawing move(Drawing drawing, Collection<String> nodes, Vec2 shift) {
    if (shift.equals(Vec2.ZERO)) {
      return drawing;
    }
    Sketch sketch = new Sketch(drawing);
    Map<String, Vec2> targets = new HashMap<>();
    nodes.forEach(node -> targets.put(node, Places.rounded(sketch.node(node).plus(shift))));
    sketch.move(targets);
    return joined(sketch);
  }

  public static Drawing moveStreets(Drawing drawing, Collection<String> streets, Vec2 shift) {
    return move(
        drawing,
        streets.stream()
            .map(id -> Drawing.known("street", id, drawing.streets()))
            .flatMap(street -> Stream.of(street.from(), street.to()))
            .toList(),
        shift);
  }

  /** Moves the end of a street along the line from its start, until it is so long. */
  public static Drawing withLength(Drawing drawing, String street, double metres) {
    List<Vec2> course = drawing.courseOf(street);
    Vec2 start = course.get(0);
    Vec2 chord = course.get(course.size() - 1).minus(start);
    if (!(metres > Places.JOIN)) {
      throw new DrawingException("a street needs a length", start);
    } else if (chord.length() < Places.JOIN) {
      throw new DrawingException("a ring has no end to move", start);
    }
    double scale = metres / drawing.lengthOf(street);
    Sketch sketch = new Sketch(drawing);
    DrawnStreet old = sketch.street(street);
    sketch.move(Map.of(old.to(), Places.rounded(start.plus(chord.times(scale)))));
    List<Vec2> via =
        old.course().via().stream().map(it -> Places.rounded(start.towards(it, scale))).toList();
    double curve = Places.rounded(old.course().curve() * scale);
    sketch.put(street, old.withCourse(new Course(via, curve, old.course().heights())));
    return joined(sketch);
  }

  /** Adds a node at the street's point that is nearest to a place. */
  public static Drawing split(Drawing drawing, String street, Vec2 near) {
    Vec2 place = drawing.lineOf(street).nearestTo(near);
    Sketch sketch = new Sketch(drawing);
    DrawnStreet whole = sketch.street(street);
    if (Stream.of(whole.from(), whole.to())
        .anyMatch(end -> sketch.node(end).distanceTo(Places.rounded(place)) <= Places.JOIN)) {
      throw new DrawingException("there is a node here already", place);
    }
    sketch.touch(street);
    sketch.split(street, sketch.addNode(place));
    return joined(sketch);
  }

  public static Drawing deleteStreets(Drawing drawing, Collection<String> streets) {
    Sketch sketch = new Sketch(drawing);
    Set.copyOf(streets).forEach(sketch::remove);
    // A bridge that now ends over another street joins it.
    streets.stream()
        .map(drawing.streets()::get)
        .flatMap(street -> Stream.of(street.from(), street.to()))
        .map(sketch::streetsAt)
        .filter(arms -> arms.size() == 1)
        .forEach(arms -> sketch.touch(arms.get(0)));
    Joining.join(sketch);
    return sketch.drawing();
  }

  /** Two streets at a node become one, like the longer. Any other number go with it. */
  public static Drawing deleteNode(Drawing drawing, String node) {
    Drawing.known("node", node, drawing.nodes());
    List<String> arms =
        drawing.streetsAt(node).stream()
            .sorted(Comparator.comparingDouble(id -> -drawing.lengthOf(id)))
            .toList();
    if (arms.size() != 2
        || arms.stream().anyMatch(id -> drawing.streets().get(id).otherEnd(node).equals(node))) {
      return deleteStreets(drawing, arms);
    }
    Sketch sketch = new Sketch(drawing);
    sketch.remove(arms.get(1));
    sketch.put(arms.get(0), passing(node, arms.get(0), arms.get(1), drawing));
    return joined(sketch);
  }

  /** One street in place of two, in the direction of the first. Two arcs make an arc. */
  private static DrawnStreet passing(String node, String kept, String gone, Drawing drawing) {
    DrawnStreet street = drawing.streets().get(kept);
    List<String> ids = street.to().equals(node) ? List.of(kept, gone) : List.of(gone, kept);
    List<Vec2> points = new ArrayList<>();
    List<Double> heights = new ArrayList<>();
    for (String id : ids) {
      CentreLine line = drawing.centreLineOf(id);
      int count = line.points().size();
      boolean isFirst = points.isEmpty();
      boolean isForward = drawing.streets().get(id).to().equals(node) == isFirst;
      for (int step = isFirst ? 0 : 1; step < (isFirst ? count - 1 : count); step++) {
        int index = isForward ? step : count - 1 - step;
        points.add(line.points().get(index));
        heights.add(line.level().heights().isEmpty() ? 0 : line.level().heights().get(index));
      }
    }
    Course course = new Course(points.subList(1, points.size() - 1), 0, heights);
    if (ids.stream().allMatch(id -> drawing.streets().get(id).course().curve() != 0)) {
      course =
          course.through(points.get(0), drawing.nodes().get(node), points.get(points.size() - 1));
    }
    return street.withNode(node, drawing.streets().get(gone).otherEnd(node)).withCourse(course);
  }

  /** Changes widths, sidewalks, levels or names. */
  public static Drawing restyle(
      Drawing drawing, Collection<String> streets, UnaryOperator<StreetStyle> change) {
    Map<String, DrawnStreet> all = new HashMap<>(drawing.streets());
    List<String> relevelled = new ArrayList<>();
    for (String id : streets) {
      DrawnStreet street = Drawing.known("street", id, drawing.streets());
      try {
        all.put(id, street.withStyle(change.apply(street.style())));
      } catch (IllegalArgumentException wrong) {
        throw new DrawingException(wrong.getMessage(), drawing.lineOf(id).at(0.5));
      }
      if (all.get(id).style().level() != street.style().level()) {
        relevelled.add(id);
      }
    }
    Drawing restyled = new Drawing(drawing.nodes(), all, drawing.shapes());
    if (relevelled.isEmpty()) {
      return restyled;
    }
    Sketch sketch = new Sketch(restyled);
    relevelled.forEach(sketch::touch);
    return joined(sketch);
  }

  /** Makes a street the arc from its start through a place to its end. */
  public static Drawing curve(Drawing drawing, String street, Vec2 through) {
    Sketch sketch = new Sketch(drawing);
    DrawnStreet old = sketch.street(street);
    Course arc = old.course().through(sketch.node(old.from()), through, sketch.node(old.to()));
    sketch.put(street, old.withCourse(arc));
    return joined(sketch);
  }

  public static Drawing straighten(Drawing drawing, String street) {
    Sketch sketch = new Sketch(drawing);
    DrawnStreet old = sketch.street(street);
    sketch.put(street, old.withCourse(old.course().curved(0)));
    return joined(sketch);
  }

  /** Adds the streets that grow from some, as far as they close blocks. */
  public static Drawing grow(
      Drawing drawing, Collection<String> from, Extension.Settings settings, StreetStyle style) {
    if (from.isEmpty()) {
      throw new IllegalArgumentException("select the streets to grow from");
    }
    Set<String> chosen = new TreeSet<>(from);
    List<Edge> grown =
        Extension.grow(
            chosen.stream().map(drawing::courseOf).toList(),
            drawing.streets().keySet().stream()
                .filter(id -> !chosen.contains(id))
                .map(drawing::courseOf)
                .toList(),
            settings);
    if (grown.isEmpty()) {
      throw new DrawingException(
          "there is no room to grow a block; give it a longer reach or smaller blocks",
          drawing.lineOf(chosen.iterator().next()).at(0.5));
    }
    return addAll(drawing, grown.stream().map(it -> List.of(it.start(), it.end())).toList(), style);
  }

  private static Drawing joined(Sketch sketch) {
    Joining.join(sketch);
    return checked(sketch);
  }

  private static Drawing checked(Sketch sketch) {
    for (String street : sketch.touched()) {
      Polyline line = sketch.lineOf(street);
      if (line.length() <= Places.JOIN) {
        throw new DrawingException("a street needs a length", line.at(0.5));
      } else if (Joining.twinOf(sketch, street).isPresent()) {
        throw new DrawingException("two streets cannot lie on each other", line.at(0.5));
      }
    }
    return sketch.drawing();
  }
}
