package org.cga.preview.internal.scenes;

import java.util.List;
import java.util.Optional;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.widgets.Buttons;
import org.cga.preview.internal.widgets.Labels;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The editor's first row, which chooses, adds, renames and removes scenarios. */
final class ScenarioBar {
  private final OpenScene scene;
  private final Editing editing;
  private final ScenarioPickers pickers;
  private final List<Button> forScenario;

  ScenarioBar(Composite parent, OpenScene scene, Editing editing) {
    this.scene = scene;
    this.editing = editing;
    Composite bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    pickers = new ScenarioPickers(bar);
    Buttons.push(bar, "New…", "Add a scenario that starts as a copy of this one", this::add);
    forScenario =
        List.of(
            Buttons.push(bar, "Rename…", "Rename this scenario", this::rename),
            Buttons.push(bar, "Delete", "Delete this scenario", this::delete));
    GridLayoutFactory.fillDefaults().numColumns(bar.getChildren().length).applyTo(bar);
  }

  void update() {
    pickers.show(scene);
    forScenario.forEach(button -> button.setEnabled(scene.scenario().isPresent()));
  }

  private void add() {
    editing
        .withName(
            "New Scenario",
            Labels.unused("Scenario", scene.document().scenarios().keySet()),
            (old, name) -> old.withScenario(name, scene.scenario()))
        .ifPresent(name -> scene.showScenario(Optional.of(name)));
  }

  private void rename() {
    String from = scene.scenario().orElseThrow();
    editing
        .withName("Rename Scenario", from, (old, name) -> old.withScenarioRenamed(from, name))
        .ifPresent(name -> scene.showScenario(Optional.of(name)));
  }

  private void delete() {
    String name = scene.scenario().orElseThrow();
    editing.attempt("Delete Scenario " + name, old -> old.withoutScenario(name));
  }
}
