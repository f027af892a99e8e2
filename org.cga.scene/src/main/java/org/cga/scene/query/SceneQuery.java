package org.cga.scene.query;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cga.lang.Compilation;
import org.cga.runtime.InitialShape;
import org.cga.runtime.resource.Resource;
import org.cga.runtime.value.Value;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.live.SceneResult;

/**
 * Asks a {@link ShapeQuery} of a scene's shapes. A name means an attribute, else a property, else
 * the sum of a report, else the shape's {@code layer} or {@code id}.
 */
public final class SceneQuery {
  private SceneQuery() {}

  /** The shapes of which the condition holds. It fails as {@link ShapeQuery#select} does. */
  public static Set<ShapeKey> select(
      SceneResult result,
      String condition,
      Function<Resource, Compilation> compiler,
      BooleanSupplier cancelled) {
    List<InitialShape> facts = result.shapes().stream().map(SceneQuery::factsOf).toList();
    return ShapeQuery.select(condition, facts, compiler, cancelled).stream()
        .mapToObj(position -> result.shapes().get(position).key())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static InitialShape factsOf(DerivedShape shape) {
    InitialShape source = shape.shape().source();
    InitialShape.Builder facts =
        source.toBuilder()
            .attribute("layer", Value.of(shape.key().layer()))
            .attribute("id", Value.of(shape.key().id()));
    shape
        .model()
        .reports()
        .forEach(
            (key, report) ->
                facts.attribute(
                    key,
                    report
                        .numbers()
                        .map(numbers -> Value.of(numbers.sum()))
                        .orElseGet(() -> Value.of(String.join(";", report.texts().keySet())))));
    return facts.attributes(source.attributes()).attributes(shape.model().attributes()).build();
  }
}
