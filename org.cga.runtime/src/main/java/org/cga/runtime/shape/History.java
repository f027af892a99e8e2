package org.cga.runtime.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.runtime.geometry.Axis;

/**
 * How a shape's geometry has been moved, and where its fate is recorded. It is kept only while the
 * shape is derived for a recomposition.
 *
 * @param moves the earliest first
 */
public record History(List<Displacement> moves, Optional<Records> records) {
  public static final History NONE = new History(List.of(), Optional.empty());

  /** The shapes on the way to the leaves of one recomposition, in the order of derivation. */
  public record Records(List<Shape> subdivided, List<Shape> discarded) {
    public Records() {
      this(new ArrayList<>(), new ArrayList<>());
    }
  }

  public boolean isKept() {
    return records.isPresent();
  }

  public History then(Displacement move) {
    return new History(Stream.concat(moves.stream(), Stream.of(move)).toList(), records);
  }

  /** The shape that follows another, with the move noted if it is the same mesh elsewhere. */
  public static Shape followed(Shape previous, Shape next) {
    History history = next.inherited().history();
    boolean hasMoved =
        history.isKept()
            && next.unitMesh().equals(previous.unitMesh())
            && history.moves.equals(previous.inherited().history().moves)
            && !(next.scope().equals(previous.scope()) && next.pivot().equals(previous.pivot()));
    return hasMoved
        ? next.withInherited(
            next.inherited().withHistory(history.then(Displacement.between(previous, next))))
        : next;
  }

  /** The mirror image of a shape along an axis of its scope, with the move noted. */
  public static Shape mirrored(Shape shape, Shape image, Axis axis) {
    InheritedState inherited = image.inherited();
    History history = inherited.history();
    return history.isKept() && !shape.unitMesh().isEmpty()
        ? image.withInherited(
            inherited.withHistory(history.then(Displacement.mirroring(shape, image, axis))))
        : image;
  }

  /** The shape as one that a recomposition only appends, with all that comes of it. */
  public static Shape detached(Shape shape) {
    InheritedState inherited = shape.inherited();
    return inherited.history().isKept() ? shape.withInherited(inherited.withHistory(NONE)) : shape;
  }

  public static void noteSubdivided(Shape shape) {
    shape.inherited().history().records.ifPresent(records -> records.subdivided.add(shape));
  }

  public static void noteDiscarded(Shape shape) {
    shape.inherited().history().records.ifPresent(records -> records.discarded.add(shape));
  }
}
