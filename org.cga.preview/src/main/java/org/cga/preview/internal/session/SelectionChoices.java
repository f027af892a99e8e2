package org.cga.preview.internal.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.preview.internal.widgets.StatusLine;
import org.cga.runtime.Program;
import org.cga.runtime.value.Value;
import org.cga.scene.document.Choices;
import org.cga.scene.document.Level;
import org.cga.scene.document.SceneDocument;
import org.cga.scene.document.ShapeKey;
import org.cga.scene.live.DerivedShape;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.ShapeChoice;

/**
 * Changes what is chosen for the selection's {@link Target}, in the scenario that is shown. For a
 * rule file on its own, each change is to its settings, and so for all shapes.
 */
public final class SelectionChoices {
  /** What follows an id that several shapes share. */
  private static final String PLACE = " at -?[\\d.]+,-?[\\d.]+( #\\d+)*$";

  private final PreviewInput input;
  private final ShapeSelection selection;

  public SelectionChoices(PreviewInput input, ShapeSelection selection) {
    this.input = input;
    this.selection = selection;
  }

  /** Of selected shapes, only those whose rule file has the attribute get the value. */
  public void setAttribute(String name, Value value) {
    List<ShapeKey> having =
        selection.initialShapes().stream()
            .filter(SceneRules.declaring(name, value.type()))
            .map(DerivedShape::key)
            .toList();
    selection
        .target()
        .map(target -> target instanceof Target.Shapes ? new Target.Shapes(having) : target)
        .ifPresent(
            target ->
                change("Set " + name, List.of(target), old -> old.withAttribute(name, value)));
  }

  /** Takes away the target's own value and connection. */
  public void resetAttribute(String name) {
    reset("Reset " + name, old -> old.withoutAttribute(name).withoutConnection(name));
  }

  /** Takes away all that the selected shapes have of their own. */
  public void resetShapes() {
    if (selection.target().orElse(null) instanceof Target.Shapes) {
      reset("Reset to the Layer", old -> Choices.NONE);
    }
  }

  /**
   * A change that only takes away. It reaches an override that the pieces of a cut lot share too.
   */
  public void reset(String label, UnaryOperator<Choices> change) {
    selection
        .target()
        .map(target -> target instanceof Target.Shapes shapes ? withSharedIds(shapes) : target)
        .ifPresent(target -> change(label, List.of(target), change));
  }

  private static Target withSharedIds(Target.Shapes shapes) {
    return new Target.Shapes(
        shapes.keys().stream()
            .flatMap(
                key -> Stream.of(key, new ShapeKey(key.layer(), key.id().replaceFirst(PLACE, ""))))
            .toList());
  }

  public void assignRules(Path file) {
    change("Assign " + file.getFileName(), old -> old.withRules(Optional.of(file)));
  }

  /** Assigns a file that was dropped, or says in the status line why not. */
  public void drop(Path file) {
    if (input.scene().isEmpty()) {
      StatusLine.showError(
          "Shapes take rule files of their own in a scene: File > New > CGA Scene.");
    } else if (!SceneRules.canBeAssigned(file)) {
      StatusLine.showError(file.getFileName() + " is no rule file or package.");
    } else if (selection.target().isEmpty()) {
      StatusLine.showError("The scene has no layer of shapes yet.");
    } else {
      assignRules(file);
    }
  }

  public void change(String label, UnaryOperator<Choices> change) {
    selection.target().ifPresent(target -> change(label, List.of(target), change));
  }

  public void change(String label, List<Target> targets, UnaryOperator<Choices> change) {
    input
        .scene()
        .ifPresentOrElse(
            scene -> {
              SceneDocument next = scene.document();
              for (Target target : targets) {
                next = changed(next, scene.scenario(), target, change);
              }
              SceneDocument result = next;
              scene.edit(label, old -> result);
            },
            () -> input.changeSettings(label, old -> changed(old, change)));
  }

  private static SceneDocument changed(
      SceneDocument scene,
      Optional<String> scenario,
      Target target,
      UnaryOperator<Choices> change) {
    if (target instanceof Target.WholeLayer layer) {
      return layer.scope() == Level.Scope.STREETS
          ? scene.withStreetChoices(scenario, layer.name(), change)
          : scene.withChoices(scenario, layer.name(), change);
    }
    return scene.withOverrides(scenario, ((Target.Shapes) target).keys(), change);
  }

  private RuleSettings changed(RuleSettings old, UnaryOperator<Choices> change) {
    Choices before = input.document().layers().get(0).choices().all();
    Choices after = change.apply(before);
    ShapeChoice shapes = old.shapes();
    if (shapes.base() instanceof ShapeChoice.ShapeFile file
        && !after.connections().equals(before.connections())) {
      shapes =
          new ShapeChoice.ShapeFile(file.path(), file.options(), after.connections())
              .withLayers(shapes.layers());
    }
    return new RuleSettings(
        shapes,
        after.start(),
        after.style().orElse(Program.DEFAULT_STYLE),
        after.seed().orElse(0),
        after.attributes(),
        old.distances(),
        old.allowsDefaults());
  }
}
