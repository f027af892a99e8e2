package org.cga.scene;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ContentLoader;
import org.cga.runtime.decode.ShapeSource;

/** The shapes of all layers, read as they are asked for, checked and given ids. Not thread-safe. */
final class AdmittedShapes implements Iterator<SceneShape>, Closeable {
  private record OpenLayer(SceneLayer layer, ShapeSource source, ShapeCheck check) {}

  private final List<OpenLayer> open = new ArrayList<>();
  private final ShapeIds ids = new ShapeIds();
  private int begun;
  private Iterator<InitialShape> rest = Collections.emptyIterator();
  private Optional<SceneShape> waiting = Optional.empty();

  private AdmittedShapes() {}

  /** All layers are opened now, so that one which is refused is refused before anything runs. */
  static AdmittedShapes open(
      List<SceneLayer> layers, ContentLoader loader, Consumer<String> warnings) throws IOException {
    AdmittedShapes shapes = new AdmittedShapes();
    try {
      for (SceneLayer layer : layers) {
        ShapeCheck check = new ShapeCheck(layer.program().info(), layer.settings());
        ShapeSource source = layer.settings().openShapes(layer.program(), loader, warnings);
        shapes.open.add(new OpenLayer(layer, source, check));
      }
    } catch (IOException | RuntimeException failure) {
      shapes.close();
      throw failure;
    }
    return shapes;
  }

  @Override
  public boolean hasNext() {
    while (waiting.isEmpty()) {
      if (rest.hasNext()) {
        OpenLayer current = open.get(begun - 1);
        waiting =
            current
                .check
                .admit(rest.next())
                .map(ids::identified)
                .map(shape -> new SceneShape(current.layer, shape));
      } else if (begun < open.size()) {
        rest = open.get(begun++).source.iterator();
      } else {
        return false;
      }
    }
    return true;
  }

  @Override
  public SceneShape next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    SceneShape shape = waiting.orElseThrow();
    waiting = Optional.empty();
    return shape;
  }

  /** How many records the sources have, if all of them know. */
  OptionalInt size() {
    return open.stream().allMatch(it -> it.source.size().isPresent())
        ? OptionalInt.of(open.stream().mapToInt(it -> it.source.size().getAsInt()).sum())
        : OptionalInt.empty();
  }

  int skipped() {
    return open.stream().mapToInt(it -> it.source.skipped() + it.check.skipped()).sum();
  }

  /** What is to be said once for all the shapes so far. */
  List<String> warnings() {
    return open.stream().flatMap(it -> it.check.warnings().stream()).toList();
  }

  @Override
  public void close() throws IOException {
    if (!open.isEmpty()) {
      try {
        open.remove(open.size() - 1).source.close();
      } finally {
        close();
      }
    }
  }
}
