package org.cga.scene;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cga.city.centrality.Measure;
import org.cga.city.centrality.ShapeScores;
import org.cga.runtime.InitialShape;
import org.cga.runtime.decode.ShapeSource;
import org.cga.runtime.extension.FormatException;
import org.cga.scene.document.Layer;
import org.cga.scene.document.LayerChoices;

/**
 * The shapes of a source, each with the centrality of its street. It closes the source.
 *
 * @param streets is asked once all layers are open
 */
record ScoredShapes(ShapeSource source, Supplier<SceneStreets> streets, BooleanSupplier cancelled)
    implements ShapeSource {
  private static final Set<String> NAMES =
      Stream.of(Measure.values()).map(Measure::attribute).collect(Collectors.toUnmodifiableSet());

  /**
   * A layer's shapes, as they are unless its rules declare a score or are connected to one. An edit
   * of any street changes all scores, and so would derive all shapes again.
   */
  static ShapeSource ifWanted(
      ShapeSource shapes,
      ScenePlan plan,
      Layer layer,
      Supplier<SceneStreets> streets,
      BooleanSupplier cancelled) {
    Stream<String> declared =
        plan.ruleFilesOf(layer).stream()
            .map(plan.programs()::get)
            .filter(Objects::nonNull)
            .flatMap(program -> program.info().attributes().stream())
            .map(attribute -> attribute.name());
    Stream<String> connected =
        plan.choicesOf(layer)
            .flatMap(LayerChoices::each)
            .flatMap(choices -> choices.connections().values().stream());
    return Stream.concat(declared, connected).anyMatch(NAMES::contains)
        ? new ScoredShapes(shapes, streets, cancelled)
        : shapes;
  }

  @Override
  public Iterator<InitialShape> iterator() {
    SceneStreets network = streets.get();
    return StreamSupport.stream(source.spliterator(), false)
        .map(shape -> scored(shape, network))
        .iterator();
  }

  private InitialShape scored(InitialShape shape, SceneStreets network) {
    try {
      return ShapeScores.onto(shape, network.centralities(shape.georeference(), done -> checkIn()));
    } catch (IllegalArgumentException refused) {
      throw new UncheckedIOException(new FormatException(refused.getMessage()));
    }
  }

  private void checkIn() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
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
