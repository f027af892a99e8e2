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
public record History(List<Move> moves, Optional<Records> records) {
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

  public History then(Move move) {
    return new History(Stream.concat(moves.stream(), Stream.of(move)).toList(), records);
  }

  /** The shape that follows another, with the move noted if it is the same mesh elsewhere. */
  public static Shape followed(Shape previous, Shape next) {
    History history = next.heritage().history();
    boolean hasMoved =
        history.isKept()
            && next.unitMesh().equals(previous.unitMesh())
            && history.moves.equals(previous.heritage().history().moves)
            && !(next.scope().equals(previous.scope()) && next.pivot().equals(previous.pivot()));
    return hasMoved
        ? next.withHeritage(next.heritage().withHistory(history.then(Move.between(previous, next))))
        : next;
  }

  /** The mirror image of a shape along an axis of its scope, with the move noted. */
  public static Shape mirrored(Shape shape, Shape image, Axis axis) {
    Heritage heritage = image.heritage();
    History history = heritage.history();
    return history.isKept() && !shape.unitMesh().isEmpty()
        ? image.withHeritage(heritage.withHistory(history.then(Move.mirroring(shape, image, axis))))
        : image;
  }

  /** The shape as one that a recomposition only appends, with all that comes of it. */
  public static Shape detached(Shape shape) {
    Heritage heritage = shape.heritage();
    return heritage.history().isKept() ? shape.withHeritage(heritage.withHistory(NONE)) : shape;
  }

  public static void noteSubdivided(Shape shape) {
    shape.heritage().history().records.ifPresent(records -> records.subdivided.add(shape));
  }

  public static void noteDiscarded(Shape shape) {
    shape.heritage().history().records.ifPresent(records -> records.discarded.add(shape));
  }
}
