package org.cga.preview.internal.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.ShapeEdits;
import org.cga.city.drawing.StreetEdits;
import org.cga.runtime.geometry.Vec2;

/** The selected parts of a drawing, and the edits that are made to all of them at once. */
record Parts(List<Part> all) {
  static final Parts NONE = new Parts(List.of());

  Parts {
    all = all.stream().distinct().toList();
  }

  static Parts of(Part part) {
    return new Parts(List.of(part));
  }

  /** The streets and shapes that lie wholly in an area, and the other nodes there. */
  static Parts within(Drawing drawing, Predicate<Vec2> area) {
    Predicate<Part> isInside = part -> part.outlineIn(drawing).stream().allMatch(area);
    Parts streets =
        new Parts(
            drawing.streets().keySet().stream()
                .<Part>map(Part.Street::new)
                .filter(isInside)
                .toList());
    Set<String> ends = streets.nodesIn(drawing);
    Stream<Part> nodes =
        drawing.nodes().keySet().stream().filter(id -> !ends.contains(id)).map(Part.Node::new);
    Stream<Part> shapes = drawing.shapes().keySet().stream().map(Part.Shape::new);
    return streets.and(new Parts(Stream.concat(nodes, shapes).filter(isInside).toList()));
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  Parts and(Parts more) {
    return new Parts(Stream.concat(all.stream(), more.all.stream()).toList());
  }

  Parts toggled(Part part) {
    return all.contains(part) ? where(other -> !other.equals(part)) : and(of(part));
  }

  Parts where(Predicate<Part> condition) {
    return new Parts(all.stream().filter(condition).toList());
  }

  <T extends Part> List<T> only(Class<T> kind) {
    return all.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** Empty unless just one part is selected, and it is of this kind. */
  <T extends Part> Optional<T> single(Class<T> kind) {
    return only(kind).stream().filter(any -> all.size() == 1).findFirst();
  }

  List<String> streets() {
    return only(Part.Street.class).stream().map(Part.Street::id).toList();
  }

  /** The selected streets, and those that meet at the selected nodes. */
  List<String> streetsAround(Drawing drawing) {
    Stream<String> meeting =
        only(Part.Node.class).stream().flatMap(node -> drawing.streetsAt(node.id()).stream());
    return Stream.concat(streets().stream(), meeting).distinct().toList();
  }

  private Set<String> nodesIn(Drawing drawing) {
    Stream<String> ends =
        streets().stream().map(drawing.streets()::get).flatMap(it -> Stream.of(it.from(), it.to()));
    return Stream.concat(only(Part.Node.class).stream().map(Part.Node::id), ends)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Those of selected edges too, but none of a shape that is selected as a whole. */
  private List<Part.Corner> cornersIn(Drawing drawing) {
    List<Part.Corner> corners = new ArrayList<>(only(Part.Corner.class));
    for (Part.Edge edge : only(Part.Edge.class)) {
      int count = drawing.shapes().get(edge.shape().id()).corners().size();
      corners.add(new Part.Corner(edge.shape(), edge.index()));
      corners.add(new Part.Corner(edge.shape(), (edge.index() + 1) % count));
    }
    return corners.stream().distinct().filter(it -> !all.contains(it.shape())).toList();
  }

  Drawing moved(Drawing drawing, Vec2 shift) {
    Set<String> nodes = nodesIn(drawing);
    Drawing result = nodes.isEmpty() ? drawing : StreetEdits.move(drawing, nodes, shift);
    for (Part.Shape shape : only(Part.Shape.class)) {
      result = ShapeEdits.move(result, shape.id(), shift);
    }
    for (Part.Corner corner : cornersIn(drawing)) {
      Vec2 place = corner.outlineIn(drawing).get(0).plus(shift);
      result = ShapeEdits.moveCorner(result, corner.shape().id(), corner.index(), place);
    }
    return result;
  }

  Drawing deleted(Drawing drawing) {
    if (!only(Part.Edge.class).isEmpty()) {
      throw new IllegalArgumentException("an edge cannot be deleted, but its corners can");
    }
    Drawing result = StreetEdits.deleteStreets(drawing, streets());
    for (Part.Node node : only(Part.Node.class)) {
      if (result.nodes().containsKey(node.id())) {
        result = StreetEdits.deleteNode(result, node.id());
      }
    }
    List<Part.Corner> lastFirst = new ArrayList<>(cornersIn(drawing));
    lastFirst.sort(Comparator.comparingInt(Part.Corner::index).reversed());
    for (Part.Corner corner : lastFirst) {
      result = ShapeEdits.removeCorner(result, corner.shape().id(), corner.index());
    }
    for (Part.Shape shape : only(Part.Shape.class)) {
      result = ShapeEdits.delete(result, shape.id());
    }
    return result;
  }

  Drawing straightened(Drawing drawing) {
    Drawing result = drawing;
    for (String street : streets()) {
      result = StreetEdits.straighten(result, street);
    }
    return result;
  }

  /** Puts the selected edges on a street of this width, or with 0 on none. */
  Drawing withStreetEdges(Drawing drawing, double width) {
    Drawing result = drawing;
    for (Part.Edge edge : only(Part.Edge.class)) {
      result = ShapeEdits.withStreetEdge(result, edge.shape().id(), edge.index(), width);
    }
    return result;
  }
}
