package org.cga.preview.internal.inspector;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cga.lang.ui.dialogs.FileChooser;
import org.cga.preview.internal.scenes.NewSceneWizard;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.session.PreviewInput;
import org.cga.preview.internal.session.SelectionChoices;
import org.cga.preview.internal.widgets.Form;
import org.cga.preview.internal.widgets.Labels;
import org.cga.preview.internal.widgets.Picker;
import org.cga.runtime.Program;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.RuleInfo;
import org.cga.runtime.resource.FolderWorkspace;
import org.cga.scene.district.DistrictOptions;
import org.cga.scene.settings.RuleSettings;
import org.cga.scene.settings.ShapeChoice;
import org.cga.scene.settings.TestLot;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.services.IServiceLocator;

/** The rows that say where the derivation starts: shapes, start rule, style and seed. */
final class StartRows {
  private static final List<String> HEADING = List.of("Start");
  private static final ShapeChoice GROWN =
      new ShapeChoice.District(Map.of(DistrictOptions.GROW.key(), "grid"));

  /** An entry in the list of initial shapes. */
  private sealed interface Entry {}

  private record Ready(ShapeChoice shapes) implements Entry {}

  private enum AsksForFile implements Entry {
    SHAPES,
    STREETS
  }

  private final PreviewInput input;
  private final LiveModel live;

  private final Picker<Entry> shapes;
  private final Picker<Optional<String>> startRule;
  private final Optional<Picker<String>> style;
  private final SeedField seed;
  private final Shell shell;
  private final Optional<Button> allowDefaults;
  private final Optional<DistanceRows> distances;

  StartRows(Form form, IServiceLocator services, boolean hasStyles, boolean hasManyShapes) {
    input = services.getService(PreviewInput.class);
    live = services.getService(LiveModel.class);

    form.addHeading(HEADING);
    if (hasManyShapes) {
      offerScene(form);
    }
    shapes = picker(form, "Initial shapes", this::chooseShapes);
    startRule =
        picker(form, "Start rule", rule -> input.changeSettings(old -> old.withStartRule(rule)));
    style =
        hasStyles
            ? Optional.of(
                picker(form, "Style", name -> input.changeSettings(old -> old.withStyle(name))))
            : Optional.empty();
    form.addLabel(HEADING, "Seed");
    seed =
        form.addControls(
            2, cell -> new SeedField(cell, services.getService(SelectionChoices.class)));
    shell = form.control().getShell();
    allowDefaults = hasManyShapes ? Optional.of(createAllowDefaults(form)) : Optional.empty();
    distances = hasManyShapes ? Optional.of(new DistanceRows(form, services)) : Optional.empty();
  }

  private static void offerScene(Form form) {
    form.addLabel(HEADING, "For");
    Link link = form.addControls(2, cell -> new Link(cell, SWT.NONE));
    link.setText("All shapes. " + Labels.link("", "Make a scene…"));
    link.setToolTipText("In a scene, single shapes have their own rules and values");
    link.addListener(SWT.Selection, event -> NewSceneWizard.open(link.getShell()));
  }

  private Button createAllowDefaults(Form form) {
    form.addLabel(HEADING, "Allow defaults");
    Button box = form.addControls(2, cell -> new Button(cell, SWT.CHECK));
    box.setToolTipText(
        "Where a property does not fit its attribute, take the default instead of failing the shape");
    box.addListener(
        SWT.Selection,
        event -> input.changeSettings(old -> old.withDefaultsAllowed(box.getSelection())));
    return box;
  }

  void update() {
    RuleSettings settings = input.settings();
    Optional<RuleFileInfo> info =
        live.model()
            .flatMap(model -> input.ruleFile().flatMap(model::programOf))
            .map(Program::info);
    shapes.show(shapeChoices(settings.shapes()), new Ready(settings.shapes()));
    startRule.show(ruleChoices(info, settings.startRule()), settings.startRule());
    style.ifPresent(picker -> picker.show(styleChoices(info, settings.style()), settings.style()));
    seed.show(Optional.of(settings.seed()));
    allowDefaults.ifPresent(box -> box.setSelection(settings.allowsDefaults()));
    distances.ifPresent(DistanceRows::update);
  }

  private static <T> Picker<T> picker(Form form, String label, Consumer<T> choose) {
    form.addLabel(HEADING, label);
    return form.addControls(2, cell -> new Picker<>(cell, choose));
  }

  private static Map<Entry, String> shapeChoices(ShapeChoice current) {
    Map<Entry, String> choices = new LinkedHashMap<>();
    Stream.concat(Stream.<ShapeChoice>of(TestLot.values()), Stream.of(GROWN))
        .map(listed -> titleOf(listed).equals(titleOf(current)) ? current : listed)
        .forEach(listed -> choices.put(new Ready(listed), titleOf(listed)));
    choices.put(new Ready(current), titleOf(current));
    choices.put(AsksForFile.STREETS, "District from streets…");
    choices.put(AsksForFile.SHAPES, "From a file…");
    return choices;
  }

  private static String titleOf(ShapeChoice choice) {
    if (choice instanceof TestLot lot) {
      return lot.title();
    }
    if (choice instanceof ShapeChoice.ShapeFile file) {
      return file.path().getFileName().toString();
    }
    if (choice instanceof ShapeChoice.District district) {
      String streets = district.options().get(DistrictOptions.STREETS.key());
      return streets == null ? "Grown district" : "District of " + Path.of(streets).getFileName();
    }
    return titleOf(choice.base()) + ", with layers";
  }

  private void chooseShapes(Entry entry) {
    shapesOf(entry)
        .ifPresentOrElse(
            source -> input.changeSettings(old -> old.withShapes(source)), this::update);
  }

  /** Empty if the user chooses no file after all. */
  private Optional<ShapeChoice> shapesOf(Entry entry) {
    if (entry instanceof Ready ready) {
      return Optional.of(ready.shapes);
    }
    Path project = FolderWorkspace.projectOf(input.ruleFile().orElseThrow());
    return FileChooser.existing(shell, project, List.of())
        .map(
            file ->
                entry == AsksForFile.SHAPES
                    ? new ShapeChoice.ShapeFile(file)
                    : new ShapeChoice.District(
                        Map.of(DistrictOptions.STREETS.key(), file.toString())));
  }

  /** The file's own rules without parameters, those marked as start rules first. */
  static Map<Optional<String>, String> ruleChoices(
      Optional<RuleFileInfo> info, Optional<String> current) {
    Map<Optional<String>, String> choices = new LinkedHashMap<>();
    String usual = info.flatMap(RuleFileInfo::defaultStartRule).orElse("Lot");
    choices.put(Optional.empty(), usual + " (default)");
    info.stream()
        .flatMap(known -> known.rules().stream())
        .filter(rule -> rule.parameters().isEmpty() && !rule.name().contains("."))
        .filter(rule -> !has(rule, "Hidden") && !rule.name().equals(usual))
        .sorted(Comparator.comparing(rule -> !has(rule, "StartRule")))
        .forEach(rule -> choices.put(Optional.of(rule.name()), rule.name()));
    current.ifPresent(name -> choices.putIfAbsent(current, name));
    return choices;
  }

  static Map<String, String> styleChoices(Optional<RuleFileInfo> info, String current) {
    Map<String, String> styles = new LinkedHashMap<>();
    info.ifPresent(known -> known.styles().forEach(it -> styles.put(it.name(), it.name())));
    styles.putIfAbsent(current, current);
    return styles;
  }

  private static boolean has(RuleInfo rule, String annotation) {
    return rule.annotations().stream().anyMatch(it -> it.name().equals(annotation));
  }
}
