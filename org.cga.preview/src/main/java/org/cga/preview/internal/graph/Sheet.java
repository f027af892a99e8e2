package org.cga.preview.internal.graph;

import java.util.List;
import java.util.Optional;
import org.cga.lang.ide.graph.Census;
import org.cga.lang.ide.graph.Framing;
import org.cga.lang.ide.graph.GraphNode;
import org.cga.lang.ide.graph.RuleGraph;
import org.cga.lang.ide.graph.layout.Diagram;
import org.cga.lang.ui.projects.EditorSources;
import org.cga.lang.ui.projects.Locations;
import org.cga.preview.internal.session.DerivedModel;

/**
 * All that the view shows of one version of a file. Immutable.
 *
 * @param latest the graph of the present text
 * @param graph the same, or while a syntax error hides a part of it, the last whole one
 * @param counted the model whose shapes the census holds
 */
public record Sheet(
    RuleGraph latest,
    RuleGraph graph,
    Framing framing,
    Diagram diagram,
    Optional<DerivedModel> counted,
    Census census) {

  /** Takes from the sheet before what still holds. Not for the UI thread. */
  static Optional<Sheet> of(
      EditorSources.Version version,
      Framing framing,
      Optional<DerivedModel> model,
      Optional<Sheet> before) {
    return version
        .ask(
            unit ->
                before
                    .map(Sheet::latest)
                    .filter(known -> known.isOf(unit, framing.unfolded()))
                    .or(() -> Optional.of(RuleGraph.of(unit, framing.unfolded()))))
        .map(latest -> of(latest, framing, model, before));
  }

  private static Sheet of(
      RuleGraph latest, Framing framing, Optional<DerivedModel> model, Optional<Sheet> before) {
    RuleGraph graph =
        before.map(Sheet::graph).filter(old -> old.isWhole() && !latest.isWhole()).orElse(latest);
    List<GraphNode> shown = framing.nodesOf(graph);
    Optional<Sheet> same = before.filter(old -> old.graph.equals(graph));
    Diagram diagram =
        same.filter(old -> old.framing.nodesOf(graph).equals(shown))
            .map(Sheet::diagram)
            .orElseGet(() -> Diagram.of(graph, shown));
    if (model.isEmpty()) {
      return new Sheet(latest, graph, framing, diagram, model, Census.NONE);
    }
    boolean isCounted = same.flatMap(Sheet::counted).equals(model);
    if (!isCounted && isDerivedFrom(model.get(), graph)) {
      Census census = Census.of(graph, model.get().roots());
      return new Sheet(latest, graph, framing, diagram, model, census);
    }
    // The old numbers and pictures stay until the model of this text is there.
    Census kept = before.map(Sheet::census).orElse(Census.NONE);
    return new Sheet(latest, graph, framing, diagram, model.filter(any -> isCounted), kept);
  }

  private static boolean isDerivedFrom(DerivedModel model, RuleGraph graph) {
    return graph.sources().stream()
        .allMatch(
            source ->
                Locations.of(source.file().uri())
                    .map(model.texts()::get)
                    .map(source.text()::equals)
                    .orElse(true));
  }

  boolean isOfSameFile(Sheet other) {
    return graph.source().file().uri().equals(other.graph.source().file().uri());
  }
}
