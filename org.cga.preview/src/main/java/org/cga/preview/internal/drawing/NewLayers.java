package org.cga.preview.internal.drawing;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.SceneRules;
import org.cga.preview.internal.widgets.Labels;
import org.cga.scene.Draft;
import org.cga.scene.document.Choices;
import org.cga.scene.document.Layer;
import org.cga.scene.document.LayerChoices;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.Source;

/** Adds layers to draw in, with rules that are likely to be the wanted ones. */
final class NewLayers {
  private static final String USUAL_NAME = "Plan";

  private final PreviewInput input;
  private Optional<Path> lastPreviewed = Optional.empty();

  NewLayers(PreviewInput input) {
    this.input = input;
  }

  /** Notes the rule file that is previewed on its own, if one is. */
  void follow() {
    lastPreviewed = input.ruleFile().or(() -> lastPreviewed);
  }

  String nextName() {
    return Labels.unused(USUAL_NAME, input.document().layers().stream().map(Layer::name).toList());
  }

  /** The scene with an empty layer. One that is added in a scenario is hidden in the rest. */
  SceneDocument added(String name) {
    LayerChoices rules =
        ofAnotherLayer().orElseGet(() -> choosing(ofTheProject(), Optional.empty()));
    return input
        .document()
        .withLayer(new Layer(name, false, Draft.BLANK, rules))
        .withEnabled(input.scenario(), name, true);
  }

  /** The rule files of the first layer that has any, a district before others. */
  private Optional<LayerChoices> ofAnotherLayer() {
    return input.document().layers().stream()
        .sorted(Comparator.comparing(layer -> !(layer.source() instanceof Source.Streets)))
        .map(Layer::choices)
        .filter(choices -> choices.all().rules().isPresent())
        .findFirst()
        .map(choices -> choosing(choices.all().rules(), choices.streets().rules()));
  }

  /** Its only rule file, or the one that was last previewed. */
  private Optional<Path> ofTheProject() {
    List<Path> files = SceneRules.near(input.file().orElseThrow());
    return files.size() == 1 ? Optional.of(files.get(0)) : lastPreviewed.filter(files::contains);
  }

  private static LayerChoices choosing(Optional<Path> rules, Optional<Path> streetRules) {
    return new LayerChoices(
        Choices.NONE.withRules(rules), Choices.NONE.withRules(streetRules), Map.of());
  }
}
