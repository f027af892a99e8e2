package org.cga.city.drawing;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Vec2;

/**
 * How a drawing differs from that of its source, a map or a grown network. They can still be
 * applied when the source has changed, since the id of a source's node tells its place.
 *
 * @param nodes those that were added or moved
 * @param streets those that were added, or that run otherwise
 * @param styles those of the source's streets that still run as they did
 * @param removed streets and shapes of the source
 */
public record DrawingChanges(
    Map<String, Vec2> nodes,
    Map<String, DrawnStreet> streets,
    Map<String, StreetStyle> styles,
    Map<String, DrawnShape> shapes,
    Removed removed) {
  public static final DrawingChanges NONE =
      new DrawingChanges(Map.of(), Map.of(), Map.of(), Map.of(), new Removed(Set.of(), Set.of()));

  /** Ids in the source. */
  public record Removed(Set<String> streets, Set<String> shapes) {
    public Removed {
      streets = Collections.unmodifiableSet(new TreeSet<>(streets));
      shapes = Collections.unmodifiableSet(new TreeSet<>(shapes));
    }
  }

  public DrawingChanges {
    nodes.values().forEach(Places::checked);
    nodes = Collections.unmodifiableMap(new TreeMap<>(nodes));
    streets = Collections.unmodifiableMap(new TreeMap<>(streets));
    styles = Collections.unmodifiableMap(new TreeMap<>(styles));
    shapes = Collections.unmodifiableMap(new TreeMap<>(shapes));
  }

  /** Throws an {@link IllegalArgumentException} for the user, if no source could give it sense. */
  public static void check(DrawnStreet street, Map<String, Vec2> nodes) {
    Map<String, Vec2> ends = new HashMap<>();
    for (String end : List.of(street.from(), street.to())) {
      ends.put(end, placeOf(end, nodes));
    }
    Places.checkLength("a street", street.checkedAmong(ends).length(), ends.get(street.to()));
  }

  private static Vec2 placeOf(String node, Map<String, Vec2> nodes) {
    return Places.namedBy(node)
        .filter(named -> !nodes.containsKey(node))
        .orElseGet(() -> Drawing.known("node", node, nodes));
  }

  /**
   * The changes that make a drawing of a source. Those of these changes that the source has nothing
   * for are kept, to hold again if it returns.
   */
  public DrawingChanges leadingTo(Drawing edited, Drawing source) {
    DrawingChanges idle = idleIn(source);
    Map<String, StreetStyle> newStyles = new HashMap<>(idle.styles);
    Map<String, DrawnStreet> newStreets = new HashMap<>();
    differing(edited.streets(), source.streets())
        .forEach(
            (id, street) -> {
              DrawnStreet old = source.streets().get(id);
              if (old != null && old.withStyle(street.style()).equals(street)) {
                newStyles.put(id, street.style());
              } else {
                newStreets.put(id, street);
              }
            });
    Map<String, Vec2> newNodes = new HashMap<>(idle.nodes);
    newNodes.putAll(differing(edited.nodes(), source.nodes()));
    Set<String> goneStreets = lacking(source.streets().keySet(), edited.streets());
    Set<String> goneShapes = lacking(source.shapes().keySet(), edited.shapes());
    goneStreets.addAll(lacking(idle.removed.streets, edited.streets()));
    goneShapes.addAll(lacking(idle.removed.shapes, edited.shapes()));
    newStyles.keySet().removeAll(newStreets.keySet());
    return new DrawingChanges(
        newNodes,
        newStreets,
        newStyles,
        differing(edited.shapes(), source.shapes()),
        new Removed(goneStreets, goneShapes));
  }

  private static <T> Map<String, T> differing(Map<String, T> own, Map<String, T> source) {
    Map<String, T> differing = new HashMap<>(own);
    differing.entrySet().removeIf(it -> it.getValue().equals(source.get(it.getKey())));
    return differing;
  }

  private static Set<String> lacking(Set<String> ids, Map<String, ?> in) {
    Set<String> lacking = new HashSet<>(ids);
    lacking.removeIf(in::containsKey);
    return lacking;
  }

  private DrawingChanges idleIn(Drawing source) {
    Map<String, Vec2> lone = new HashMap<>(nodes);
    lone.keySet().removeIf(source.nodes()::containsKey);
    streets.values().forEach(street -> List.of(street.from(), street.to()).forEach(lone::remove));
    Map<String, StreetStyle> unused = new HashMap<>(styles);
    unused.keySet().removeIf(source.streets()::containsKey);
    return new DrawingChanges(
        lone,
        Map.of(),
        unused,
        Map.of(),
        new Removed(
            lacking(removed.streets, source.streets()), lacking(removed.shapes, source.shapes())));
  }

  /** The ids of what is changed here, but is not in a source. */
  public List<String> withoutEffectOn(Drawing source) {
    DrawingChanges idle = idleIn(source);
    return Stream.of(
            idle.nodes.keySet(), idle.styles.keySet(), idle.removed.streets, idle.removed.shapes)
        .flatMap(Set::stream)
        .toList();
  }

  /**
   * The changed drawing. Streets that were written into a file by hand get their nodes where they
   * meet others.
   *
   * @throws DrawingException if it makes no sense
   */
  public Drawing applyTo(Drawing source) {
    Map<String, Vec2> allNodes = new HashMap<>(source.nodes());
    allNodes.putAll(nodes);
    Map<String, DrawnStreet> allStreets = new HashMap<>(source.streets());
    allStreets.keySet().removeIf(removed.streets::contains);
    styles.forEach(
        (id, style) -> allStreets.computeIfPresent(id, (key, old) -> old.withStyle(style)));
    allStreets.putAll(streets);
    for (DrawnStreet street : streets.values()) {
      List.of(street.from(), street.to()).forEach(end -> allNodes.put(end, placeOf(end, allNodes)));
    }
    Map<String, DrawnShape> allShapes = new HashMap<>(source.shapes());
    allShapes.keySet().removeIf(removed.shapes::contains);
    allShapes.putAll(shapes);
    Sketch sketch = new Sketch(new Drawing(allNodes, allStreets, allShapes));
    allStreets.forEach(
        (id, street) -> {
          if (streets.containsKey(id)
              || nodes.containsKey(street.from())
              || nodes.containsKey(street.to())) {
            sketch.put(id, street);
          }
        });
    Joining.join(sketch);
    return sketch.drawing();
  }
}
