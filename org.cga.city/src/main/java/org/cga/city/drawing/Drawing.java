package org.cga.city.drawing;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.cga.city.network.CentreLine;
import org.cga.city.network.Level;
import org.cga.city.network.StreetGraph;
import org.cga.city.plane.Shapes2d;
import org.cga.runtime.geometry.Vec2;

/**
 * Nodes, the streets between them, and shapes, each by an id that lasts through edits. The edits of
 * {@link StreetEdits} leave a node wherever streets meet, and none where one bridges another.
 */
public record Drawing(
    Map<String, Vec2> nodes, Map<String, DrawnStreet> streets, Map<String, DrawnShape> shapes) {
  public static final Drawing EMPTY = new Drawing(Map.of(), Map.of(), Map.of());

  /**
   * Leaves out the nodes that have no street.
   *
   * @throws DrawingException if a street has no length
   */
  public Drawing {
    Map<String, Vec2> used = new TreeMap<>();
    for (DrawnStreet street : streets.values()) {
      for (String end : List.of(street.from(), street.to())) {
        used.put(end, Places.checked(known("node", end, nodes)));
      }
      street.checkedAmong(used);
    }
    nodes = Collections.unmodifiableMap(used);
    streets = Collections.unmodifiableMap(new TreeMap<>(streets));
    shapes = Collections.unmodifiableMap(new TreeMap<>(shapes));
  }

  /** Lines that are drawn in any way, parted where they meet. Ids come from places alone. */
  public static Drawing of(List<CentreLine> lines) {
    Map<StreetGraph.Junction, String> ids = new HashMap<>();
    Map<String, Vec2> nodes = new HashMap<>();
    Map<String, DrawnStreet> streets = new HashMap<>();
    for (StreetGraph.Link link : StreetGraph.linksOf(lines)) {
      for (StreetGraph.Junction end : List.of(link.from(), link.to())) {
        nodes.put(
            ids.computeIfAbsent(end, it -> Places.nameOf(it.place(), nodes::containsKey)),
            end.place());
      }
      List<Vec2> points = link.line().points();
      streets.put(
          Places.newId("s", new Polyline(points).at(0.5), streets::containsKey),
          new DrawnStreet(
              ids.get(link.from()),
              ids.get(link.to()),
              new Course(points.subList(1, points.size() - 1), 0, link.line().level().heights()),
              StreetStyle.of(link.line())));
    }
    return new Drawing(nodes, streets, Map.of());
  }

  static <T> T known(String kind, String id, Map<String, T> all) {
    if (!all.containsKey(id)) {
      throw new IllegalArgumentException("there is no " + kind + " '" + id + "'");
    }
    return all.get(id);
  }

  public Drawing withShapes(Map<String, DrawnShape> newShapes) {
    return new Drawing(nodes, streets, newShapes);
  }

  Polyline lineOf(String street) {
    return known("street", street, streets).lineAmong(nodes);
  }

  /** The points of a street's centre line, with both ends. */
  public List<Vec2> courseOf(String street) {
    return lineOf(street).points();
  }

  public double lengthOf(String street) {
    return lineOf(street).length();
  }

  public List<String> streetsAt(String node) {
    return streets.keySet().stream().filter(id -> streets.get(id).endsAt(node)).toList();
  }

  /** The nearest within reach. */
  public Optional<String> nodeAt(Vec2 place, double reach) {
    return nearest(nodes.keySet(), id -> nodes.get(id).distanceTo(place), reach);
  }

  /** That whose centre line is the nearest within reach. */
  public Optional<String> streetAt(Vec2 place, double reach) {
    return nearest(streets.keySet(), id -> lineOf(id).distanceTo(place), reach);
  }

  /** The smallest that covers a place. */
  public Optional<String> shapeAt(Vec2 place) {
    return shapes.keySet().stream()
        .filter(id -> shapes.get(id).polygon().covers(Shapes2d.point(place)))
        .min(Comparator.comparingDouble(id -> shapes.get(id).polygon().getArea()));
  }

  static <T> Optional<T> nearest(Collection<T> things, ToDoubleFunction<T> distance, double reach) {
    return things.stream()
        .filter(it -> distance.applyAsDouble(it) <= reach)
        .min(Comparator.comparingDouble(distance));
  }

  public CentreLine centreLineOf(String id) {
    List<Vec2> points = courseOf(id);
    DrawnStreet street = streets.get(id);
    return new CentreLine(
        points,
        street.style().profile(),
        new Level(street.style().level(), street.course().heightsOf(points.size())));
  }

  /** In the order of their ids. */
  public List<CentreLine> centreLines() {
    return streets.keySet().stream().map(this::centreLineOf).toList();
  }
}
