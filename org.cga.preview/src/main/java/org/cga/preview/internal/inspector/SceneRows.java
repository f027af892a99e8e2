package org.cga.preview.internal.inspector;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.SceneRules;
import org.cga.preview.internal.session.SelectionChoices;
import org.cga.preview.internal.session.ShapeSelection;
import org.cga.preview.internal.session.Target;
import org.cga.preview.internal.widgets.Form;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.Picker;
import org.cga.runtime.Program;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.scene.document.Choices;
import org.cga.scene.document.Layer;
import org.cga.scene.document.Level;
import org.cga.scene.document.Source;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.services.IServiceLocator;

/** The first rows for a scene: what is edited, and its rule file, start rule, style and seed. */
final class SceneRows {
  private static final List<String> HEADING = List.of("Rules");

  /** An entry in the list of rule files. */
  private sealed interface Entry {}

  private record Ready(Optional<Path> file) implements Entry {}

  private record AsksForFile() implements Entry {}

  private record Row<C>(C control, OriginLink origin) {}

  private final PreviewInput input;

  private final ShapeSelection selection;
  private final SelectionChoices choices;
  private final Form form;

  private final Picker<Target> target;
  private final Row<Picker<Entry>> rules;
  private final Row<Picker<Optional<String>>> start;
  private final Optional<Row<Picker<String>>> style;
  private final Row<SeedField> seed;
  private Runnable showRules = () -> {};

  SceneRows(Form form, IServiceLocator services, boolean hasStyles) {
    this.form = form;
    input = services.getService(PreviewInput.class);

    selection = services.getService(ShapeSelection.class);
    choices = services.getService(SelectionChoices.class);

    form.addHeading(HEADING);
    form.addLabel(HEADING, "For");
    target = form.addControls(2, cell -> new Picker<>(cell, this::chooseTarget));
    rules =
        row(
            "Rule file",
            old -> old.withRules(Optional.empty()),
            cell -> new Picker<>(cell, this::chooseRules));
    start =
        row(
            "Start rule",
            old -> old.withStart(Optional.empty()),
            cell ->
                new Picker<>(
                    cell, rule -> choices.change("Set Start Rule", old -> old.withStart(rule))));
    style = hasStyles ? Optional.of(createStyle()) : Optional.empty();
    seed = row("Seed", old -> old.withSeed(Optional.empty()), cell -> new SeedField(cell, choices));
  }

  private <C> Row<C> row(String label, UnaryOperator<Choices> reset, Function<Composite, C> fill) {
    form.addLabel(HEADING, label);
    C control = form.addControls(1, fill);
    return new Row<>(control, new OriginLink(form, () -> choices.reset("Reset " + label, reset)));
  }

  private void chooseRules(Entry entry) {
    if (entry instanceof Ready ready) {
      ready.file.ifPresent(choices::assignRules);
    } else {
      SceneRules.ask(form.control().getShell(), input.file().orElseThrow())
          .ifPresentOrElse(choices::assignRules, showRules);
    }
  }

  private Row<Picker<String>> createStyle() {
    return row(
        "Style",
        old -> old.withStyle(Optional.empty()),
        cell ->
            new Picker<>(
                cell,
                name -> choices.change("Set Style", old -> old.withStyle(Optional.of(name)))));
  }

  void update(Target now, Inspected inspected) {
    target.show(targets(now, inspected), now);
    Optional<RuleFileInfo> info = inspected.program().map(Program::info);

    Shown<Optional<Path>> file = inspected.rules();
    showRules =
        () -> rules.control.showAny(ruleFiles(file.value()), file.value().<Entry>map(Ready::new));
    showRules.run();
    rules.origin.show(file);

    Shown<Optional<String>> rule = inspected.start();
    Map<Optional<String>, String> starts =
        StartRows.ruleChoices(info, rule.value().flatMap(it -> it));
    // A street, or a shape under a layer with another start rule, needs the usual one by its name.
    starts.put(Optional.empty(), "(automatic)");
    info.flatMap(RuleFileInfo::defaultStartRule).ifPresent(it -> starts.put(Optional.of(it), it));
    start.control.showAny(starts, rule.value());
    start.origin.show(rule);

    Shown<Optional<String>> styled = inspected.style();
    Optional<String> name = styled.value().map(it -> it.orElse(Program.DEFAULT_STYLE));
    style.ifPresent(
        row -> {
          row.control.showAny(
              StartRows.styleChoices(info, name.orElse(Program.DEFAULT_STYLE)), name);
          row.origin.show(styled);
        });

    seed.control.show(inspected.seed().value().map(it -> it.orElse(0)));
    seed.origin.show(inspected.seed());
  }

  private Map<Target, String> targets(Target now, Inspected inspected) {
    String where = input.scenario().map(name -> ", in " + name).orElse("");
    Map<Target, String> targets = new LinkedHashMap<>();
    if (now instanceof Target.Shapes shapes) {
      int count = inspected.shapes().size();
      targets.put(
          now,
          (count == 1 ? shapes.keys().get(0).id() : Labels.count(count, "selected shape")) + where);
    }
    for (Layer layer : input.document().layers()) {
      if (layer.source().takesRules()) {
        targets.put(
            new Target.WholeLayer(layer.name(), Level.Scope.LAYER),
            "Layer " + layer.name() + where);
      }
      if (layer.source() instanceof Source.Streets) {
        targets.put(
            new Target.WholeLayer(layer.name(), Level.Scope.STREETS),
            "Streets of " + layer.name() + where);
      }
    }
    return targets;
  }

  private void chooseTarget(Target chosen) {
    if (chosen instanceof Target.WholeLayer layer) {
      selection.selectLayer(layer);
    }
  }

  private Map<Entry, String> ruleFiles(Optional<Optional<Path>> current) {
    Path project = FolderWorkspace.projectOf(input.file().orElseThrow());
    Map<Entry, String> files = new LinkedHashMap<>();
    if (current.equals(Optional.of(Optional.empty()))) {
      files.put(new Ready(Optional.empty()), "(none)");
    }
    Stream.concat(
            SceneRules.filesOf(input.document()).stream(),
            SceneRules.near(input.file().orElseThrow()).stream())
        .forEach(
            file -> files.put(new Ready(Optional.of(file)), SceneRules.titleOf(file, project)));
    files.put(new AsksForFile(), "Another file…");
    return files;
  }
}
