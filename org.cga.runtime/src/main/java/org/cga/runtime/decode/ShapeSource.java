package org.cga.runtime.decode;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.cga.runtime.InitialShape;

/**
 * The initial shapes of a file, which may be read only as they are asked for. It can be iterated
 * once; a failure on the way is an {@link java.io.UncheckedIOException}.
 */
public interface ShapeSource extends Iterable<InitialShape>, Closeable {
  /** How many records there are in all, shapes or not, if that is known beforehand. */
  default OptionalInt size() {
    return OptionalInt.empty();
  }

  /** How many records so far gave no shape. Each had its warning. */
  default int skipped() {
    return 0;
  }

  @Override
  default void close() throws IOException {}

  /** A source of shapes that are at hand. */
  static ShapeSource of(List<InitialShape> shapes) {
    return List.copyOf(shapes)::iterator;
  }
}
