package org.cga.scene;

import java.io.IOException;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalInt;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ShapeSource;

/** A source whose first shape is known before it is iterated. It closes the source. */
final class PeekedShapes implements ShapeSource {
  private final ShapeSource source;
  private final Iterator<InitialShape> rest;
  private final Optional<InitialShape> first;

  PeekedShapes(ShapeSource source) throws IOException {
    this.source = source;
    try {
      rest = source.iterator();
      first = rest.hasNext() ? Optional.of(rest.next()) : Optional.empty();
    } catch (RuntimeException failure) {
      source.close();
      throw failure;
    }
  }

  Optional<InitialShape> first() {
    return first;
  }

  @Override
  public Iterator<InitialShape> iterator() {
    return new Iterator<>() {
      private Optional<InitialShape> held = first;

      @Override
      public boolean hasNext() {
        return held.isPresent() || rest.hasNext();
      }

      @Override
      public InitialShape next() {
        InitialShape shape = held.orElseGet(rest::next);
        held = Optional.empty();
        return shape;
      }
    };
  }

  @Override
  public OptionalInt size() {
    return source.size();
  }

  @Override
  public int skipped() {
    return source.skipped();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
