package org.cga.scene.site;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ShapeSource;

/** The shapes of a source, each in its zone of one layer. It closes the source. */
public record ZonedShapes(ShapeSource source, Zones zones, boolean cuts) implements ShapeSource {
  @Override
  public Iterator<InitialShape> iterator() {
    return StreamSupport.stream(source.spliterator(), false).flatMap(this::zoned).iterator();
  }

  private Stream<InitialShape> zoned(InitialShape shape) {
    if (shape.failure().isPresent()) {
      return Stream.of(shape);
    }
    List<InitialShape> pieces = cuts ? zones.cut(shape) : List.of();
    return pieces.isEmpty() ? Stream.of(zones.applyTo(shape)) : pieces.stream();
  }

  @Override
  public OptionalInt size() {
    return cuts ? OptionalInt.empty() : source.size();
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
