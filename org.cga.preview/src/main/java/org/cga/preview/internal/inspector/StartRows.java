package org.cga.preview.internal.inspector;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import org.cga.formats.settings.RuleSettings;
import org.cga.formats.settings.ShapeChoice;
import org.cga.formats.settings.TestLot;
import org.cga.lang.ui.internal.dialogs.FileChooser;
import org.cga.preview.internal.session.LiveModel;
import org.cga.preview.internal.widgets.Icons;
import org.cga.runtime.info.RuleFileInfo;
import org.cga.runtime.info.RuleInfo;
import org.cga.runtime.resource.FolderWorkspace;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;

/** The rows that say where the derivation starts: shapes, start rule, style and seed. */
final class StartRows {
  private static final List<String> HEADING = List.of("Start");
  private static final String CHOOSE_FILE = "From a file…";
  private static final int RANDOM_SEEDS = 1_000_000;

  private final LiveModel live;
  private final Picker<Optional<ShapeChoice>> shapes;
  private final Picker<Optional<String>> startRule;
  private final Optional<Picker<String>> style;
  private final EntryText seed;

  StartRows(Form form, LiveModel live, boolean hasStyles) {
    this.live = live;
    form.addHeading(HEADING);
    shapes = picker(form, "Initial shapes", this::chooseShapes);
    startRule =
        picker(form, "Start rule", rule -> live.changeSettings(old -> old.withStartRule(rule)));
    style =
        hasStyles
            ? Optional.of(
                picker(form, "Style", name -> live.changeSettings(old -> old.withStyle(name))))
            : Optional.empty();
    form.addLabel(HEADING, "Seed");
    seed = form.addControls(HEADING, 2, this::createSeed);
  }

  void update() {
    RuleSettings settings = live.settings();
    Optional<RuleFileInfo> info = live.model().map(model -> model.program().info());
    shapes.show(shapeChoices(settings.shapes()), Optional.of(settings.shapes()));
    startRule.show(ruleChoices(info, settings.startRule()), settings.startRule());
    Map<String, String> styles = new LinkedHashMap<>();
    info.ifPresent(known -> known.styles().forEach(it -> styles.put(it.name(), it.name())));
    styles.putIfAbsent(settings.style(), settings.style());
    style.ifPresent(picker -> picker.show(styles, settings.style()));
    seed.show(Integer.toString(settings.seed()));
  }

  private static <T> Picker<T> picker(Form form, String label, Consumer<T> choose) {
    form.addLabel(HEADING, label);
    return form.addControls(HEADING, 2, cell -> new Picker<>(cell, choose));
  }

  private EntryText createSeed(Composite cell) {
    EntryText text = new EntryText(cell, SWT.RIGHT, this::enterSeed);
    Button another = new Button(cell, SWT.PUSH);
    another.setImage(Icons.image("dice"));
    another.setToolTipText("Try another seed");
    another.addListener(
        SWT.Selection,
        event -> live.changeSettings(old -> old.withSeed(new Random().nextInt(RANDOM_SEEDS))));
    return text;
  }

  private boolean enterSeed(String text) {
    try {
      int entered = Integer.parseInt(text.strip());
      live.changeSettings(old -> old.withSeed(entered));
      return true;
    } catch (NumberFormatException notWhole) {
      return false;
    }
  }

  private static Map<Optional<ShapeChoice>, String> shapeChoices(ShapeChoice current) {
    Map<Optional<ShapeChoice>, String> choices = new LinkedHashMap<>();
    for (TestLot lot : TestLot.values()) {
      choices.put(Optional.of(lot), lot.title());
    }
    if (current instanceof ShapeChoice.ShapeFile file) {
      choices.put(Optional.of(current), file.path().getFileName().toString());
    }
    choices.put(Optional.empty(), CHOOSE_FILE);
    return choices;
  }

  private void chooseShapes(Optional<ShapeChoice> listed) {
    Path project = FolderWorkspace.projectOf(live.ruleFile().orElseThrow());
    listed
        .or(
            () ->
                FileChooser.existing(seed.control().getShell(), project, List.of())
                    .map(ShapeChoice.ShapeFile::new))
        .ifPresentOrElse(
            source -> live.changeSettings(old -> old.withShapes(source)), this::update);
  }

  /** The file's own rules without parameters, those marked as start rules first. */
  private static Map<Optional<String>, String> ruleChoices(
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

  private static boolean has(RuleInfo rule, String annotation) {
    return rule.annotations().stream().anyMatch(it -> it.name().equals(annotation));
  }
}
