package org.cga.preview.internal.drawing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.city.drawing.Drawing;
import org.cga.city.drawing.Snap;
import org.cga.city.drawing.Snapping;
import org.cga.runtime.geometry.Vec2;

/** Something in a drawing that can be selected and dragged. */
sealed interface Part {
  /** Its points, of which a node or a corner has one. None if the drawing lacks it. */
  List<Vec2> outlineIn(Drawing drawing);

  record Node(String id) implements Part {
    @Override
    public List<Vec2> outlineIn(Drawing drawing) {
      return Stream.ofNullable(drawing.nodes().get(id)).toList();
    }
  }

  record Street(String id) implements Part {
    @Override
    public List<Vec2> outlineIn(Drawing drawing) {
      return drawing.streets().containsKey(id) ? drawing.courseOf(id) : List.of();
    }
  }

  /** The middle of a street, by which it is curved. */
  record Bend(Street street) implements Part {
    @Override
    public List<Vec2> outlineIn(Drawing drawing) {
      List<Vec2> course = street.outlineIn(drawing);
      double left = course.isEmpty() ? 0 : drawing.lengthOf(street.id) / 2;
      for (int index = 1; index < course.size(); index++) {
        double length = course.get(index - 1).distanceTo(course.get(index));
        if (left < length) {
          return List.of(course.get(index - 1).towards(course.get(index), left / length));
        }
        left -= length;
      }
      return List.of();
    }
  }

  record Shape(String id) implements Part {
    /** It ends where it begins. */
    @Override
    public List<Vec2> outlineIn(Drawing drawing) {
      return Stream.ofNullable(drawing.shapes().get(id))
          .flatMap(it -> Stream.concat(it.corners().stream(), Stream.of(it.corners().get(0))))
          .toList();
    }
  }

  record Corner(Shape shape, int index) implements Part {
    @Override
    public List<Vec2> outlineIn(Drawing drawing) {
      return new Edge(shape, index).outlineIn(drawing).stream().limit(1).toList();
    }
  }

  /** It runs from the corner of its index to the next. */
  record Edge(Shape shape, int index) implements Part {
    @Override
    public List<Vec2> outlineIn(Drawing drawing) {
      List<Vec2> ring = shape.outlineIn(drawing);
      return index + 1 < ring.size() ? ring.subList(index, index + 2) : List.of();
    }
  }

  /** What lies within reach of a place. Points win over lines, and lines over areas. */
  static Optional<Part> at(Drawing drawing, Vec2 place, double reach) {
    Snap snap = new Snapping(drawing, reach).at(place);
    return switch (snap.kind()) {
      case NODE -> Optional.of(new Node(snap.id()));
      case CORNER -> Optional.of(new Corner(new Shape(snap.id()), snap.index()));
      case EDGE -> Optional.of(new Edge(new Shape(snap.id()), snap.index()));
      case STREET -> {
        Bend bend = new Bend(new Street(snap.id()));
        boolean isOnBend =
            bend.outlineIn(drawing).stream().anyMatch(it -> it.distanceTo(place) <= reach);
        yield Optional.of(isOnBend ? bend : bend.street);
      }
      default -> drawing.shapeAt(place).map(Shape::new);
    };
  }

  /** What a click on it selects. */
  default Part whole() {
    return this instanceof Bend bend ? bend.street : this;
  }
}
