package org.cga.city.drawing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.cga.runtime.geometry.Vec2;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;

/** The streets of a drawing during one edit. It notes what the edit has touched. */
final class Sketch {
  private final Map<String, Vec2> nodes;
  private final Map<String, DrawnStreet> streets = new HashMap<>();
  private final Map<String, DrawnShape> shapes;
  private final Map<String, Set<String>> arms = new HashMap<>();

  /** Has each street wherever it has been. */
  private final Quadtree places = new Quadtree();

  private final Set<String> touched = new TreeSet<>();
  private final Set<String> loose = new HashSet<>();

  Sketch(Drawing drawing) {
    nodes = new HashMap<>(drawing.nodes());
    shapes = drawing.shapes();
    drawing.streets().forEach(this::place);
  }

  Drawing drawing() {
    return new Drawing(nodes, streets, shapes);
  }

  Vec2 node(String id) {
    return Drawing.known("node", id, nodes);
  }

  DrawnStreet street(String id) {
    return Drawing.known("street", id, streets);
  }

  boolean has(String street) {
    return streets.containsKey(street);
  }

  Polyline lineOf(String street) {
    return street(street).lineAmong(nodes);
  }

  /** The height that a map gave a street beside a place; 0 if none. */
  double heightOf(String street, Vec2 place) {
    Polyline line = lineOf(street);
    List<Double> heights = street(street).course().heightsOf(line.points().size());
    return heights.isEmpty() ? 0 : line.valueAt(line.shareAt(place), heights);
  }

  List<String> streetsAt(String node) {
    return List.copyOf(arms.getOrDefault(node, Set.of()));
  }

  /** At least the others that come near enough to join a street. */
  List<String> streetsNear(String street) {
    Envelope box = lineOf(street).box();
    box.expandBy(Places.JOIN);
    Set<String> near = new TreeSet<>();
    places.query(box, id -> near.add((String) id));
    return near.stream()
        .filter(id -> has(id) && !id.equals(street) && lineOf(id).box().intersects(box))
        .toList();
  }

  /** The streets that were added or changed, and their parts. */
  List<String> touched() {
    return List.copyOf(touched);
  }

  /** Whether a node was added or moved, and so gives way to one that it meets. */
  boolean isLoose(String node) {
    return loose.contains(node);
  }

  String addNode(Vec2 place) {
    String id = Places.newId("n", place, nodes::containsKey);
    nodes.put(id, Places.rounded(place));
    loose.add(id);
    return id;
  }

  void add(DrawnStreet street) {
    put(idFor(street), street);
  }

  private String idFor(DrawnStreet street) {
    return Places.newId("s", street.checkedAmong(nodes).at(0.5), this::has);
  }

  void put(String id, DrawnStreet street) {
    Places.checkLength("a street", street.checkedAmong(nodes).length(), node(street.to()));
    place(id, street);
    touched.add(id);
  }

  void touch(String street) {
    touched.add(street);
  }

  private void place(String id, DrawnStreet street) {
    unlink(id);
    streets.put(id, street);
    places.insert(street.checkedAmong(nodes).box(), id);
    for (String end : List.of(street.from(), street.to())) {
      arms.computeIfAbsent(end, node -> new TreeSet<>()).add(id);
    }
  }

  private void unlink(String id) {
    if (has(id)) {
      arms.get(street(id).from()).remove(id);
      arms.get(street(id).to()).remove(id);
    }
  }

  void remove(String street) {
    street(street);
    unlink(street);
    streets.remove(street);
    touched.remove(street);
  }

  /** Moves nodes to new places, and their streets with them. */
  void move(Map<String, Vec2> targets) {
    Map<String, DrawnStreet> moved = new TreeMap<>();
    for (String node : targets.keySet()) {
      for (String id : streetsAt(node)) {
        DrawnStreet street = street(id);
        Vec2 from = node(street.from());
        Vec2 to = node(street.to());
        Vec2 fromShift = targets.getOrDefault(street.from(), from).minus(from);
        Vec2 toShift = targets.getOrDefault(street.to(), to).minus(to);
        moved.put(id, street.withCourse(street.course().following(from, to, fromShift, toShift)));
      }
    }
    nodes.putAll(targets);
    loose.addAll(targets.keySet());
    moved.forEach(this::put);
  }

  /** Parts a street at a node. The first part keeps the id; the other's is given back. */
  String split(String id, String node) {
    DrawnStreet street = street(id);
    List<Course> parts =
        street.course().splitAt(node(street.from()), node(node), node(street.to()));
    DrawnStreet second = new DrawnStreet(node, street.to(), parts.get(1), street.style());
    String secondId = idFor(second);
    place(id, new DrawnStreet(street.from(), node, parts.get(0), street.style()));
    place(secondId, second);
    if (touched.contains(id)) {
      touched.add(secondId);
    }
    return secondId;
  }

  /** Lets streets end at another node in place of one. */
  void reattach(List<String> ids, String old, String node) {
    ids.forEach(id -> place(id, street(id).withNode(old, node)));
  }
}
