package org.cga.preview.internal.scenes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cga.preview.internal.session.OpenScene;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.Picker;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Two lists that choose the scenario which is shown and edited, and one to stand beside it. */
public final class ScenarioPickers {
  private final Picker<Optional<String>> shown;

  /** Of no or one scenario. */
  private final Picker<List<Optional<String>>> beside;

  private Optional<OpenScene> scene = Optional.empty();

  /** Adds four controls to a parent with a grid layout. */
  public ScenarioPickers(Composite parent) {
    new Label(parent, SWT.NONE).setText("Scenario");
    shown = new Picker<>(parent, name -> scene.ifPresent(open -> open.showScenario(name)));
    new Label(parent, SWT.NONE).setText("beside");
    beside =
        new Picker<>(
            parent,
            others ->
                scene.ifPresent(
                    open ->
                        open.showScenarios(
                            Stream.concat(Stream.of(open.scenario()), others.stream()).toList())));
  }

  public void show(OpenScene open) {
    scene = Optional.of(open);
    Map<Optional<String>, String> all = new LinkedHashMap<>();
    Map<List<Optional<String>>, String> others = new LinkedHashMap<>(Map.of(List.of(), "nothing"));
    Stream.concat(
            Stream.of(Optional.<String>empty()),
            open.document().scenarios().keySet().stream().map(Optional::of))
        .forEach(
            name -> {
              all.put(name, Labels.scenario(name));
              if (!name.equals(open.scenario())) {
                others.put(List.of(name), Labels.scenario(name));
              }
            });
    shown.show(all, open.scenario());
    beside.show(others, open.shownScenarios().stream().skip(1).toList());
  }
}
