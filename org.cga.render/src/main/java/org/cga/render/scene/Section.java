package org.cga.render.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cga.runtime.Model;
import org.cga.runtime.ShapeNode;
import org.cga.runtime.geometry.Bounds;
import org.cga.runtime.geometry.Vec3;

/**
 * The part of a scene that is made anew, or taken over from an earlier scene, as a whole.
 *
 * @param boxes one for each shape; empty if it has nothing to draw
 * @param index the shapes that have something
 */
record Section(List<Shown> content, List<Optional<Bounds>> boxes, Bundle bundle, ShapeIndex index) {
  /** Some shapes of a model, and the world position at which its origin is shown. */
  record Shown(Model model, List<? extends ShapeNode> shapes, Vec3 origin) {
    @SuppressWarnings("ReferenceEquality") // Comparing content would take as long as drawing it.
    private boolean isSameAs(Shown other) {
      return model == other.model && shapes == other.shapes && origin.equals(other.origin);
    }

    private boolean looksLike(Shown other) {
      boolean alike = origin.equals(other.origin) && shapes.size() == other.shapes.size();
      for (int index = 0; alike && index < shapes.size(); index++) {
        ShapeNode mine = shapes.get(index);
        ShapeNode theirs = other.shapes.get(index);
        alike = mine.looksLike(theirs) && mine.symbol().equals(theirs.symbol());
      }
      return alike;
    }
  }

  /** The work of making one; see {@link DrawablesBuilder#prepare}. */
  static Supplier<Section> prepare(List<Shown> content, DrawablesBuilder drawables) {
    List<PlacedShape> shapes = new ArrayList<>();
    for (Shown shown : content) {
      shown.shapes.forEach(node -> shapes.add(new PlacedShape(node, shown.model, shown.origin)));
    }
    Supplier<List<Optional<Bounds>>> adding = drawables.prepare(shapes);
    return () -> {
      List<Optional<Bounds>> boxes = adding.get();
      return new Section(content, boxes, drawables.bundle(), indexOf(content, boxes));
    };
  }

  /** With no lines along the faces of the shapes that are not instanced. */
  Section withoutEdges() {
    List<Draw> plain =
        bundle.copies().stream()
            .map(draw -> new Draw(draw.batch().withoutEdges(), draw.origin(), draw.instances()))
            .toList();
    return new Section(
        content,
        boxes,
        new Bundle(plain, bundle.instances(), bundle.loose(), bundle.bounds()),
        index);
  }

  /** This section for other shapes, if they look just as its own do. */
  Optional<Section> showing(List<Shown> other) {
    if (matches(other, Shown::isSameAs)) {
      return Optional.of(this);
    }
    return matches(other, (mine, theirs) -> mine.isSameAs(theirs) || mine.looksLike(theirs))
        ? Optional.of(new Section(other, boxes, bundle, indexOf(other, boxes)))
        : Optional.empty();
  }

  private boolean matches(List<Shown> other, BiPredicate<Shown, Shown> test) {
    return content.size() == other.size()
        && IntStream.range(0, other.size())
            .allMatch(at -> test.test(content.get(at), other.get(at)));
  }

  private static ShapeIndex indexOf(List<Shown> content, List<Optional<Bounds>> boxes) {
    ShapeIndex index = new ShapeIndex();
    int next = 0;
    for (Shown shown : content) {
      for (ShapeNode node : shown.shapes) {
        Optional<Bounds> box = boxes.get(next++);
        if (box.isPresent()) {
          index.add(new PlacedShape(node, shown.model, shown.origin), box.get());
        }
      }
    }
    return index;
  }
}
