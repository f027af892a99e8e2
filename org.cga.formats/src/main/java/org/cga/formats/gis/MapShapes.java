package org.cga.formats.gis;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cga.formats.gis.crs.MapTransform;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.extension.Options;
import org.cga.runtime.resource.Resource;

/** The initial shapes of a layer, each made when it is asked for. */
final class MapShapes implements ShapeSource {
  private final Layer layer;
  private final Layer.Cursor cursor;
  private final Inventory inventory;
  private final FeatureShapes shapes;
  private final int size;
  private final Deque<InitialShape> waiting = new ArrayDeque<>();
  private int read;

  /** The layer has been read once, to count its features and for the inventory. */
  MapShapes(
      Resource file,
      Layer layer,
      Optional<MapTransform> placement,
      int count,
      Inventory inventory,
      Options options,
      Consumer<String> warnings)
      throws IOException {
    this.layer = layer;
    this.inventory = inventory;
    shapes =
        new FeatureShapes(
            file.name(), placement, inventory.hasPolygons(), layer.notes(), options, warnings);
    size = count + (shapes.takesPoints() ? inventory.furtherPoints() : 0);
    cursor = layer.features();
  }

  /** Those for which any feature has a value. */
  Set<String> properties() {
    return inventory.properties();
  }

  @Override
  public Iterator<InitialShape> iterator() {
    return Stream.iterate(nextShape(), Optional::isPresent, previous -> nextShape())
        .map(Optional::get)
        .iterator();
  }

  private Optional<InitialShape> nextShape() {
    try {
      while (waiting.isEmpty()) {
        Optional<Feature> next = cursor.next();
        if (next.isEmpty()) {
          shapes.sumUp();
          return Optional.empty();
        }
        waiting.addAll(shapes.of(next.get(), ++read));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return Optional.of(waiting.remove());
  }

  @Override
  public OptionalInt size() {
    return OptionalInt.of(size);
  }

  @Override
  public int skipped() {
    return shapes.skipped();
  }

  @Override
  public void close() throws IOException {
    try (layer) {
      cursor.close();
    }
  }
}
