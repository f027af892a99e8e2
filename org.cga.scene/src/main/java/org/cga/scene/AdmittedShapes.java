package org.cga.scene;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.resource.IoProblems;
import org.cga.scene.document.Layer;
import org.cga.scene.document.Source;
import org.cga.scene.site.Site;

/**
 * The shapes of all layers, read as they are asked for. A layer that cannot be read is an error,
 * and the others go on. Not thread-safe.
 */
final class AdmittedShapes implements Iterator<SceneShape>, Closeable {
  /** Opens the shapes of a layer. */
  interface Opener {
    Opened open(Layer layer, Consumer<String> warnings) throws IOException;
  }

  /** The ids are those that several of the shapes have, if that is known beforehand. */
  record Opened(ShapeSource source, Set<String> repeatedIds) {}

  private record OpenLayer(String name, ShapeSource source, Admission admission) {}

  private static final int MOST_ORPHANS_NAMED = 20;

  private final ScenePlan plan;
  private final Consumer<SceneProblem> problems;
  private final List<OpenLayer> open = new ArrayList<>();
  private final List<OpenLayer> whole = new ArrayList<>();
  private Site site;
  private int current;
  private Optional<Iterator<InitialShape>> rest = Optional.empty();
  private Optional<SceneShape> waiting = Optional.empty();

  private AdmittedShapes(ScenePlan plan, Consumer<SceneProblem> problems) {
    this.plan = plan;
    this.problems = problems;
    site = Site.in(plan.scene().options().crs());
  }

  /** All layers are opened now, so that one which is refused is refused before anything runs. */
  static AdmittedShapes open(ScenePlan plan, Opener opener, Consumer<SceneProblem> problems)
      throws IOException {
    AdmittedShapes shapes = new AdmittedShapes(plan, problems);
    try {
      for (Layer layer : plan.layers()) {
        shapes.add(layer, opener);
      }
    } catch (IOException | RuntimeException failure) {
      shapes.close();
      throw failure;
    }
    return shapes;
  }

  private void add(Layer layer, Opener opener) throws IOException {
    try {
      Opened opened =
          opener.open(
              layer, message -> problems.accept(SceneProblem.warning(layer.name(), message)));
      open.add(
          new OpenLayer(
              layer.name(), opened.source, new Admission(plan, layer, opened.repeatedIds)));
    } catch (UncheckedIOException failure) {
      giveUp(layer.name(), failure.getCause());
    } catch (IOException failure) {
      giveUp(layer.name(), failure);
    }
  }

  private void giveUp(String layer, IOException cause) throws IOException {
    if (plan.isLone()) {
      throw cause;
    }
    problems.accept(SceneProblem.error(layer, IoProblems.describe(cause)));
  }

  @Override
  public boolean hasNext() {
    while (waiting.isEmpty() && current < open.size()) {
      OpenLayer layer = open.get(current);
      try {
        rest = rest.or(() -> Optional.of(layer.source.iterator()));
        if (rest.orElseThrow().hasNext()) {
          waiting = Optional.of(layer.admission.admit(rest.orElseThrow().next()));
          break;
        }
        whole.add(layer);
      } catch (UncheckedIOException failure) {
        if (plan.isLone()) {
          throw failure;
        }
        problems.accept(SceneProblem.error(layer.name, IoProblems.describe(failure.getCause())));
      }
      current++;
      rest = Optional.empty();
    }
    return waiting.isPresent();
  }

  @Override
  public SceneShape next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    SceneShape shape = waiting.orElseThrow();
    waiting = Optional.empty();
    site = site.with(shape.source());
    return shape;
  }

  /** Where the shapes so far lie. */
  Site site() {
    return site;
  }

  /** The remaining shapes, without those that are skipped. */
  Stream<SceneShape> toDerive() {
    Iterable<SceneShape> once = () -> this;
    return StreamSupport.stream(once.spliterator(), false)
        .filter(shape -> shape.standing() != SceneShape.Standing.SKIPPED);
  }

  /** How many records the sources have, if all of them know. */
  OptionalInt size() {
    return open.stream().allMatch(it -> it.source.size().isPresent())
        ? OptionalInt.of(open.stream().mapToInt(it -> it.source.size().getAsInt()).sum())
        : OptionalInt.empty();
  }

  int skipped() {
    return open.stream().mapToInt(it -> it.source.skipped() + it.admission.skipped()).sum();
  }

  /** Of the layers that were read to their end. */
  List<Orphan> orphans() {
    return whole.stream().flatMap(layer -> layer.admission.orphans().stream()).toList();
  }

  /** Says what is to be said once for all the shapes so far. */
  void sumUp() {
    if (!plan.isLone() && whole.size() == open.size() && site.bounds().isPresent()) {
      whole.forEach(this::checkReach);
    }
    for (OpenLayer layer : open) {
      layer
          .admission
          .warnings()
          .forEach(it -> problems.accept(SceneProblem.warning(layer.name, it)));
    }
    for (OpenLayer layer : whole) {
      layer.admission.errors().forEach(it -> problems.accept(SceneProblem.error(layer.name, it)));
      List<String> gone =
          layer.admission.orphans().stream()
              .map(it -> "'" + it.shape().id() + "'")
              .distinct()
              .toList();
      if (!gone.isEmpty()) {
        problems.accept(SceneProblem.warning(layer.name, orphansMessage(gone)));
      }
    }
  }

  /** A raster or zones that give no shape a value lie elsewhere, which is never meant. */
  private void checkReach(OpenLayer layer) {
    Source source =
        plan.layers().stream()
            .filter(it -> it.name().equals(layer.name))
            .findFirst()
            .orElseThrow()
            .source();
    String property = source instanceof Source.Raster raster ? raster.attribute() : layer.name;
    if ((source instanceof Source.Raster || source instanceof Source.Zones)
        && whole.stream().noneMatch(other -> other.admission.hasProperty(property))) {
      problems.accept(
          SceneProblem.error(
              layer.name, "no shape lies on it; check its place and its coordinate system"));
    }
  }

  private static String orphansMessage(List<String> ids) {
    int further = ids.size() - MOST_ORPHANS_NAMED;
    return "overrides are kept but have no effect, since their shapes are gone: "
        + String.join(", ", ids.stream().limit(MOST_ORPHANS_NAMED).toList())
        + (further > 0 ? " and " + further + " more" : "");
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
